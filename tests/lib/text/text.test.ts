import { expect, test } from "vitest";
import { toCsv } from "@/lib/text/csv";
import { formatNumber, formatYears } from "@/lib/text/format";
import { parseAmount, parseDecimal } from "@/lib/text/numbers";

test.each([
  ["3,5", 3.5],
  ["3.5%", 3.5],
  ["−0.5", -0.5],
  ["0.00", 0],
  ["", undefined],
  ["0x10", undefined],
  ["Infinity", undefined],
  ["1e999", undefined],
  ["1.2.3", undefined],
])("the rate %j reads as %s", (text, value) => {
  expect(parseDecimal(text)).toBe(value);
});

test.each([
  ["$10,000", 10_000],
  ["1.000,50", 1000.5],
  ["(250)", -250],
  ["1 000 000", 1e6],
  ["12,5", 12.5],
  ["ten", undefined],
])("the amount %j reads as %s", (text, value) => {
  expect(parseAmount(text)).toBe(value);
});

test("figures have separators and a true minus sign, and zero has no sign", () => {
  expect([-1234.565, -0.001].map((value) => formatNumber(value))).toEqual(["−1,234.57", "0.00"]);
  expect([10, 0.25, 45 / 365].map(formatYears)).toEqual(["10 years", "3 months", "45 days"]);
});

test("CSV keeps formulas as text and negative numbers as numbers", () => {
  const csv = toCsv([["=1+1", "@SUM(A1)", "-2+3", " +cmd", -0.5, "-0.5", 'a "b", c', null]]);
  expect(csv).toBe(`'=1+1,'@SUM(A1),'-2+3,' +cmd,-0.5,-0.5,"a ""b"", c",\n`);
});
