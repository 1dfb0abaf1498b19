import { unique } from "@/lib/core/arrays";
import type { Snapshot } from "@/lib/store/reader";
import { type CsvCell, toCsv } from "@/lib/text/csv";
import type { Warning } from "@/lib/warnings/warning";
import { derivedSeries } from "../derived";
import { describeSeries, parseSeriesId, providerOn } from "../describe";
import { ORIGIN_NAMES } from "../evidence";
import { loadSeries } from "../load";
import { warningsOver } from "../quality/flagged";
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
  for (const id of named) checkHasValues(store, id);
  const ids = named.length > 0 ? unique(named.map(parseSeriesId)) : store.seriesIds();
  const header = toCsv([["series", "date", "value", "source", "origin"]]);
  return { pieces: [header, ...ids.map((id) => toCsv(rowsOf(store, id)))], warnings: warningsOver(store, ids) };
}
