import { COUNTRIES } from "@/lib/catalog/countries";
import { lines } from "@/tests/support/layouts";
import { lateMonths } from "@/tests/support/stand-in-figures";

export function oecdCsv(values) {
  const row = ({ series, date, value }) => `${COUNTRIES[series.slice(0, 2)].code},M,IRLT,${date.slice(0, 7)},${value}`;
  return lines(["REF_AREA,FREQ,MEASURE,TIME_PERIOD,OBS_VALUE", "BRA,M,IRLT,2025-01,7", ...values.map(row)]);
}

export const routes = [{ source: "oecd", piece: "oecd.org", series: /^(ch|za)-long/, layout: oecdCsv }];
export const figures = lateMonths("ch-long-10y", "za-long-10y");
