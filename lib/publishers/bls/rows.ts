import { FIRST_BLS_MONTH } from "@/lib/catalog/price-index";
import { quoted } from "@/lib/core/refusal";
import { Reading } from "@/lib/files/reading";
import { rowProblem } from "@/lib/files/table";
import { dayOf } from "@/lib/finance/days";

export const FIRST_CORE_YEAR = 1957;

export const INDEXES = [
  { code: "CUUR0000SA0", series: "us-cpi", from: FIRST_BLS_MONTH },
  { code: "CUUR0000SA0L1E", series: "us-core-cpi", from: dayOf(FIRST_CORE_YEAR) },
];

const SERIES = new Map(INDEXES.map(({ code, series }) => [code, series]));

export const SEASONALLY_ADJUSTED =
  "a seasonally adjusted index; riskfree needs the unadjusted one (CUUR0000SA0, or CPIAUCNS at FRED)";

export interface BlsRow {
  readonly id: string;
  readonly year: string;
  readonly period: string;
  readonly value: string;
  readonly line?: number;
}

/** The API, the flat file and the workbook all come down to such rows. */
export function readBlsRows(rows: readonly BlsRow[]): Reading {
  const reading = new Reading();
  for (const { id, year, period, value, line } of rows) {
    const series = SERIES.get(id.toUpperCase());
    if (!series) reading.skip(/^CUSR/i.test(id) ? SEASONALLY_ADJUSTED : "another BLS series", line);
    else if (/^(M13|S0[1-3])$/i.test(period)) reading.skip("an annual or half-year average", line);
    else if (/^[12]\d{3}(\.0+)?$/.test(year) && /^M(0[1-9]|1[0-2])$/i.test(period))
      reading.addCell(series, dayOf(Number(year), Number(period.slice(1))), value, line);
    else throw rowProblem({ line }, `${quoted(`${year} ${period}`)} is not a year and month`);
  }
  return reading;
}
