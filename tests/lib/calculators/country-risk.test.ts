import { expect, test } from "vitest";
import { MARKET_IDS, MARKETS } from "@/lib/catalog/markets";
import { storeWith } from "@/tests/support/stores";

const { get } = await storeWith(
  ["2019-06-01", "2025-12-01", "2026-08-01", "2027-02-01"].map((date) => ({ series: "in-long-10y", date, value: 6.5 })),
  { starter: true },
);
const ask = (query) => get(`calculators/cost-of-capital?${query}`, new Date("2027-03-01"));
const valuesOf = ({ inputs }) => Object.fromEntries(Object.entries(inputs).map(([name, { value }]) => [name, value]));

// Damodaran's total equity premiums of 2026-01-01, each with the markets that have it.
const TOTALS = [
  [4.23, "au ca ch de dk ea lu nl no nz se"],
  [4.46, "us"],
  [4.59, "at fi"],
  [4.87, "kr"],
  [5.01, "be cz fr gb ie"],
  [5.14, "cn ee is jp"],
  [5.33, "cl lt pl"],
  [5.78, "es hr lv pt si sk"],
  [6.3, "bg il"],
  [6.69, "hu id it mx"],
  [7.08, "co gr in ro"],
  [7.47, "br"],
  [8.13, "cr ru za"],
].flatMap(([total, markets]) => markets.split(" ").map((market) => [market, total]));

test.each(TOTALS)("the premiums of %s sum to %f", (market, total) => {
  const { equityPremium, countryPremium } = valuesOf(ask(`basis=damodaran&riskFree=3&market=${market}`));
  expect(Math.abs(equityPremium + countryPremium - total)).toBeLessThan(0.0055);
});

test("every market is in that table, and only Russia has no rating", () => {
  expect(TOTALS.map(([market]) => market).sort()).toEqual(MARKET_IDS.toSorted());
  expect(MARKET_IDS.filter((id) => MARKETS[id].rating === "Unrated")).toEqual(["ru"]);
});

test("the spread comes out of the yield, and goes back into the cost of debt", () => {
  const answer = ask("basis=damodaran&market=in&date=2026-08-15&beta=1.2");
  expect(valuesOf(answer)).toMatchObject({ riskFree: 4.632, equityPremium: 4.23, costOfDebt: 8 });
  expect(answer.results.costOfEquity).toBeCloseTo(4.632 + 1.2 * 4.23 + 1.868 * 1.5233781, 9);
  expect(answer.assumed.costOfEquity).toBeUndefined();
  expect(answer.warningCodes).not.toContain("default-risk");
});

test("what is typed stands, and the other bases take no spread", () => {
  const typed = ask("basis=damodaran&market=in&riskFree=4&equityPremium=5&countryPremium=1");
  expect([typed.results.costOfEquity, typed.inputs.costOfDebt.value]).toEqual([10, 7.368]);
  const plain = ask("market=in&date=2026-08-15");
  expect(valuesOf(plain)).toMatchObject({ riskFree: 6.5, equityPremium: 5, countryPremium: 0, costOfDebt: 8 });
  expect(plain.warnings.join()).toContain("rating of Baa3");
});

test.each([
  ["2019-06-15", ["later-rating-table"]],
  ["2025-12-31", []],
  ["2026-08-15", []],
  ["2027-02-15", ["old-rating-table"]],
])("on %s the edition warns of %j", (date, codes) => {
  const { warningCodes } = ask(`basis=damodaran&market=in&date=${date}`);
  expect(warningCodes.filter((code) => code.endsWith("rating-table"))).toEqual(codes);
});
