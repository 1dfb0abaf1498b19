import { expect, test } from "vitest";
import { captionOf } from "@/lib/charts/caption";
import { PERCENT_A_YEAR, timeChart } from "@/lib/charts/line-charts";
import { dayNumber } from "@/lib/finance/days";

const line = (period, ...days) => ({
  label: period,
  tone: "slate",
  period,
  points: days.map((day) => [dayNumber(day), 1]),
});
const chart = timeChart(
  "Yields",
  "Date",
  PERCENT_A_YEAR,
  [line("daily", "2020-03-02", "2024-10-11"), line("monthly", "2019-01-01")],
  "US Treasury",
);

test("a time chart is dated by its first and its last value", () => {
  expect(captionOf(chart, "2026-10-20")).toEqual({
    title: "Yields",
    subtitle: "Percent a year · January 2019 to 11 Oct 2024",
    footnotes: ["Source: US Treasury. Drawn by riskfree on 20 Oct 2026."],
  });
});

test("a date that the title has is not said again, and notes come before the source", () => {
  const picture = { title: "Curve of 2024-10-11", date: "2024-10-11", notes: ["A note."] };
  expect(captionOf({ ...chart, source: undefined, picture }, "2026-10-20")).toEqual({
    title: "Curve of 11 Oct 2024",
    subtitle: "Percent a year",
    footnotes: ["A note.", expect.stringMatching(/^Source: riskfree's calculation/)],
  });
});
