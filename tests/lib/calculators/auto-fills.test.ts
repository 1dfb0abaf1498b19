import { describe, expect, test } from "vitest";
import { prepareStore } from "@/jobs/prepare-store";
import { calculatorNamed } from "@/lib/calculators/registry";
import { attempt } from "@/lib/core/refusal";
import { latestInflation } from "@/lib/series/latest";
import { curve, PUBLISHED_CURVES } from "@/tests/support/figures";
import { storeWith, write } from "@/tests/support/stores";

const { get, reader } = await storeWith(
  [
    ...PUBLISHED_CURVES,
    ...curve("us-par", "2024-06-03", { "1m": 5.49, "3m": 5.52, "6m": 5.39, "1y": 5.14, "2y": 4.82 }),
    ...curve("us-par", "2024-10-15", { "10y": 4.03 }),
    { series: "us-bill-4w-discount", date: "2024-06-03", value: 5.28 },
    { series: "us-bill-26w-discount", date: "2004-06-01", value: 1.42 },
    { series: "jp-cpi-yoy", date: "2014-03-01", value: 1.6 },
    { series: "jp-cpi-yoy", date: "2014-04-01", value: 3.39 },
    { series: "ea-cpi-yoy", date: "2026-09-01", value: 3.8 },
    { series: "ea-cpi-yoy", date: "2026-08-01", value: 3.3 },
  ],
  { starter: true },
);
const ask = (question) => get(`calculators/${question}`, new Date("2026-12-01"));

describe("a past day is filled in with the inflation that was known on it", () => {
  test.each([
    ["jp", "2014-05-01", "2014-03-01"],
    ["jp", "2014-05-30", "2014-03-01"],
    ["jp", "2014-05-31", "2014-04-01"],
    ["us", "1980-04-10", "1980-02-01"],
    // The store retrieved September on 2026-10-19.
    ["ea", "2026-10-18", "2026-08-01"],
    ["ea", "2026-10-19", "2026-09-01"],
  ])("%s on %s has that of %s", (market, date, month) => {
    expect(ask(`risk-free?yield=1&market=${market}&date=${date}`).inputs.inflation.date).toBe(month);
  });

  test("to the day, where BLS's release day is known", () => {
    const monthOn = (date) => reader.read((store) => latestInflation(store, "us", date).date);
    expect(["2025-10-23", "2025-10-24"].map(monthOn)).toEqual(["2025-08-01", "2025-09-01"]);
  });
});

describe("after-tax", () => {
  const TAXES = "federalTax=37&stateTax=10";

  test.each([
    // The municipal bond's made-up yield would win at these taxes.
    [`term=2y&${TAXES}&amount=50000`, /^The Treasury pays .* Type the yield that you are offered/],
    [`term=2y&${TAXES}&cdYield=1`, /^The Treasury leaves the most: .* more than the CD\.$/],
    [`term=2y&${TAXES}&muniYield=9`, /^The municipal bond leaves the most/],
    ["term=2y&muniYield=9", /^Type your federal and state tax rates/],
    [`term=2y&${TAXES}&iBondYield=9&amount=10000`, /^The I bond leaves the most/],
    [`term=2y&${TAXES}&iBondYield=9&cdYield=1&amount=10001`, /^The Treasury leaves the most/],
    [`term=11m&${TAXES}&iBondYield=9&cdYield=1`, /^The Treasury leaves the most/],
    [`term=12m&${TAXES}&iBondYield=9`, /^The I bond leaves the most/],
  ])("a winner is named only among real figures that can be had: %s", (query, verdict) => {
    expect(ask(`after-tax?${query}`).verdict).toMatch(verdict);
  });

  test("up to a year it takes the bill that a saver can buy", () => {
    const { inputs, verdict, results } = ask("after-tax?term=1m&date=2024-06-03&cdYield=5.53&stateTax=0&federalTax=0");
    expect([inputs.treasuryYield.source, verdict]).toEqual([
      expect.stringContaining("4-week bill"),
      expect.stringMatching(/^The CD leaves the most/),
    ]);
    expect(results.treasuryAfterTax).toBeCloseTo(5.511, 3);
  });

  test.each(["term=2y&date=2024-06-03", "term=1y&date=2004-06-01", "term=1m"])(
    "with %s it takes the curve",
    (query) => {
      expect(ask(`after-tax?${query}`).inputs.treasuryYield.source).toContain("par yield");
    },
  );
});

test("a bill settles after a holiday, and a long one is not quoted from a short one", () => {
  expect(ask("bill?date=2024-10-11&maturity=2024-11-12&discount=4.7").inputs.days.value).toBe(28);
  expect(ask("bill?date=2004-06-01&days=364").inputs.discount).toMatchObject({
    value: expect.closeTo(1.84, 1),
    source: expect.stringContaining("par curve"),
  });
});

test("tips takes both yields from one day, and says that its I bond rate is assumed", () => {
  const { inputs, assumed, warnings } = ask("tips?date=2024-10-15&baseCpi=300");
  expect([inputs.nominalYield.date, inputs.realYield.date]).toEqual(["2024-10-11", "2024-10-11"]);
  expect([assumed, warnings]).toEqual([
    { compositeRate: ["fixedRate"] },
    expect.arrayContaining([expect.stringContaining("assumed fixed rate")]),
  ]);
  expect(ask("tips?date=1997-06-02").results.compositeRate).toBeUndefined();
});

