import { lines, wide } from "@/tests/support/layouts";
import { lateDays } from "@/tests/support/stand-in-figures";

const IDS = { "au-par-10y": "FCMYGBAG10D", "au-real-10y": "FCMYGBAGID", "au-aonia": "FIRMMCRID" };

export function rbaCsv(values) {
  const writeDate = (date) => new Date(date).toUTCString().slice(5, 16).replaceAll(" ", "-");
  return `${lines(["A TABLE", "Source,RBA", ""])}${wide(values, (id) => IDS[id], writeDate, "Series ID")}${lines([",,", ",,"])}`;
}

export const routes = [
  { source: "rba", piece: "f2-data", series: /^au-(par|real)/, layout: rbaCsv },
  { source: "rba", piece: "f1-data", series: /^au-aonia/, layout: rbaCsv },
];
export const figures = lateDays(4, ...Object.keys(IDS));
