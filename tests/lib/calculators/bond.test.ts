import { expect, test } from "vitest";
import { storeWith } from "@/tests/support/stores";
import { expectResults } from "./expect-results";
import { permalinkOf } from "./permalink-of";

const issue = (cusip, date, facts) =>
  Object.entries(facts).map(([fact, value]) => ({ series: `us-tips-${cusip}-${fact}`, date, value }));
const store = await storeWith(
  [
    ...issue("91282cfr7", "2022-10-01", { coupon: 1.625, base: 296.22858, months: 60 }),
    ...issue("9128273t7", "1998-01-01", { coupon: 3.625, base: 161.55484, months: 120 }),
  ],
  { starter: true },
);
const bond = (query, answers) => expectResults(store, `bond?${query}`, answers);

// Excel's PRICE, bases 0 to 4
test.each(
  Object.entries({
    "30/360": "93.277005",
    "actual/actual": "93.274189",
    "actual/360": "93.290236",
    "actual/365": "93.276824",
    "30e/360": "93.270401",
  }),
)("the price by %s is a spreadsheet's", (dayCount, cleanPrice) =>
  bond(`coupon=7&yield=10&settlement=2007-10-31&maturity=2010-06-05&dayCount=${dayCount}`, { cleanPrice }),
);

// Microsoft's examples, 31 CFR 356 and QuantLib
test.each([
  [
    "coupon=5.75&yield=6.5&settlement=2008-02-15&maturity=2017-11-15&dayCount=30/360",
    { cleanPrice: "94.634362", accrued: "1.437500" },
  ],
  ["coupon=5.75&price=95.04287&settlement=2008-02-15&maturity=2016-11-15&dayCount=30/360", { yield: "6.50000" }],
  [
    "coupon=5&yield=3.8&settlement=2026-10-20&maturity=2036-07-01&dayCount=30/360",
    { cleanPrice: "109.652146", accrued: "1.513889" },
  ],
  [
    "coupon=7.85&yield=6.25&dated=2008-10-15&settlement=2008-11-11&firstCoupon=2009-03-01&maturity=2021-03-01&dayCount=actual/actual",
    { cleanPrice: "113.597717" },
  ],
  ["coupon=8.5&yield=8.59&dated=1990-04-02&settlement=1990-04-02&maturity=1992-03-31", { cleanPrice: "99.838183" }],
  [
    "coupon=8.5&yield=8.53&dated=1990-03-01&settlement=1990-03-01&firstCoupon=1990-11-15&maturity=1995-05-15",
    { cleanPrice: "99.805118" },
  ],
  [
    "market=ca&coupon=2.75&yield=4&settlement=2024-11-26&maturity=2033-06-01",
    { cleanPrice: "91.055145", accrued: "1.341096", dirtyPrice: "92.396241" },
  ],
  [
    "market=ca&coupon=5&yield=4&settlement=2006-01-31&maturity=2008-02-01",
    { cleanPrice: "101.906216", accrued: "2.486301" },
  ],
  ["market=ca&coupon=2.75&price=91.055145&settlement=2024-11-26&maturity=2033-06-01", { yield: "4.00000" }],
  [
    "market=au&coupon=2.75&yield=1.1&settlement=2019-09-12&maturity=2029-11-21",
    { cleanPrice: "115.863672", accrued: "0.851902" },
  ],
  [
    "market=au&coupon=2.5&yield=1.1&settlement=2019-11-15&maturity=2030-05-21",
    { cleanPrice: "113.867347", accrued: "-0.040761" },
  ],
  ["coupon=4&price=99-16%2B", { cleanPrice: "99.515625" }],
  ["coupon=4&price=99-162", { cleanPrice: "99.5078125" }],
])("bond?%s", bond);

test("a quarterly bond at its own coupon is worth par, and lists its payments", () => {
  const { results, tables } = store.get(
    "calculators/bond?coupon=6&yield=6&frequency=quarterly&settlement=2026-01-15&maturity=2027-01-15",
  );
  expect(results.cleanPrice).toBeCloseTo(100, 10);
  expect(tables[0].rows.map((row) => Number(row[2]))).toEqual([1.5, 1.5, 1.5, 101.5]);
});

test("a TIPS is found by its CUSIP or its maturity, with its published base", () => {
  for (const which of ["cusip=91282cfr7", "maturity=2027-10-15"])
    expectResults(store, `tips?${which}&date=2026-10-19`, { indexRatio: "1.12931" });
  expect(() => store.get("calculators/tips?cusip=9128273T7")).toThrow("to 2008-01-15, so it cannot settle");
});

// 31 CFR 356, Appendix B.III
test.each(["realYield=3.65", "price=99.797017"])("a TIPS's invoice from %s", (quote) => {
  const answers = {
    price: "99.797017",
    realYield: "3.65000",
    indexRatio: "1.01074",
    adjustedPrice: "100.868837",
    accrued: "0.915983",
    total: "101.784820",
  };
  expectResults(store, `tips?cusip=9128273T7&date=1998-10-15&${quote}`, answers);
});

test("a permalink leaves a TIPS's terms to its CUSIP", () => {
  const given = { cusip: "91282CFR7" };
  const pinned = permalinkOf(store, "tips", given);
  expect(Object.keys(pinned).filter((name) => ["maturity", "coupon", "baseCpi"].includes(name))).toEqual([]);
});

test("the verdict says when the maturity is made up", async () => {
  const { get } = await storeWith([], { starter: true });
  expect(get("calculators/bond?coupon=4").verdict).toMatch(/^With maturity assumed, /);
  expect(get("calculators/bond?coupon=4&maturity=2034-11-15").verdict).not.toContain("assumed");
});

// Simple interest: (103 / (100.1 + 6 × 158/year) − 1) × year/26
test.each(Object.entries({ "actual/360": "3.5941", "actual/365": "4.1384" }))(
  "by %s, the last period has the days that are left",
  (dayCount, expected) =>
    bond(`coupon=6&maturity=2025-11-15&settlement=2025-10-20&price=100.1&dayCount=${dayCount}`, { yield: expected }),
);

test("two days before maturity, the duration is two days", () =>
  bond("coupon=6&maturity=2025-11-15&settlement=2025-11-13&price=100&dayCount=actual/360", { duration: "0.0056" }));

test("a holding is worth its price and its accrued interest, each in whole cents", () => {
  const terms = "coupon=5&yield=3.8&settlement=2026-10-20&maturity=2036-07-01&dayCount=30/360";
  const { results } = store.get(`calculators/bond?${terms}&face=250000`);
  // QuantLib: 109.652146 and 1.513889
  expect(results).toMatchObject({ cleanValue: 274_130.36, accruedInterest: 3784.72, value: 277_915.08 });
  expect(results.holdingDv01).toBeCloseTo(2500 * results.dv01, 6);
  expect(store.get(`calculators/bond?${terms}&face=-250000`).verdict).toContain("gains about");
  expect(store.get(`calculators/bond?${terms}`).results.value).toBeUndefined();
});