test("the euro area's cost of capital starts from an annual yield", () => {
  const { value } = get("rate?market=ea&term=10y&compounding=annual");
  expect([ask("cost-of-capital?market=ea").results.riskFree, ask("risk-free?market=ea").results.nominal]).toEqual([
    value,
    value,
  ]);
});

test.each([
  ["it", true],
  ["br", true],
  ["de", false],
  ["us", false],
])("a yield in %s is said to carry default risk: %s", (market, is) => {
  for (const name of ["risk-free", "cost-of-capital"])
    expect(ask(`${name}?market=${market}`).warnings.join().includes("default risk")).toBe(is);
});

test("a euro user's forward is against the dollar", () => {
  expect(ask("fx-forward?market=de").inputs.foreignMarket.value).toBe("us");
});

test.each([
  ["fx-forward?market=de&foreignMarket=ea", "no exchange rate"],
  ["bond?market=it&coupon=1", "does not fit this bond"],
  ["swap?market=it", "only the monthly"],
])("%s cannot be right, and says so", (question, cause) => {
  expect(attempt(() => ask(question)).message).toContain(cause);
});

test("a store with an older starter gains the new figures, and one that began without it does not", async () => {
  for (const [origin, expected] of [
    ["starter", true],
    ["import", false],
  ]) {
    const { folder, reader } = await storeWith();
    await write(folder, curve("gb-par", "2026-10-07", { "5y": 4.9428 }), origin);
    (await prepareStore({ dataFolder: folder, starter: true })).close();
    expect(reader.read((store) => store.seriesIds()).includes("gb-sonia")).toBe(expected);
  }
});

test.each([
  ["present-value?market=gb&flows=1:100,10:100", /shortest tenor.*SONIA/],
  ["present-value?market=de&flows=0.5:100,10:100&terminalGrowth=1", /shortest tenor.*longest tenor/],
  ["present-value?flows=0.5:25,0.75:25,1:25&terminalGrowth=1", /under a year apart/],
  ["bond?date=2024-10-11&settlement=2020-01-06", /settles on 2020-01-06.*later market of 2024-10-11/],
  ["bill?date=2024-06-03&settlement=2020-08-04&days=28", /later market of 2024-06-03/],
  ["tips?date=2026-11-20", /lacks a nominal or TIPS yield/],
  ["risk-free?market=br&date=2026-03-31&inflation=4", /spread of 2\.13%/],
])("%s warns", (question, warning) => {
  expect(ask(question).warnings.join(" ")).toMatch(warning);
});

test("an LTN is filled in at the curve's own zero rate, whatever its business days", () => {
  const zero = get("rate?market=br&date=2026-03-31&term=2029-01-01&kind=zero").value;
  expect(ask("bond?market=br&date=2026-03-31&coupon=0&maturity=2029-01-01").results.yield).toBeCloseTo(zero, 8);
});

test("a JGB's modified duration follows from its Macaulay duration", () => {
  const { duration, modifiedDuration } = ask(
    "bond?market=jp&coupon=2&yield=2&settlement=2020-03-20&maturity=2050-03-20",
  ).results;
  expect(modifiedDuration).toBeCloseTo(duration / 1.01, 6);
});

test("a flat rate says what a spread makes of it, and its terminal value is Gordon's", () => {
  const valued = (spread) => ask(`present-value?flows=1:100,2:110&terminalGrowth=2&rate=8&spread=${spread}`);
  expect(valued(4.5).warnings[0]).toContain("added to your flat rate, which makes 12.5%");
  expect(valued(0)).toMatchObject({ warnings: [], verdict: expect.stringMatching(/, at 8%\.$/) });
  expect(valued(0).workings.map(({ formula }) => formula)).toEqual(
    expect.arrayContaining(["110 × (1 + 2%) / (8% − 2%) = 1,870.00", "1,870.00 / (1 + 8%)^2 = 1,603.22"]),
  );
});

describe("months and years as people write them", () => {
  test("inflation takes a year for the mean of its months", () => {
    // BLS's annual averages: 130.7 for 1990 and 258.811 for 2020.
    const { results, verdict } = ask("inflation?from=1990&to=2020&amount=130.7");
    expect(results.value).toBeCloseTo(258.811, 0);
    expect(results.annualInflation).toBeCloseTo(100 * ((258.811 / 130.7) ** (1 / 30) - 1), 2);
    expect(verdict).toMatch(/ in 1990 bought .* in 2020\.$/);
    expect(ask("inflation?from=1990&to=2026").notes[1]).toBe("2026 is the mean of its 10 months with an index.");
  });

  test.each(["05/2022", "5/2022", "May 2022", "2022-05"])("%s is a month", (month) => {
    expect(ask(`inflation?from=${month}`).inputs.from.value).toBe("2022-05");
    expect(calculatorNamed("i-bond").fields.issued.parse(month)).toBe("2022-05");
  });
});
