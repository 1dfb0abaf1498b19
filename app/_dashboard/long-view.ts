import type { Followed } from "@/app/_components/alert-form";
import type { SeriesChartProps } from "@/app/_components/chart/series-chart";
import type { ChipLink } from "@/app/_components/url/chips";
import { EVERY_POINT, linesAddress } from "@/app/history/lines/address";
import type { Market, MarketId } from "@/lib/catalog/markets";
import { splitTenor } from "@/lib/catalog/tenors";
import type { ChartLine, ChartSpec, Tone } from "@/lib/charts/chart-spec";
import { PERCENT_A_YEAR } from "@/lib/charts/sampled";
import { seriesLine } from "@/lib/charts/series-line";
import { itemAt, unique } from "@/lib/core/arrays";
import { optional } from "@/lib/core/refusal";
import { addDays, type Day, dayNumber, dayOf, daysBetween, monthsBetween, yearOf } from "@/lib/finance/days";
import { realRate } from "@/lib/finance/inflation";
import { DAYS_PER_YEAR, lengthInYears } from "@/lib/finance/terms";
import { fromPercent, toPercent } from "@/lib/finance/units";
import type { TextParameters } from "@/lib/parameters/text";
import { utcDay } from "@/lib/runtime/clock";
import { creditFor, describeSeries, findSeries } from "@/lib/series/describe";
import { historyAsOf, lastDayOf } from "@/lib/series/history/as-of";
import { type Range, RANGES, rangeStart } from "@/lib/series/history/ranges";
import { latestInflation } from "@/lib/series/latest";
import { loadSeries, seriesPeriods, sliceByDate, valuesForMeans } from "@/lib/series/load";
import { inflationOver, inflationSeries } from "@/lib/series/periods/inflation";
import { spanSummary } from "@/lib/series/periods/summarise";
import { longestTenYear } from "@/lib/series/periods/tables";
import { nearestTenor, type StoredTenor, storedTenors } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { formatNumber, formatTenor } from "@/lib/text/format";
import { distinctWarnings, type Warning } from "@/lib/warnings/warning";
import type { DashboardQuery } from "./overview";

const SINCE_1970 = "1970";
/** With fewer daily values than this, the monthly history says more. */
const MIN_DAYS = 30;

export interface LongView {
  readonly title: string;
  readonly ranges: readonly ChipLink[];
  /** Without its points, which the browser fetches. */
  readonly chart: Pick<SeriesChartProps, "spec" | "address" | "allPointsUrl">;
  /** The series of the nominal line, whose decades these are. */
  readonly series: string;
  readonly decades: readonly {
    readonly decade: number;
    readonly mean: number;
    readonly real: number | null;
    readonly part?: string;
  }[];
  readonly historyState: TextParameters;
  /** The series on screen that a feed could follow. */
  readonly followed: readonly Followed[];
  readonly market: MarketId;
  readonly warnings: readonly Warning[];
}

