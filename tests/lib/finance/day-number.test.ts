import { expect, test } from "vitest";
import { dayNumber } from "@/lib/finance/days";
import { range } from "@/lib/core/arrays";

test("every day from 1800 to 2200 has the number that the platform's calendar gives it", () => {
  const wrong = range(-62_091, 84_006).filter(
    (number) => dayNumber(new Date(number * 86_400_000).toISOString().slice(0, 10)) !== number,
  );
  expect(wrong).toEqual([]);
});
