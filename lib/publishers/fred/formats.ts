import { tenorSeries } from "@/lib/catalog/tenors";
import type { Column, Layouts, TableLayout } from "@/lib/files/reading";
import { readWide } from "@/lib/files/wide-table";
import { SEASONALLY_ADJUSTED } from "../bls/rows";
import { MONTHLY_MEANS } from "../frb/formats";
import { isParPause } from "../treasury/series";

const COMPUTED = { skip: "a spread or breakeven, which riskfree computes from the yields" };
const COLUMNS = new Map<string, Column>([
  ["CPIAUCNS", "us-cpi"],
  ["CPILFENS", "us-core-cpi"],
  ["SOFR", "us-sofr"],
  ["EFFR", "us-effr"],
  ["CPIAUCSL", { skip: SEASONALLY_ADJUSTED }],
  ["CPILFESL", { skip: SEASONALLY_ADJUSTED }],
  ["FEDFUNDS", { skip: MONTHLY_MEANS }],
  ...["T5YIE", "T10YIE", "T5YIFR", "T10Y2Y", "T10Y3M"].map((id) => [id, COMPUTED] as const),
]);

function columnOf(heading: string): Column {
  const id = heading.toUpperCase();
  if (/^(DGS|DFII|CPI)\w+_(PC|CH|CC|LOG|NBD)/.test(id)) return { skip: "changed by FRED into other units" };
  const [, prefix, count, inMonths] = /^(DGS|DFII|W?GS|W?FII)([1-9]\d?)(MO?)?$/.exec(id) ?? [];
  if (!prefix) return COLUMNS.get(id);
  if (!prefix.startsWith("D")) return { skip: MONTHLY_MEANS };
  return tenorSeries(prefix === "DGS" ? "us-par" : "us-real", Number(count) / (inMonths ? 12 : 1));
}

export const fredTable: TableLayout = {
  name: "FRED download",
  read: (table, options) =>
    readWide(table, { columnOf }, options)?.without((value) =>
      // FRED passes on the Federal Reserve Board's figures, which fill such days in.
      isParPause(value) ? "a day on which the Treasury did not publish that tenor" : undefined,
    ),
};

export const layouts: Layouts = { tables: [fredTable] };
