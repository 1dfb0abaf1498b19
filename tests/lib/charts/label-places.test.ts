import { expect, test } from "vitest";
import { labelPlaces } from "@/lib/charts/label-places";

test("a label stands above its dot, unless another dot or label is there", () => {
  const dots = [
    { x: 100, y: 100, label: "CA" },
    { x: 100, y: 115, label: "DE" },
    { x: 104, y: 98, label: "IT" },
  ];
  expect(labelPlaces(dots)).toEqual([
    { x: 100, y: 85 },
    { x: 116, y: 115 },
    { x: 120, y: 98 },
  ]);
  const crowd = labelPlaces(Array(5).fill(dots[0]));
  expect(crowd.map(Boolean)).toEqual([true, true, true, true, false]);
});
