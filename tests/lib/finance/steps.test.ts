import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "@/lib/core/arrays";
import { addDays } from "@/lib/finance/days";
import { everyDayOf, stepOn, storedSteps } from "@/lib/finance/steps";

/** Runs of days at one rate, with now and then more than a year of nothing. */
const histories = fc
  .array(fc.record({ days: fc.integer({ min: 1, max: 900 }), value: fc.constantFrom(0, 0.25, 5, null) }), {
    maxLength: 6,
  })
  .map((runs) => {
    let next = "1999-03-01";
    return runs.flatMap(({ days, value }) => {
      const first = next;
      next = addDays(first, value === null ? days + 366 : days);
      return value === null ? [] : range(0, days - 1).map((at) => ({ date: addDays(first, at), value }));
    });
  });

test("the stored steps give back every day, and no day of a gap", () => {
  fc.assert(
    fc.property(histories, fc.nat(4000), (days, offset) => {
      const [steps, day] = [storedSteps(days), addDays("1999-01-01", offset)];
      expect(steps.length).toBeLessThanOrEqual(12 + 2 * Math.ceil(days.length / 365 + 6));
      expect(JSON.stringify(everyDayOf(steps))).toBe(JSON.stringify(days));
      expect(stepOn(steps, day)?.value).toBe(days.find(({ date }) => date === day)?.value);
    }),
  );
});
