import { MARKET_IDS } from "@/lib/catalog/markets";
import { unique } from "@/lib/core/arrays";
import { invalid, quoted } from "@/lib/core/refusal";
import { lengthInYears } from "@/lib/finance/terms";
import { fredIdOf } from "@/lib/publishers/fred/ids";
import type { Snapshot } from "@/lib/store/reader";
import { knownSeries, seriesEntry } from "../available";
import { describeSeries, parseSeriesId } from "../describe";

const TENOR = /-([\d.]+[dwmy])(?=-|$)/;

/** By market, then by family, and within that from the shortest term to the longest. */
function inOrderOfTerm(a: string, b: string): number {
  const marketOf = (id: string): number => MARKET_IDS.indexOf(describeSeries(id).market);
  const familyOf = (id: string): string => id.replace(TENOR, "");
  const termOf = (id: string): number => lengthInYears(TENOR.exec(id)?.[1] ?? "") ?? 0;
  const byFamily = familyOf(a) === familyOf(b) ? 0 : familyOf(a) < familyOf(b) ? -1 : 1;
  return marketOf(a) - marketOf(b) || byFamily || termOf(a) - termOf(b);
}

function matching(store: Snapshot, pattern: string): string[] {
  const pieces = pattern.split(/\*+/).map((piece) => piece.replace(/[^\w-]/g, "\\$&"));
  const shape = new RegExp(`^${pieces.join(".*")}$`, "i");
  const matchingBy = (nameOf: (id: string) => string | undefined): string[] =>
    knownSeries(store).filter((id) => shape.test(nameOf(id) ?? "") && seriesEntry(store, id));
  const own = matchingBy((id) => id);
  const found = own.length > 0 ? own : matchingBy(fredIdOf);
  if (found.length === 0) {
    const advice = "/api/v1/series lists the series that have values.";
    throw invalid(`The pattern ${quoted(pattern)} matches no series. ${advice}`, "series");
  }
  return found.sort(inOrderOfTerm);
}

/** Our ids for what was typed, each once and in that order. A `*` stands for any text in the id of a listed series. */
export function expandPatterns(store: Snapshot, typed: readonly string[]): string[] {
  return unique(unique(typed).flatMap((each) => (each.includes("*") ? matching(store, each) : parseSeriesId(each))));
}
