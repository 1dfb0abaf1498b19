import { partitionPoint } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import { everyDayOf } from "@/lib/finance/steps";
import { withoutNoise } from "@/lib/finance/units";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { isByDay } from "@/lib/text/format";
import { derivedSeries, inputsOf } from "./derived";
import { describeSeries, findSeries } from "./describe";
import { type PeriodLength, type PeriodSummary, summarise, withoutLoneDays } from "./periods/summarise";
import { AFTER_ALL_DAYS } from "./stored-days";

/** A stored or derived series, oldest first. A policy rate has every calendar day, so its means are weighed by days. */
export function loadSeries(store: Snapshot, id: string): readonly Observation[] {
  return store.cached(`series ${id}`, () => {
    const computed = derivedSeries(id)?.formula((input) => loadSeries(store, input), store);
    // Otherwise a spread of zero could be 1e-16, and "rise above 0" in an alert.
    if (computed) return computed.map(({ date, value }) => ({ date, value: withoutNoise(value) }));
    return findSeries(id)?.frequency === "step" ? everyDayOf(store.observations(id)) : store.observations(id);
  });
}

/** The days on which a series rests on the starter, oldest first. */
export function bundledDays(store: Snapshot, id: string): readonly Day[] {
  return store.cached(`bundled ${id}`, () => {
    const derived = derivedSeries(id);
    if (!derived) return store.bundledDays(id);
    const daysOf = (input: string): readonly Day[] => bundledDays(store, input);
    const days = new Set(
      derived.bundled?.((input) => loadSeries(store, input), daysOf) ?? inputsOf(store, derived).flatMap(daysOf),
    );
    return days.size === 0 ? [] : loadSeries(store, id).flatMap(({ date }) => (days.has(date) ? [date] : []));
  });
}

export function valuesForMeans(store: Snapshot, id: string): readonly Observation[] {
  return withoutLoneDays(loadSeries(store, id), isByDay(describeSeries(id).frequency) ? bundledDays(store, id) : []);
}

/** Fewer than this are scattered dots, and no history. */
const MIN_VALUES = 10;

export function hasHistory(store: Snapshot, id: string, from?: Day, to?: Day): boolean {
  return loadSeries(store, id).length > 0 && sliceByDate(valuesForMeans(store, id), from, to).length >= MIN_VALUES;
}

export function seriesPeriods(store: Snapshot, id: string, length: PeriodLength): readonly PeriodSummary[] {
  return store.cached(`periods ${length} ${id}`, () =>
    summarise(describeSeries(id), valuesForMeans(store, id), length),
  );
}

export function sliceByDate<T extends Observation>(
  observations: readonly T[],
  from: Day | undefined,
  to: Day | undefined,
): T[] {
  const start = from === undefined ? 0 : partitionPoint(observations, ({ date }) => date < from);
  const end = partitionPoint(observations, ({ date }) => date <= (to ?? AFTER_ALL_DAYS));
  return observations.slice(start, end);
}

export function newestOnOrBefore(store: Snapshot, id: string, date: Day = AFTER_ALL_DAYS): Observation | undefined {
  const observations = loadSeries(store, id);
  return observations[partitionPoint(observations, (observation) => observation.date <= date) - 1];
}
