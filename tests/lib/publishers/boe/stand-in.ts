import { wide } from "@/tests/support/layouts";
import { lateDays } from "@/tests/support/stand-in-figures";

export function boeCsv(values) {
  const writeDate = (date) => new Date(date).toUTCString().slice(5, 16);
  return wide(values, (id) => (id === "gb-sonia" ? "IUDSOIA" : "IUDMNPY"), writeDate, "DATE");
}

export const routes = [
  { source: "boe", piece: "IUDMNPY", series: /^gb-par/, layout: boeCsv, empty: "headings" },
  { source: "boe", piece: "IUDSOIA", series: /^gb-sonia/, layout: boeCsv, empty: "headings" },
];

export const figures = lateDays(3, "gb-par-10y", "gb-sonia");
