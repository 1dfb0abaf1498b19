import fc from "fast-check";
import { expect, test } from "vitest";
import { BOND_CONVENTIONS } from "@/lib/finance/bond-conventions";
import { scheduleBond } from "@/lib/finance/bond-schedule";
import { bondRisk, cleanPrice, dirtyPrice, yieldFromPrice } from "@/lib/finance/bonds";
import { addBusinessDays, businessDaysBetween } from "@/lib/finance/calendars";
import { DAY_COUNTS } from "@/lib/finance/day-counts";
import { addDays, addMonths } from "@/lib/finance/days";
import { BRAZIL, LONDON, NEW_YORK } from "@/lib/finance/holidays";
import { sum } from "@/lib/core/arrays";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const anyDay = fc.nat(15_000).map((days) => addDays("1995-01-01", days));

function bondOf(name, coupon, settlement, maturity) {
  const convention = BOND_CONVENTIONS[name];
  return scheduleBond({ coupon, settlement, maturity, convention, couponsPerYear: convention.couponsPerYear ?? 2 });
}

test.each(Object.keys(BOND_CONVENTIONS))("under the %s convention, price and yield are inverses", (name) => {
  fc.assert(
    fc.property(
      between(0, 0.15),
      anyDay,
      fc.integer({ min: 10, max: 11_000 }),
      between(-0.02, 0.25),
      (coupon, day, days, rate) => {
        const bond = bondOf(name, coupon, day, addDays(day, days));
        expect(yieldFromPrice(bond, dirtyPrice(bond, rate) - bond.accrued)).toBeCloseTo(rate, 9);
      },
    ),
  );
});

test.each(["treasury", "street", "gilt", "bund", "jgb"])(
  "on a coupon date, a %s bond that yields its coupon is worth 100",
  (name) => {
    fc.assert(
      fc.property(between(0, 0.15), fc.integer({ min: 1, max: 30 }), (coupon, years) => {
        expect(cleanPrice(bondOf(name, coupon, "2024-03-15", addMonths("2024-03-15", 12 * years)), coupon)).toBeCloseTo(
          100,
          9,
        );
      }),
    );
  },
);

test("a gilt's clean price does not jump when it goes ex-dividend", () => {
  fc.assert(
    fc.property(anyDay, (coupon) => {
      const lastDay = addBusinessDays(coupon, -7, LONDON);
      const [cum, ex] = [lastDay, addDays(lastDay, 1)].map((day) => bondOf("gilt", 0.05, day, addMonths(coupon, 48)));
      fc.pre(cum.next === coupon);
      expect([cum.exDividend, ex.exDividend]).toEqual([false, true]);
      expect(cleanPrice(ex, 0.05)).toBeCloseTo(cleanPrice(cum, 0.05), 1);
      expect(sum(cum.payments.map(({ amount }) => amount)) - sum(ex.payments.map(({ amount }) => amount))).toBe(2.5);
    }),
  );
});

test.each(DAY_COUNTS)("by %s, a payment that is still to come lies ahead, and a price has its yield", (dayCount) => {
  for (const maturity of ["2025-08-31", "2025-11-15", "2026-08-31", "2026-11-15"])
    for (const couponsPerYear of [1, 2, 12])
      for (let settlement = "2025-08-20"; settlement < "2025-11-15"; settlement = addDays(settlement, 1)) {
        if (settlement >= maturity) continue;
        const convention = BOND_CONVENTIONS.street;
        const bond = scheduleBond({ coupon: 0.06, settlement, maturity, convention, couponsPerYear, dayCount });
        expect(bond.payments[0].years).toBeGreaterThan(0);
        expect(bondRisk(bond, 0.05).dv01).toBeGreaterThan(0);
        expect(yieldFromPrice(bond, cleanPrice(bond, 0.05))).toBeCloseTo(0.05, 8);
      }
});

test("a zero-coupon bond's duration is its term", () => {
  const risk = bondRisk(bondOf("street", 0, "2020-05-15", "2030-05-15"), 0.06);
  expect(risk.duration).toBeCloseTo(10, 10);
  expect(risk.modifiedDuration).toBeCloseTo(10 / 1.03, 6);
  expect(risk.convexity).toBeCloseTo((10 * 10.5) / 1.03 ** 2, 3);
});

test("a note that matures on a month's last day pays on last days", () => {
  expect(bondOf("treasury", 0.04, "2024-09-15", "2026-02-28")).toMatchObject({
    previous: "2024-08-31",
    next: "2025-02-28",
  });
});

// Tesouro Direto's day counts
test.each([
  ["2026-03-31", "2029-01-01", 688],
  ["2026-04-01", "2032-01-01", 1440],
  ["2026-03-31", "2037-01-01", 2694],
])("Brazil counts from %s to %s as %i business days", (from, to, days) => {
  expect(businessDaysBetween(from, to, BRAZIL)).toBe(days);
});

test.each([
  [LONDON, 2022, "01-03 04-15 04-18 05-02 06-02 06-03 08-29 09-19 12-26 12-27"],
  [NEW_YORK, 2022, "01-17 02-21 04-15 05-30 06-20 07-04 09-05 10-10 11-11 11-24 12-26"],
])("calendar %# has its holidays of %i", (calendar, year, days) => {
  expect(
    [...calendar(year)]
      .sort()
      .map((day) => day.slice(5))
      .join(" "),
  ).toBe(days);
});
