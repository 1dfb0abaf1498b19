import { zipSync } from "fflate";
import { splitTenor } from "@/lib/catalog/tenors";
import { daysBetween } from "@/lib/finance/days";
import { groupBy, unique } from "@/lib/core/arrays";
import { lateDays } from "@/tests/support/stand-in-figures";
import { workbook } from "@/tests/support/workbook";

const BOOKS = { "gb-zero": "GLC Nominal", "gb-real": "GLC Real", "gb-breakeven": "GLC Inflation", "gb-ois": "OIS" };

export function curveZip(values) {
  const books = [...groupBy(values, ({ series }) => splitTenor(series).family)].map(([family, own]) => {
    const years = unique(own.map(({ series }) => splitTenor(series).years));
    const rows = [...groupBy(own, ({ date }) => date)].map(([date, day]) => [
      daysBetween("1899-12-30", date),
      9,
      ...day.map(({ value }) => value),
    ]);
    return [
      `${BOOKS[family]} daily data.xlsx`,
      workbook({ info: [["About"]], "4.  spot curve": [["years:", 0.7, ...years], ["Refresh"], ...rows] }),
    ];
  });
  return zipSync(Object.fromEntries(books), { mtime: "2026-01-01" });
}

const MONTH = "2026-10-01";
const archive = (piece, series) => ({
  source: "boe-curves",
  piece,
  series,
  layout: (values) => curveZip(values.filter(({ date }) => date < MONTH)),
});

export const routes = [
  {
    source: "boe-curves",
    piece: "latest-yield",
    series: /^gb-(zero|real|breakeven|ois)/,
    layout: (values) => curveZip(values.filter(({ date }) => date >= values.at(-1).date.slice(0, 7))),
  },
  archive("glcnominal", /^gb-zero/),
  archive("glcreal", /^gb-real/),
  archive("glcinflation", /^gb-breakeven/),
  archive("oisddata", /^gb-ois/),
];
export const figures = lateDays(3, "gb-zero-10y", "gb-real-10y", "gb-breakeven-10y", "gb-ois-1y");
