import { expect, test } from "vitest";
import { amountDoubts } from "@/lib/calculators/amount-doubts";
import { calculatorNamed } from "@/lib/calculators/list";
import { parseFlows } from "@/lib/calculators/present-value/flow-list";

const amountsOf = (text) => parseFlows(text).flows.map(({ when, amount }) => [when.text, amount]);

test.each([
  ["one decimal mark for all", "1\t1.000,50\n2\t2.000", [1000.5, 2000]],
  ["a dash for nothing", "1\t-\n2\t5", [0, 5]],
  ["a model that runs across", "Year\t1\t2\nCash\t100\t200", [100, 200]],
])("pasted flows may have %s", (_, text, [first, second]) => {
  expect(amountsOf(text)).toEqual([
    ["1", first],
    ["2", second],
  ]);
});

test("a calendar year is not taken for a day in it", () => {
  expect(() => parseFlows("2027\t100")).toThrow("2027-12-31");
});

test("an amount in another currency, or with a point that may group thousands, is warned of", () => {
  const { fields } = calculatorNamed("lease-vs-buy");
  expect(amountDoubts(fields, { price: "50.000", payment: "£750" }, "EUR")).toEqual([
    expect.stringContaining("amount in EUR"),
    expect.stringContaining("decimal point"),
  ]);
  expect(amountDoubts(fields, { price: "50.000,00", payment: "€750" }, "EUR")).toEqual([]);
});

test.each(["100, 110, 120", "100,110,120,130"])("%s is not one flow in year 100", (text) => {
  expect(() => parseFlows(text)).toThrow("without their times");
});
