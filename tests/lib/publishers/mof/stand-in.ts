import { suffix, wide } from "@/tests/support/layouts";
import { lateDays } from "@/tests/support/stand-in-figures";

export function mofCsv(values) {
  const writeDate = (date) => date.split("-").map(Number).join("/");
  return `Interest Rate,,(Unit : %)\n${wide(values, (id) => suffix(id).toUpperCase(), writeDate)}`;
}

export const routes = [{ source: "mof", piece: "mof.go.jp", series: /^jp-par/, layout: mofCsv }];

export const figures = lateDays(2, "jp-par-4y", "jp-par-10y", "jp-par-40y");
