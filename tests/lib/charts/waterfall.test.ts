import fc from "fast-check";
import { expect, test } from "vitest";
import { shownSteps } from "@/lib/charts/waterfall";
import { sum } from "@/lib/core/arrays";

test("a waterfall's steps add up to its total as they are shown", () => {
  const figure = fc.integer({ min: -99_999, max: 99_999 }).map((count) => count / 1e4);
  fc.assert(
    fc.property(figure, fc.array(figure.filter(Boolean), { minLength: 1, maxLength: 4 }), (start, moves) => {
      const steps = [
        { value: start, isTotal: true },
        ...moves.map((value) => ({ value })),
        { value: start + sum(moves), isTotal: true },
      ];
      const shown = shownSteps(steps).map(({ value }) => Math.round(value * 100));
      expect(sum(shown.slice(0, -1)) + 0).toBe(shown.at(-1) + 0);
      shown.forEach((value, at) => expect(Math.abs(value - steps[at].value * 100)).toBeLessThan(steps.length / 2));
    }),
  );
});
