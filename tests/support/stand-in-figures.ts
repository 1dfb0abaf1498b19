import { range, unique } from "@/lib/lists";
import { ALL_SOURCES } from "@/lib/sources/registry";
import { curve, madeUp, months, weekdays } from "./figures";

/** Three days of each month, the fewest that leave no gap, and a week of each June. */
function someDays(from, to = "2026-10-11") {
  const thirds = months(`${from.slice(0, 7)}-01`, to).flatMap((month) =>
    ["01", "11", "21"].map((day) => month.slice(0, 8) + day),
  );
  const junes = range(2024, 2026).flatMap((year) => weekdays(`${year}-06-10`, `${year}-06-16`));
  return unique([...thirds, ...junes, to])
    .filter((day) => day >= from && day <= to)
    .sort();
}

/** Every series of a source, over its whole life. */
function wholeLives(source, level, to = undefined) {
  const { lives } = ALL_SOURCES.find(({ id }) => id === source).feeds[0];
  return lives.flatMap((life) => madeUp(life.series, someDays(life.from, life.to ?? to), level));
}

const LATE_MONTHS = months("2025-01-01", "2026-09-01");

/** Made up, so that no page can show them unless they came through a sync. */
export const NEWEST = { date: "2026-10-20", par: 6.21, real: 3.07 };

let figures;

export function standInFigures() {
  return [...(figures ??= makeFigures())];
}

function makeFigures() {
  const cpi = months("1913-01-01", "2026-09-01").map((date, index) => ({
    series: "us-cpi",
    date,
    value: Number((10 * 1.0025 ** index).toFixed(1)),
  }));
  return [
    ...wholeLives("frb-h15", 5, "1989-12-29"),
    ...wholeLives("treasury-par", 4),
    ...wholeLives("treasury-real", 2),
    ...curve("us-par", NEWEST.date, { "2y": 5.5, "10y": NEWEST.par }),
    ...curve("us-real", NEWEST.date, { "10y": NEWEST.real }),
    ...wholeLives("treasury-bills", 3),
    ...cpi,
    ...madeUp("us-core-cpi", months("1957-01-01", "2026-09-01"), 300),
    // The others begin late, as if their publishers had lost the earlier years.
    ...["us-sofr", "us-effr", "ea-estr", "ea-zero-10y", "de-par-10y", "gb-par-10y", "gb-sonia", "jp-call"].flatMap(
      (series) => madeUp(series, someDays("2025-01-01"), 3),
    ),
    ...["jp-par-4y", "jp-par-10y", "jp-par-40y"].flatMap((series) => madeUp(series, someDays("2025-01-01"), 2)),
    ...["br-selic", "br-par-2y"].flatMap((series) => madeUp(series, someDays("2025-01-01"), 14)),
    ...["it-long-10y", "ea-cpi-yoy", "gb-cpi-yoy", "br-cpi-yoy", "de-cpi-yoy", "it-cpi-yoy", "jp-cpi-yoy"].flatMap(
      (series) => madeUp(series, LATE_MONTHS, 3),
    ),
  ];
}
