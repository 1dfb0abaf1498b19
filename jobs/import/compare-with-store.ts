import { itemAt } from "@/lib/core/arrays";
import type { LocatedValue, Reading } from "@/lib/files/reading";
import { rowProblem } from "@/lib/files/table";
import { type Day, type DaySpan, spanOf } from "@/lib/finance/days";
import { stepOn } from "@/lib/finance/steps";
import { describeSeries } from "@/lib/series/describe";
import type { Snapshot } from "@/lib/store/reader";
import type { StoredValue } from "@/lib/store/records";
import { decimalsOn, describeValue } from "../published-facts";

/** A website may round what its publisher's API gives in full. */
const ROUNDING = 0.0051;
/** A few differences from the starter may be revisions. More, in most of what overlaps, mean another series. */
const MAX_STARTER_DIFFERENCES = 2;

export interface Change extends LocatedValue {
  readonly from: number;
}

export interface Comparison {
  readonly added: LocatedValue[];
  readonly changed: Change[];
  /** Equal to the starter's figure, and from now on credited to the file. */
  readonly confirmed: LocatedValue[];
}

/** A policy rate has a value on each day for which it is known to have been in force. */
function storedValueFinder(store: Snapshot, series: string, span: DaySpan): (date: Day) => StoredValue | undefined {
  if (describeSeries(series).frequency === "step") {
    const steps = store.storedValues(series);
    // Between a user's own figures, a file may well know of more changes.
    return (date) => [stepOn(steps, date)].find((step) => step?.date === date || step?.origin === "publisher");
  }
  const byDay = new Map(store.storedValues(series, span).map((stored) => [stored.date, stored]));
  return (date) => byDay.get(date);
}

function compareSeries(store: Snapshot, values: readonly LocatedValue[], reading: Reading, into: Comparison): Change[] {
  const { series, date } = itemAt(values, 0);
  const tolerance = decimalsOn(describeSeries(series), date) === undefined ? ROUNDING : 0;
  const storedOn = storedValueFinder(store, series, spanOf(values));
  const withdrawn = new Set(store.withdrawnDays(series));
  const againstStarter: Change[] = [];
  for (const located of values) {
    const stored = storedOn(located.date);
    const agrees = stored !== undefined && Math.abs(stored.value - located.value) <= tolerance;
    if (withdrawn.has(located.date)) reading.skip("withdrawn by the publisher since", located.line);
    else if (!stored) into.added.push(located);
    else if (stored.origin === "publisher" && !agrees) {
      if (stored.revisedFrom !== located.value)
        throw rowProblem(located, `${describeValue(located)}, but the store holds ${stored.value} from the publisher`);
      reading.skip("revised by the publisher since", located.line);
    } else if (stored.origin === "publisher" || (stored.origin === "import" && stored.value === located.value)) {
      reading.skip("already in the store", located.line);
    } else if (stored.value === located.value) into.confirmed.push(located);
    else {
      const change = { ...located, from: stored.value };
      into.changed.push(change);
      if (stored.origin === "starter" && !agrees) againstStarter.push(change);
    }
  }
  return againstStarter;
}

/** What a file would do to the store. Refuses one that contradicts what the store holds from the publisher. */
export function compareWithStore(
  store: Snapshot,
  bySeries: readonly (readonly LocatedValue[])[],
  reading: Reading,
): Comparison {
  const comparison: Comparison = { added: [], changed: [], confirmed: [] };
  const differences = bySeries.flatMap((values) => compareSeries(store, values, reading, comparison));
  if (differences.length > Math.max(MAX_STARTER_DIFFERENCES, comparison.confirmed.length)) {
    const first = itemAt(differences, 0);
    const suspicion = describeSeries(first.series).unit === "index" ? "a seasonally adjusted index" : "another series";
    throw rowProblem(
      first,
      `${describeValue(first)}, but ${first.from} was published, and ${differences.length - 1} more values differ. This may be ${suspicion}`,
    );
  }
  return comparison;
}
