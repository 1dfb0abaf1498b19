import { describe, expect, test } from "vitest";
import { calculatorNamed, CALCULATORS } from "@/lib/calculators/registry";
import { asTenor } from "@/lib/finance/terms";
import { parseParameters } from "@/lib/parameters/schemas";
import { FRED_IDS } from "@/lib/publishers/fred/ids";
import { rateQuery } from "@/lib/rates/schemas";
import { optional } from "@/lib/core/refusal";
import { describeSeries, parseSeriesId } from "@/lib/series/describe";
import { parseDay } from "@/lib/text/dates";

const ask = (parameters) => parseParameters(rateQuery, { term: "1y", ...parameters });

test.each(
  Object.entries({ USD: "us", gbp: "gb", UK: "gb", EUR: "ea", "united kingdom": "gb", Germany: "de", JP: "jp" }),
)("the market %s is %s", (market, id) => {
  expect(ask({ market }).market).toBe(id);
});

test.each([
  "25 Dec 2023",
  "Dec 25, 2023",
  "2023/12/25",
  "25/12/2023",
  "12/25/2023",
  "12252023",
  "25122023",
  "20231225",
])("%s is a date", (date) => {
  expect(ask({ date }).date).toBe("2023-12-25");
});

test("a date with two readings is refused with both", () => {
  expect(() => ask({ date: "10/11/2024" })).toThrow("10 Nov 2024 or 11 Oct 2024");
});

test("a forward's name is not a sum of terms", () => {
  for (const term of ["5y5y", "6m1y"]) expect(() => ask({ term })).toThrow("is not a term");
  expect(["10", "120m", "10 years", "9y12m"].map(asTenor)).toEqual(["10y", "10y", "10y", "10y"]);
});

test("FRED's ids name our series, and only those that hold the same figures", () => {
  const ids = ["DGS10", "dgs3mo", "DFII10", "T10YIE", "CPIAUCNS", "SOFR", "CPIAUCSL"].map(parseSeriesId);
  expect(ids).toEqual(["us-par-10y", "us-par-3m", "us-real-10y", "us-breakeven-10y", "us-cpi", "us-sofr", "CPIAUCSL"]);
  for (const id of FRED_IDS.values()) expect(describeSeries(id).market).toBe("us");
});

test("a year of two digits is asked for in full", () => {
  expect(() => parseDay("15 Nov 35")).toThrow("needs its year in full");
  expect(() => parseDay("31 Nov 35")).toThrow("not a date in the calendar");
});

describe("a typed figure", () => {
  const read = (calculator, name, text) => calculatorNamed(calculator).fields[name].parse(text);

  test.each([
    ["risk-free", "cds", "1,200", "could be 1.2 or 1200"],
    ["fx-forward", "spot", "1,350", "could be 1.35 or 1350"],
    ["bond", "price", "1,050", "could be 1.05 or 1050"],
    ["risk-free", "inflation", "2,500%", "could be 2.5 or 2500"],
    ["risk-free", "term", "1,095d", "could be 1.095d or 1095d"],
    ["risk-free", "term", "1,040 weeks", "could be 1.040 weeks or 1040 weeks"],
    ["risk-free", "cds", "1.2%", "such as 120 for 1.2%"],
    ["cost-of-capital", "beta", "5%", "not a plain number"],
  ])("in %s, %s=%s is asked about", (calculator, name, text, words) => {
    expect(() => read(calculator, name, text)).toThrow(words);
  });

  test.each([
    ["risk-free", "cds", "120 bp", 120],
    ["lease", "spread", "120bp", 1.2],
    ["fx-forward", "spot", "1,35", 1.35],
    ["fx-forward", "spot", "0,925", 0.925],
    ["fx-forward", "spot", "1.350", 1.35],
    ["fx-forward", "spot", "1,350.25", 1350.25],
    ["fx-forward", "spot", "1.350,25", 1350.25],
    ["fx-forward", "spot", "1 350", 1350],
    ["bond", "coupon", "4,125", 4.125],
    ["bond", "price", "99,500", 99.5],
    ["bill", "price", "99.5%", 99.5],
    ["lease", "payment", "1,200", 1200],
  ])("in %s, %s=%s has one reading", (calculator, name, text, value) => {
    expect(read(calculator, name, text)).toBe(value);
  });

  test("with a comma is never one of two figures that its field would take", () => {
    const fields = CALCULATORS.flatMap((calculator) => Object.values(calculator.fields)).filter(
      ({ view }) => view.control === "number" && !view.money,
    );
    for (const { parse } of fields)
      for (const text of ["1,000", "1,200", "9,999", "12,500", "257,971"]) {
        const taken = [".", ""].flatMap((mark) => optional(() => parse(text.replace(",", mark))) ?? []);
        expect(optional(() => parse(text))).toBe(taken.length === 1 ? taken[0] : undefined);
      }
  });
});
