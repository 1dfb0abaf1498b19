import { suffix, wide } from "@/tests/support/layouts";
import { lateDays } from "@/tests/support/stand-in-figures";

export function bundesbankCsv(values) {
  const key = (id) => `BBSIS.D.I.ZAR.ZI.EUR.S1311.B.A604.R${suffix(id).slice(0, -1).padStart(2, "0")}XX.R.A.A._Z._Z.A`;
  return wide(values, key, String, '""').replace("\n", "\nDecimals,2\n");
}

export const routes = [
  { source: "bundesbank", piece: "bundesbank.de", series: /^de-par/, layout: bundesbankCsv, empty: "headings" },
];

export const figures = lateDays(3, "de-par-10y");
