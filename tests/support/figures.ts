import { decimalsOn } from "@/jobs/published-facts";
import { NOTABLE_CURVES } from "@/lib/catalog/notable-curves";
import { addDays, addMonths, isWeekend } from "@/lib/finance/days";
import { findSeries } from "@/lib/series/describe";

/** From `{ "10y": 4.08 }` to values of `us-par-10y` and its like. */
export function curve(family, date, byTenor) {
  return Object.entries(byTenor).map(([tenor, value]) => ({ series: `${family}-${tenor}`, date, value }));
}

function published(tenors, values) {
  return Object.fromEntries(tenors.split(" ").map((tenor, index) => [tenor, values[index]]));
}

// Published by the US Treasury and by Japan's Ministry of Finance.
export const PAR_2024_10_11 = published(
  "1m 2m 3m 4m 6m 1y 2y 3y 5y 7y 10y 20y 30y",
  [4.97, 4.82, 4.73, 4.65, 4.44, 4.18, 3.95, 3.85, 3.88, 3.97, 4.08, 4.44, 4.39],
);
export const PAR_2025_12_31 = published(
  "1m 1.5m 2m 3m 4m 6m 1y 2y 3y 5y 7y 10y 20y 30y",
  [3.74, 3.75, 3.67, 3.67, 3.63, 3.59, 3.48, 3.47, 3.55, 3.73, 3.94, 4.18, 4.79, 4.84],
);
export const PAR_2021_06_01 = published(
  "1m 2m 3m 6m 1y 2y 3y 5y 7y 10y 20y 30y",
  [0.01, 0.01, 0.02, 0.04, 0.04, 0.16, 0.31, 0.81, 1.28, 1.62, 2.22, 2.3],
);
export const JAPAN_2019_08_30 = published(
  "1y 2y 3y 5y 7y 10y 15y 20y 30y 40y",
  [-0.268, -0.307, -0.326, -0.362, -0.385, -0.275, -0.095, 0.05, 0.146, 0.166],
);
export const PUBLISHED_CURVES = [
  ...curve("us-par", "2004-06-01", { "3m": 1.17, "1y": 1.89, "2y": 2.6, "5y": 3.86, "10y": 4.71, "20y": 5.45 }),
  ...curve("us-par", "2024-10-11", PAR_2024_10_11),
  ...curve("us-real", "2024-10-11", { "5y": 1.63, "7y": 1.68, "10y": 1.75, "20y": 1.96, "30y": 2.09 }),
  ...curve("jp-par", "2019-08-30", JAPAN_2019_08_30),
];

export function weekdays(from, to) {
  const days = [];
  for (let day = from; day <= to; day = addDays(day, 1)) if (!isWeekend(day)) days.push(day);
  return days;
}

export function months(from, to) {
  const days = [];
  for (let day = from; day <= to; day = addMonths(day, 1)) days.push(day);
  return days;
}

/** Made-up values that wander around a level, with two decimals unless their publisher gives fewer. */
export function madeUp(series, days, level, swing = 1) {
  const decimals = (date) => Math.min(2, decimalsOn(findSeries(series) ?? {}, date) ?? 2);
  const valueOn = (date) => Number((level + swing * Math.sin(Date.parse(date) / 4e10)).toFixed(decimals(date)));
  return days.map((date) => ({ series, date, value: valueOn(date) }));
}

/** Daily curves from 2000 to 2023, with the Treasury's real gap in the 30-year. The starter's days are left to it. */
export function madeUpHistory() {
  const days = weekdays("2000-01-03", "2023-12-29").filter((day) => !NOTABLE_CURVES.some(({ date }) => date === day));
  const withThirtyYear = days.filter((day) => day < "2002-02-19" || day > "2006-02-08");
  return [
    ...madeUp("us-par-3m", days, 3.2, 2.2),
    ...madeUp("us-par-2y", days, 3.6, 1.8),
    ...madeUp("us-par-5y", days, 3.9),
    ...madeUp("us-par-10y", days, 4.2),
    ...madeUp("us-par-30y", withThirtyYear, 4.6),
    ...madeUp("us-real-10y", days.slice(800), 1.5),
  ];
}

export function asExport(values) {
  return `series,date,value\n${values.map(({ series, date, value }) => `${series},${date},${value}\n`).join("")}`;
}
