import { lines } from "@/tests/support/layouts";
import { lateMonths } from "@/tests/support/stand-in-figures";

export function bisCsv(values) {
  const row = ({ series, date, value }) => `M,${series.slice(0, 2).toUpperCase()},771,${date.slice(0, 7)},${value}`;
  return lines(["FREQ,REF_AREA,UNIT_MEASURE,TIME_PERIOD,OBS_VALUE", ...values.map(row)]);
}

export const routes = [{ source: "bis", piece: "bis.org", series: /^(de|it|jp|ca|au|za)-cpi/, layout: bisCsv }];

export const figures = lateMonths("de-cpi-yoy", "it-cpi-yoy", "jp-cpi-yoy", "ca-cpi-yoy", "au-cpi-yoy", "za-cpi-yoy");
