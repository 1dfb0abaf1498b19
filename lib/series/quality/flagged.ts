import type { Day, DaySpan } from "@/lib/finance/days";
import type { Snapshot } from "@/lib/store/reader";
import type { JumpRecord, Observation } from "@/lib/store/records";
import { distinctWarnings, jumpWarnings, type Warning } from "@/lib/warnings/warning";
import { caveatsOf, derivedSeries, inputsOf } from "../derived";
import { loadSeries, sliceByDate } from "../load";
import { AFTER_ALL_DAYS } from "../stored-days";

const MAX_NAMED = 3;

/** Each stretch of a stored or derived series that rests on a lone jump. */
function flaggedSpans(store: Snapshot, id: string): readonly (DaySpan & { jump: JumpRecord })[] {
  return store.cached(`flagged ${id}`, () => {
    const derived = derivedSeries(id);
    if (!derived)
      return store.jumps().flatMap((jump) => (jump.series === id ? { jump, first: jump.date, last: jump.date } : []));
    return inputsOf(store, derived)
      .flatMap((input) =>
        flaggedSpans(store, input).flatMap(({ jump, ...days }) =>
          (derived.daysRestingOn?.(days, input) ?? [days]).map((span) => ({ ...span, jump })),
        ),
      )
      .filter(({ first, last }) => sliceByDate(loadSeries(store, id), first, last).length > 0);
  });
}

/** The lone jumps on which a series rests from one day to another. */
function jumpsBehind(store: Snapshot, id: string, from: Day = "", to: Day = AFTER_ALL_DAYS): JumpRecord[] {
  return flaggedSpans(store, id).flatMap(({ first, last, jump }) => (first <= to && last >= from ? jump : []));
}

/** For an answer that rests on a stretch of these series: their caveats, their newest jumps, and a count of the rest. */
export function warningsOver(store: Snapshot, ids: readonly string[], from?: Day, to?: Day): Warning[] {
  const jumps = ids.flatMap((id) => jumpsBehind(store, id, from, to)).sort((a, b) => b.date.localeCompare(a.date));
  const warnings = distinctWarnings(jumpWarnings(jumps));
  const more = warnings.length - MAX_NAMED;
  const named: Warning[] =
    more > 1 ? [...warnings.slice(0, MAX_NAMED), { code: "more-lone-jumps", count: more }] : warnings;
  return [...ids.flatMap(caveatsOf), ...named];
}

export function withoutFlagged<T extends Observation>(store: Snapshot, id: string, all: readonly T[]): readonly T[] {
  const spans = flaggedSpans(store, id);
  if (spans.length === 0) return all;
  return all.filter(({ date }) => !spans.some(({ first, last }) => date >= first && date <= last));
}
