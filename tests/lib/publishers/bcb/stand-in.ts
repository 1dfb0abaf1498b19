import { dayFirst } from "@/tests/support/layouts";
import { lateDays, lateMonths } from "@/tests/support/stand-in-figures";

export function bcbJson(values) {
  const written = ({ series, value }) =>
    series === "br-selic" ? (((1 + value / 100) ** (1 / 252) - 1) * 100).toFixed(6) : String(value);
  return JSON.stringify(values.map((value) => ({ data: dayFirst(value.date), valor: written(value) })));
}

export const routes = [
  { source: "bcb", piece: "sgs.11/", series: /^br-selic/, layout: bcbJson, empty: "404" },
  { source: "bcb", piece: "sgs.13522/", series: /^br-cpi/, layout: bcbJson, empty: "404" },
];

export const figures = [...lateDays(14, "br-selic"), ...lateMonths("br-cpi-yoy")];
