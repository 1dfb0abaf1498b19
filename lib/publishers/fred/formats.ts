import { tenorSeries } from "@/lib/catalog/tenors";
import { invalid } from "@/lib/core/refusal";
import type { Column, Layouts, TableLayout } from "@/lib/files/reading";
import { readWide } from "@/lib/files/wide-table";
import { formatList } from "@/lib/text/format";
import { SEASONALLY_ADJUSTED } from "../bls/rows";
import { MONTHLY_MEANS } from "../frb/formats";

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
  read(table, options) {
    const reading = readWide(table, { columnOf }, options);
    const [first = "", ...ids] = table.rows[0]?.cells.filter(Boolean) ?? [];
    const isFreds =
      /^(DATE|observation_date)$/.test(first) && ids.length > 0 && ids.every((id) => /^[A-Z][A-Z\d_]{2,}$/.test(id));
    if (!reading && isFreds)
      throw invalid(
        `This is a FRED download of ${formatList(ids.slice(0, 5).map((id) => id.slice(0, 30)))}, which riskfree does not store. It loads DGS and DFII yields, CPIAUCNS, CPILFENS, SOFR and EFFR.`,
      );
    return reading;
  },
};

export const layouts: Layouts = { tables: [fredTable] };
