import { z } from "zod";
import { MARKET_IDS, MARKETS } from "@/lib/catalog/markets";
import { describeSeries, findSeries, SINGLE_SERIES_IDS, splitTenor } from "@/lib/catalog/series";
import type { SeriesInfo } from "@/lib/catalog/series-info";
import type { Day } from "@/lib/finance/days";
import { countWhile, itemAt, unique } from "@/lib/lists";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { storedTenors } from "./curve-day";
import { AFTER_ALL_DAYS, commonDayAfter, commonDayOnOrBefore } from "./date-rule";
import { derivationOf } from "./derived-series";
import { type PeriodLength, type PeriodSummary, summarise } from "./periods";

/** A stored or derived series, oldest first. */
export function loadSeries(store: Snapshot, id: string): readonly Observation[] {
  return store.cached(
    `series ${id}`,
    () => derivationOf(id)?.compute((input) => loadSeries(store, input), store) ?? store.observations(id),
  );
}

/** The days on which a series rests on the starter, oldest first. */
export function bundledDays(store: Snapshot, id: string): readonly Day[] {
  return store.cached(`bundled ${id}`, () => {
    const derivation = derivationOf(id);
    if (!derivation) return store.bundledDays(id);
    const daysOf = (input: string): readonly Day[] => bundledDays(store, input);
    const days = new Set(
      derivation.bundled?.((input) => loadSeries(store, input), daysOf) ?? derivation.needs.flatMap(daysOf),
    );
    return days.size === 0 ? [] : loadSeries(store, id).flatMap(({ date }) => (days.has(date) ? [date] : []));
  });
}

export function seriesPeriods(store: Snapshot, id: string, length: PeriodLength): readonly PeriodSummary[] {
  return store.cached(`periods ${length} ${id}`, () => summarise(describeSeries(id), loadSeries(store, id), length));
}

export function between<T extends Observation>(
  observations: readonly T[],
  from: Day | undefined,
  to: Day | undefined,
): T[] {
  const start = from === undefined ? 0 : countWhile(observations, ({ date }) => date < from);
  return observations.slice(
    start,
    countWhile(observations, ({ date }) => date <= (to ?? AFTER_ALL_DAYS)),
  );
}

export const seriesEntryReply = z.object({
  id: z.string(),
  title: z.string(),
  group: z.string(),
  market: z.enum(MARKET_IDS),
  unit: z.string(),
  frequency: z.enum(["daily", "monthly"]),
  derived: z.boolean().describe("Computed from other series, not published."),
  first: z.string(),
  last: z.string(),
});
export type SeriesEntry = z.infer<typeof seriesEntryReply>;

function storedInputs(id: string): string[] {
  return derivationOf(id)?.needs.flatMap(storedInputs) ?? [id];
}

/** Daily series are long, so their ends are found in the index and they are not computed just to be listed. */
function extentOf(store: Snapshot, { id, frequency }: SeriesInfo): [Day | undefined, Day | undefined] {
  if (frequency === "monthly") return [loadSeries(store, id)[0]?.date, loadSeries(store, id).at(-1)?.date];
  const { family, years = 0 } = splitTenor(id) ?? {};
  const tenors = storedTenors(store, MARKETS.us.curve);
  const spanning = [tenors.filter((tenor) => tenor.years <= years), tenors.filter((tenor) => tenor.years >= years)];
  const groups =
    family === "us-zero"
      ? spanning.map((side) => side.map(({ series }) => series))
      : storedInputs(id).map((input) => [input]);
  return [commonDayAfter(store, groups, ""), commonDayOnOrBefore(store, groups, AFTER_ALL_DAYS)];
}

function lengthOf(id: string): number {
  return splitTenor(id)?.years ?? Number(/-(\d+)w-/.exec(id)?.[1] ?? 1000);
}

/** Every series that has a value, the US first, and within a group by tenor. */
export function listSeries(store: Snapshot): readonly SeriesEntry[] {
  return store.cached("series list", () => {
    const tenorsOf = (family: string, as: string): string[] =>
      storedTenors(store, family).map(({ tenor }) => `${as}-${tenor}`);
    const treasury = [
      ["us-par", "us-par"],
      ["us-real", "us-real"],
      ["us-real", "us-breakeven"],
      ["us-par", "us-zero"],
    ].flatMap(([family = "", as = ""]) => tenorsOf(family, as));
    const stored = store
      .seriesIds()
      .filter((id) => !SINGLE_SERIES_IDS.includes(id))
      .sort((a, b) => lengthOf(a) - lengthOf(b));
    return unique([...treasury, ...stored, ...SINGLE_SERIES_IDS])
      .flatMap((id) => {
        const info = findSeries(id);
        const [first, last] = info ? extentOf(store, info) : [];
        if (!info || !first || !last) return [];
        const { title, group, market, unit, frequency } = info;
        return [{ id, title, group, market, unit, frequency, derived: derivationOf(id) !== undefined, first, last }];
      })
      .sort((a, b) => MARKET_IDS.indexOf(a.market) - MARKET_IDS.indexOf(b.market));
  });
}

export function newestOnOrBefore(store: Snapshot, id: string, date: Day = AFTER_ALL_DAYS): Observation | undefined {
  const observations = loadSeries(store, id);
  const count = countWhile(observations, (observation) => observation.date <= date);
  return count === 0 ? undefined : itemAt(observations, count - 1);
}
