import { expect, test } from "vitest";
import { asTenor } from "@/lib/finance/terms";
import { parseParameters } from "@/lib/parameters";
import { FRED_IDS } from "@/lib/publishers/fred/ids";
import { rateQuery } from "@/lib/rates/rate";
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
