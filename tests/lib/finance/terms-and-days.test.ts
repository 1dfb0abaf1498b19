import fc from "fast-check";
import { expect, test } from "vitest";
import { addDays, addMonths, daysBetween, isDay, weekdaysBetween } from "@/lib/finance/days";
import { parseTerm, yearsOf } from "@/lib/finance/terms";
import { roundTo } from "@/lib/finance/units";
import { weekdays } from "@/tests/support/figures";

test.each([
  ["45d", 45 / 365],
  ["13W", 91 / 365],
  ["18m", 1.5],
  ["1y6m", 1.5],
  ["10 Years", 10],
  ["4.89", 4.89],
  ["4,89", 4.89],
  ["100y", 100],
  ["2025-10-11", 1],
])("the term %s is %s years", (text, years) => {
  expect(yearsOf(parseTerm(text), "2024-10-11")).toBeCloseTo(years, 12);
});

test.each(["banana", "0", "-1y", "101y", "0.5d", "1e1", "10yy", "2024-02-30", ""])("%j is no term", (text) => {
  expect(() => parseTerm(text)).toThrow(/is not a term|is out of range/);
});

test("a month from the 31st ends on a day that exists", () => {
  expect([addMonths("2024-03-31", -1), addMonths("2023-01-31", 13)]).toEqual(["2024-02-29", "2024-02-29"]);
});

test("counting days and weekdays agrees with walking through them", () => {
  fc.assert(
    fc.property(fc.nat(60_000), fc.nat(40), (offset, length) => {
      const from = addDays("1871-01-01", offset);
      const to = addDays(from, length);
      expect(isDay(to)).toBe(true);
      expect(daysBetween(from, to)).toBe(length);
      expect(weekdaysBetween(from, to)).toBe(weekdays(addDays(from, 1), addDays(to, -1)).length);
    }),
  );
});

test("half rounds away from zero, and there is no negative zero", () => {
  expect([1.005, -1.005, -0.001].map((value) => roundTo(value, 2))).toEqual([1.01, -1.01, 0]);
});
