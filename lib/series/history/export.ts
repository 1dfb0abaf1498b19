import type { Snapshot } from "@/lib/store/reader";
import { type CsvCell, toCsv } from "@/lib/text/csv";
import type { Warning } from "@/lib/warnings/warning";
import { derivedSeries } from "../derived";
import { describeSeries, providerOn } from "../describe";
import { ORIGIN_NAMES } from "../evidence";
import { loadSeries } from "../load";
import { warningsOver } from "../quality/flagged";
import { expandPatterns } from "../table/patterns";
import { checkHasValues } from "./answer";

function rowsOf(store: Snapshot, id: string): CsvCell[][] {
  if (derivedSeries(id))
    return loadSeries(store, id).map(({ date, value }) => [id, date, value, "riskfree", "derived"]);
  const info = describeSeries(id);
  return store
    .storedValues(id)
    .map(({ date, value, origin }) => [id, date, value, providerOn(info, date), ORIGIN_NAMES[origin]]);
}

/** The named series, or else all that are stored, as pieces of one CSV that `riskfree import` reads back. */
export function exportCsv(store: Snapshot, named: readonly string[]): { pieces: string[]; warnings: Warning[] } {
  const ids = named.length > 0 ? expandPatterns(store, named) : store.seriesIds();
  if (named.length > 0) for (const id of ids) checkHasValues(store, id);
  const header = toCsv([["series", "date", "value", "source", "origin"]]);
  return { pieces: [header, ...ids.map((id) => toCsv(rowsOf(store, id)))], warnings: warningsOver(store, ids) };
}