function decadesOf(store: Snapshot, id: string, to: Day | undefined, pricesTo: Day | undefined): LongView["decades"] {
  const whole = seriesPeriods(store, id, "decade").filter(({ last }) => to === undefined || last.date <= to);
  const after = whole.length > 0 ? addDays(itemAt(whole, -1).last.date, 1) : undefined;
  const rest = to === undefined ? [] : sliceByDate(valuesForMeans(store, id), after, to);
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

function rangeLinks(chosen: string, firstYear: number): ChipLink[] {
  const ranges = [
    ...["1y", "5y", "20y"].map((each) => [each, each]),
    ...(firstYear < 1970 ? [[SINCE_1970, "Since 1970"]] : []),
    ["all", `Since ${firstYear}`],
  ];
  return ranges.map(([range = null, label = ""]) => ({
    label,
    changes: { range },
    current: range === chosen,
  }));
}

function followedAt(store: Snapshot, market: Market, { series, tenor }: StoredTenor): LongView["followed"] {
  const hasReal = storedTenors(store, market.realCurve ?? "").some((real) => real.tenor === tenor);
  const others = hasReal ? [`${market.realCurve}-${tenor}`, `${market.id}-breakeven-${tenor}`] : [];
  return [series, ...others, `${market.id}-cpi-yoy`].flatMap((id) => {
    const info = findSeries(id);
    return info ? [{ id, title: info.title, unit: info.unit }] : [];
  });
}

interface WantedLine {
  readonly id: string;
  readonly label: string;
  readonly tone: Tone;
}

/** The lines that have values, each without its points. */
function foundLines(
  store: Snapshot,
  wanted: readonly WantedLine[],
  range: { from: Day; date?: Day; frequency?: "monthly" },
): { id: string; line: ChartLine; warnings: readonly Warning[] }[] {
  return wanted.flatMap(({ id, label, tone }) => {
    const history = optional(() => historyAsOf(store, id, { ...range, aggregate: "mean" }));
    if (!history?.observations.length) return [];
    const line = seriesLine({ ...history, observations: [], gaps: [] }, label, tone);
    return [{ id, line, warnings: history.warnings }];
  });
}

/** A past day shows nothing later. */
export function longView(store: Snapshot, { market, term, date, state }: DashboardQuery): LongView | undefined {
  const years = "years" in term ? term.years : daysBetween(date ?? utcDay(store.now), term.maturity) / DAYS_PER_YEAR;
  const nearest = nearestTenor(store, market.curve, years);
  if (!nearest) return undefined;
  const daily = sliceByDate(loadSeries(store, nearest.series), undefined, date);
  const longest = nearest.years === 10 || daily.length < MIN_DAYS ? longestTenYear(store, market.id) : nearest.series;
  const [first] = loadSeries(store, longest);
  const end = date ?? daily.at(-1)?.date;
  if (!first || !end || first.date > end) return undefined;

  const range =
    [...RANGES, SINCE_1970].find((each) => each === state.range) ??
    (end < "1980" || first.date > "1970" ? "all" : SINCE_1970);
  const start = range === SINCE_1970 ? dayOf(1970) : (rangeStart(range as Range, end) ?? first.date);
  const from = start > first.date && start <= end ? start : first.date;
  const isDaily = monthsBetween(from, end) <= 120 && sliceByDate(daily, from, end).length >= MIN_DAYS;
  const lastMonth = lastDayOf(store, describeSeries(longest), { date });
  const pricesTo = date && optional(() => latestInflation(store, market.id, date).date);
  const tenor = isDaily ? nearest.tenor : (splitTenor(longest)?.tenor ?? nearest.tenor);
  const drawn = { from, date, frequency: isDaily ? undefined : ("monthly" as const) };
  const wanted: WantedLine[] = [
    { id: inflationSeries(market.id), label: "Inflation", tone: "inflation" },
    { id: `${market.realCurve}-${tenor}`, label: "Real", tone: "real" },
    { id: isDaily ? nearest.series : longest, label: "Nominal", tone: "nominal" },
  ];
  const found = foundLines(store, wanted, drawn);
  if (!found.some(({ line }) => line.tone === "nominal")) return undefined;

  const [ids, name] = [found.map(({ id }) => id), formatTenor(lengthInYears(tenor) ?? 10)];
  const today = tenor === nearest.tenor ? daily.at(-1) : undefined;
  const spec: ChartSpec = {
    title: `The ${name} ${market.benchmark} yield and inflation`,
    source: creditFor(ids.map(describeSeries), from),
    x: { kind: "time", label: "Date" },
    y: PERCENT_A_YEAR,
    lines: found.map(({ line }) => line),
    marks:
      today && today.date >= from
        ? [{ x: dayNumber(today.date), y: today.value, label: formatNumber(today.value) }]
        : [],
  };
  return {
    title: `The ${name} over time`,
    ranges: rangeLinks(range, yearOf(first.date)),
    chart: {
      spec,
      address: linesAddress(store, ids, drawn),
      allPointsUrl: linesAddress(store, ids, { ...drawn, points: EVERY_POINT }),
    },
    series: longest,
    decades: decadesOf(store, longest, lastMonth, pricesTo).slice(range === "all" ? 0 : -6),
    historyState: { market: market.id, series: ids.toReversed().join(), ...drawn },
    followed: followedAt(store, market, nearest),
    market: market.id,
    warnings: distinctWarnings(found.flatMap(({ warnings }) => warnings)),
  };
}
