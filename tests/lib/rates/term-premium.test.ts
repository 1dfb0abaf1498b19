import { expect, test } from "vitest";
import { yieldSplits } from "@/lib/rates/term-premium";
import { curve, weekdays } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

const { reader } = await storeWith([
  ...weekdays("2024-05-01", "2024-07-19").flatMap((date) => curve("us-par", date, { "6m": 4, "10y": 4 })),
  { series: "us-term-premium-10y", date: "2024-05-01", value: -0.25 },
  { series: "us-fitted-yield-10y", date: "2024-05-01", value: 4.5 },
  { series: "us-term-premium-10y", date: "2024-06-01", value: 0.5 },
  { series: "us-term-premium-kw-10y", date: "2024-06-14", value: 0.4 },
  { series: "us-term-premium-kw-10y", date: "2024-07-26", value: 0.3 },
]);
const splitsOn = (day) => reader.read((store) => yieldSplits(store, day), NOW);

test("without its own yield, a model divides our continuous zero rate of its day", () => {
  const zeroRate = 200 * Math.log(1.02);
  expect(splitsOn("2024-07-31")).toMatchObject([
    { date: "2024-06-28", premium: 0.5, expected: expect.closeTo(zeroRate - 0.5, 8) },
    { date: "2024-06-14", premium: 0.4, expected: expect.closeTo(zeroRate - 0.4, 8) },
  ]);
});

test("a month's estimate divides the model's own yield, from its last trading day and not for ever", () => {
  expect(splitsOn("2024-06-13")).toMatchObject([
    { date: "2024-05-31", premium: -0.25, expected: 4.75, isModelsOwn: true },
  ]);
  expect(splitsOn("2025-01-15")).toEqual([]);
});
