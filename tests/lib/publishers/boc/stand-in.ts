import { lines, wide } from "@/tests/support/layouts";
import { lateDays } from "@/tests/support/stand-in-figures";

const IDS = { "ca-par-10y": "BD.CDN.10YR.DQ.YLD", "ca-real-30y": "BD.CDN.RRB.DQ.YLD", "ca-corra": "AVG.INTWO" };

export function valetCsv(values) {
  const labels = lines(['"SERIES"', '"id","label"', '"BD.CDN.10YR.DQ.YLD","Ten years"', "", '"OBSERVATIONS"']);
  return (
    labels +
    wide(
      values,
      (id) => IDS[id],
      (date) => date,
      "date",
    )
  );
}

export const routes = [
  { source: "boc", piece: "BD.CDN", series: /^ca-(par|real)/, layout: valetCsv, empty: "headings" },
  { source: "boc", piece: "AVG.INTWO", series: /^ca-corra/, layout: valetCsv, empty: "headings" },
];
export const figures = lateDays(3, ...Object.keys(IDS));
