import { lines } from "@/tests/support/layouts";
import { lateMonths, lateSteps } from "@/tests/support/stand-in-figures";

export function bisCsv(values) {
  const row = ({ series, date, value }) => `M,${series.slice(0, 2).toUpperCase()},771,${date.slice(0, 7)},${value}`;
  return lines(["FREQ,REF_AREA,UNIT_MEASURE,TIME_PERIOD,OBS_VALUE", ...values.map(row)]);
}

export function bisPolicyCsv(values) {
  const areaOf = (series) => series.slice(0, 2).toUpperCase().replace("EA", "XM");
  const rows = values.map(({ series, date, value }) => `D,${areaOf(series)},${date},${value}`);
  return lines(["FREQ,REF_AREA,TIME_PERIOD,OBS_VALUE", ...rows.sort()]);
}

export const routes = [
  { source: "bis-policy", piece: "WS_CBPOL", series: /^\w\w-policy$/, layout: bisPolicyCsv, empty: "404" },
  { source: "bis", piece: "bis.org", series: /^(de|it|jp|ca|au|za)-cpi/, layout: bisCsv },
];

export const figures = [
  ...lateMonths("de-cpi-yoy", "it-cpi-yoy", "jp-cpi-yoy", "ca-cpi-yoy", "au-cpi-yoy", "za-cpi-yoy"),
  ...["ea", "gb", "jp", "za"].flatMap((market) =>
    lateSteps(`${market}-policy`, { "2025-01-01": 3, "2026-03-11": 2.75 }),
  ),
];
