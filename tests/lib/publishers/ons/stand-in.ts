import { lines } from "@/tests/support/layouts";
import { lateMonths } from "@/tests/support/stand-in-figures";

export function onsCsv(values) {
  const month = (date) => `${date.slice(0, 4)} ${new Date(date).toUTCString().slice(8, 11).toUpperCase()}`;
  const rows = values.map(({ date, value }) => `"${month(date)}","${value}"`);
  return lines(['"CDID","D7G7"', '"Unit","%"', '"2025","9.1"', '"2025 Q4","9.2"', ...rows]);
}

export const routes = [{ source: "ons", piece: "ons.gov.uk", series: /^gb-cpi/, layout: onsCsv }];

export const figures = lateMonths("gb-cpi-yoy");
