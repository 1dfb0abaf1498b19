import { range } from "../../lib/lists";
import { curve, madeUp, months, weekdays } from "./figures";

/** A few days of each year, which keeps a whole history small. */
function juneDays(first, last = 2026) {
  return range(first, last).flatMap((year) => weekdays(`${year}-06-10`, `${year}-06-16`));
}

const LATE_MONTHS = months("2025-01-01", "2026-09-01");

/** Made up, so that no page can show them unless they came through a sync. */
export const NEWEST = { date: "2026-10-20", par: 6.21, real: 3.07 };

export function standInFigures() {
  const cpi = months("1913-01-01", "2026-09-01").map((date, index) => ({
    series: "us-cpi",
    date,
    value: Number((10 * 1.0025 ** index).toFixed(1)),
  }));
  return [
    ...madeUp("us-par-10y", [...juneDays(1962, 1989), "1989-12-29", ...juneDays(1990)], 5),
    ...madeUp("us-par-2y", juneDays(1990), 4),
    ...madeUp("us-real-10y", juneDays(2003), 2),
    ...curve("us-par", NEWEST.date, { "2y": 5.5, "10y": NEWEST.par }),
    ...curve("us-real", NEWEST.date, { "10y": NEWEST.real }),
    ...madeUp("us-bill-13w-discount", juneDays(2002), 3),
    ...cpi,
    ...madeUp("us-core-cpi", LATE_MONTHS, 300),
    ...["us-sofr", "us-effr", "ea-estr", "ea-zero-10y", "de-par-10y", "gb-par-10y", "gb-sonia", "jp-call"].flatMap(
      (series) => madeUp(series, juneDays(2025), 3),
    ),
    ...["jp-par-4y", "jp-par-10y", "jp-par-40y"].flatMap((series) => madeUp(series, juneDays(2025), 2)),
    ...["br-selic", "br-par-2y"].flatMap((series) => madeUp(series, juneDays(2025), 14)),
    ...["it-long-10y", "ea-cpi-yoy", "gb-cpi-yoy", "br-cpi-yoy", "de-cpi-yoy", "it-cpi-yoy", "jp-cpi-yoy"].flatMap(
      (series) => madeUp(series, LATE_MONTHS, 3),
    ),
  ];
}
