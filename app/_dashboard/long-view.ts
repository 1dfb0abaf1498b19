import type { SeriesChartProps } from "@/app/_components/chart/series-chart";
import { splitTenor } from "@/lib/catalog/tenors";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { PERCENT_A_YEAR } from "@/lib/charts/sampled";
import { seriesLine } from "@/lib/charts/series-line";
import { utcDay } from "@/lib/clock";
import {
  addDays,
  type Day,
  dayNumber,
  dayOf,
  daysBetween,
  monthsBetween,
  startOfMonth,
  yearOf,
} from "@/lib/finance/days";
import { realRate } from "@/lib/finance/inflation";
import { DAYS_PER_YEAR, lengthInYears } from "@/lib/finance/terms";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { itemAt, unique } from "@/lib/lists";
import { optional } from "@/lib/refusal";
import { creditFor, describeSeries, findSeries } from "@/lib/series/describe";
import { answerHistory } from "@/lib/series/history";
import { latestInflation } from "@/lib/series/latest";
import { between, loadSeries, seriesPeriods } from "@/lib/series/load";
import { inflationOver } from "@/lib/series/period-inflation";
import { longestTenYear } from "@/lib/series/period-tables";
import { spanSummary } from "@/lib/series/periods";
import { type Range, RANGES, rangeStart } from "@/lib/series/ranges";
import { storedTenors } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { formatNumber, formatTenor } from "@/lib/text/format";
import { href, type Parameters } from "@/lib/text/typed";
import type { Focus } from "./overview";

export const SINCE_1970 = "1970";
const POINTS = 420;
/** With fewer daily values than this, the monthly history says more. */
const FEWEST_DAYS = 30;

export interface LongView {
  readonly tenor: string;
  readonly range: string;
  /** The year in which the whole history starts. */
  readonly firstYear: number;
  /** Without its points, which the browser fetches. */
  readonly chart: Pick<SeriesChartProps, "spec" | "addresses" | "version">;
  /** The series of the nominal line, whose decades these are. */
  readonly series: string;
  readonly decades: readonly {
    readonly decade: number;
    readonly mean: number;
    readonly real: number | null;
    readonly part?: string;
  }[];
  readonly historyState: Parameters;
  /** The series on screen that a feed could follow. */
  readonly followed: readonly string[];
}

function decadesOf(store: Snapshot, id: string, to: Day | undefined, pricesTo: Day | undefined): LongView["decades"] {
  const whole = seriesPeriods(store, id, "decade").filter(({ last }) => to === undefined || last.date <= to);
  const after = whole.length > 0 ? addDays(itemAt(whole, -1).last.date, 1) : undefined;
  const rest = to === undefined ? [] : between(loadSeries(store, id), after, to);
  const running = rest.length > 0 ? [spanSummary(rest)] : [];
  return [...whole, ...running].map(({ first, last, mean }) => {
    const inflation = inflationOver(
      store,
      describeSeries(id).market,
      first.date,
      pricesTo && pricesTo < last.date ? pricesTo : last.date,
    );
    const [from, until] = [yearOf(first.date), yearOf(last.date)];
    const real = inflation === null ? null : toPercent(realRate(fromPercent(mean), fromPercent(inflation)));
    return {
      decade: from - (from % 10),
      mean,
      real,
      part: until - from < 9 ? unique([from, until]).join("–") : undefined,
    };
  });
}

/** History is of published figures, so a term between tenors shows the nearest one. A past day shows nothing later. */
export function longView(store: Snapshot, { market, term, date, state }: Focus): LongView | undefined {
  const wanted = "years" in term ? term.years : daysBetween(date ?? utcDay(store.now), term.maturity) / DAYS_PER_YEAR;
  const [nearest] = storedTenors(store, market.curve).toSorted(
    (a, b) => Math.abs(a.years - wanted) - Math.abs(b.years - wanted),
  );
  if (!nearest) return undefined;
  const daily = between(loadSeries(store, nearest.series), undefined, date);
  const longest =
    nearest.years === 10 || daily.length < FEWEST_DAYS ? longestTenYear(store, market.id) : nearest.series;
  const [first] = loadSeries(store, longest);
  const end = date ?? daily.at(-1)?.date;
  if (!first || !end || first.date > end) return undefined;

  const range =
    [...RANGES, SINCE_1970].find((each) => each === state.range) ??
    (end < "1980" || first.date > "1970" ? "all" : SINCE_1970);
  const start = range === SINCE_1970 ? dayOf(1970) : (rangeStart(range as Range, end) ?? first.date);
  const from = start > first.date && start <= end ? start : first.date;
  const isDaily = monthsBetween(from, end) <= 120 && between(daily, from, end).length >= FEWEST_DAYS;
  // The month that holds a past day also holds later ones.
  const lastMonth = date && addDays(startOfMonth(date), -1);
  const pricesTo = date && optional(() => latestInflation(store, market.id, date).date);
  const tenor = isDaily ? nearest.tenor : (splitTenor(longest)?.tenor ?? nearest.tenor);
  const frequency = isDaily ? undefined : "monthly";
  const wantedLines = [
    {
      id: `${market.id}-${market.priceIndex ? "long-inflation" : "cpi-yoy"}`,
      label: "Inflation",
      tone: "inflation",
      to: date && (pricesTo ?? from),
    },
    { id: `${market.realCurve}-${tenor}`, label: "Real", tone: "real", to: isDaily ? date : lastMonth },
    { id: isDaily ? nearest.series : longest, label: "Nominal", tone: "nominal", to: isDaily ? date : lastMonth },
  ] as const;
  const found = wantedLines.flatMap(({ id, label, tone, to }) => {
    const history = optional(() => answerHistory(store, id, { from, to, frequency, aggregate: "mean" }));
    if (!history?.observations.length) return [];
    const address = href(`/api/v1/series/${id}`, { from, to, frequency, points: String(POINTS) });
    return [{ id, address, line: seriesLine({ ...history, observations: [], gaps: [] }, label, tone) }];
  });
  if (found.length === 0) return undefined;

  const today = tenor === nearest.tenor ? daily.at(-1) : undefined;
  const spec: ChartSpec = {
    title: `The ${formatTenor(lengthInYears(tenor) ?? 10)} ${market.benchmark} yield and inflation`,
    source: creditFor(
      found.map(({ id }) => describeSeries(id)),
      from,
    ),
    x: { kind: "time", label: "Date" },
    y: PERCENT_A_YEAR,
    lines: found.map(({ line }) => line),
    marks:
      today && today.date >= from
        ? [{ x: dayNumber(today.date), y: today.value, label: formatNumber(today.value) }]
        : [],
  };
  const chart = { spec, addresses: found.map(({ address }) => address), version: store.version() };
  const decades = decadesOf(store, longest, lastMonth, pricesTo).slice(range === "all" ? 0 : -6);
  const tenors = [`${market.realCurve}-${nearest.tenor}`, `${market.id}-breakeven-${nearest.tenor}`];
  const hasReal = storedTenors(store, market.realCurve ?? "").some((real) => real.tenor === nearest.tenor);
  const followed = [nearest.series, ...(hasReal ? tenors : []), `${market.id}-cpi-yoy`].filter(findSeries);
  const historyState = {
    series: found
      .map(({ id }) => id)
      .reverse()
      .join(),
    from,
    to: date,
    frequency,
  };
  return { tenor, range, firstYear: yearOf(first.date), chart, series: longest, decades, historyState, followed };
}
