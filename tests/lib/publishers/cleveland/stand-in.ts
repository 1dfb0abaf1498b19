import { groupBy, unique } from "@/lib/core/arrays";
import { lateMonths } from "@/tests/support/stand-in-figures";
import { workbook } from "@/tests/support/workbook";

export function clevelandWorkbook(values) {
  const ids = unique(values.map(({ series }) => series));
  const rows = [...groupBy(values, ({ date }) => date)].map(([date, own]) => [
    date,
    ...own.map(({ value }) => value / 100),
  ]);
  const headings = ids.map((id) => ` ${/\d+/.exec(id)[0]} year Expected Inflation`);
  const chart = [
    ["Date", "10 year Expected Inflation", "Real Risk Premium"],
    ["2025-01-01", 9, 1],
  ];
  return workbook({
    Key: [["About"]],
    Chart: chart,
    "Expected Inflation": [["Model Output Date", ...headings], ...rows],
  });
}

export const routes = [
  { source: "cleveland", piece: "clevelandfed", series: /^us-expected/, layout: clevelandWorkbook },
];
export const figures = lateMonths("us-expected-inflation-1y", "us-expected-inflation-10y");
