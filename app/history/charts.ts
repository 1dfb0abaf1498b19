import { DEFAULT_MARKET, MARKETS } from "@/lib/catalog/markets";
import { splitDifference } from "@/lib/catalog/difference-ids";
import { isReturn, type SeriesInfo, type SeriesNote, shownDecimals } from "@/lib/catalog/series-info";
import { type ChartSpec, type Tone, TONES } from "@/lib/charts/chart-spec";
import { unitAxis } from "@/lib/charts/line-charts";
import { seriesLine } from "@/lib/charts/series-line";
import { groupBy, itemAt, unique } from "@/lib/core/arrays";
import { type Day, dayNumber, endOfMonth, yearOf } from "@/lib/finance/days";
import { FIRST_TRUE_MONTHLY_YIELD, SHILLER_NOTE } from "@/lib/publishers/shiller";
import { creditFor, describeSeries } from "@/lib/series/describe";
import type { HistoryAnswer, HistoryQuery } from "@/lib/series/history/answer";
import type { HistoryCutoff } from "@/lib/series/history/as-of";
import { thinned } from "@/lib/series/history/downsample";
import { describeValue } from "@/lib/series/table/answer";
import type { Snapshot } from "@/lib/store/reader";
import { formatList, PERIOD_NAMES, writePeriod } from "@/lib/text/format";
import { describeWarning, distinctWarnings } from "@/lib/warnings/warning";
import { EVERY_POINT, linesAddress } from "./lines/address";

/** About the widest chart's width in pixels. */
const CHART_POINTS = 1000;

/** Nominal, real and inflation take their own colours. A second of a kind takes a neutral one while any is left. */
function tonesFor(series: readonly SeriesInfo[]): Tone[] {
  const own = series.map(({ quantity }, index) =>
    quantity !== "other" && series.findIndex((other) => other.quantity === quantity) === index ? quantity : undefined,
  );
  const spare = [...TONES.slice(3), ...TONES.slice(0, 3)].filter((tone) => !own.some((taken) => taken === tone));
  return own.map((tone) => tone ?? spare.shift() ?? "slate");
}

function recessionBands(from: number, to: number): [number, number][] {
  return (MARKETS[DEFAULT_MARKET].recessions ?? [])
    .map(({ peak, trough }): [number, number] => [
      Math.max(from, dayNumber(endOfMonth(peak))),
      Math.min(to, dayNumber(endOfMonth(trough))),
    ])
    .filter(([start, end]) => start < end);
}

function notesInRange(info: SeriesInfo, from: Day, to: Day): SeriesNote[] {
  return info.notes.filter((note) =>
    note === SHILLER_NOTE ? from < FIRST_TRUE_MONTHLY_YIELD : !note.date || (note.date >= from && note.date <= to),
  );
}

/** The legend names several series, so their title says where and when. */
function titleOf(group: readonly HistoryAnswer[], span: readonly [Day, Day]): string {
  if (group.length === 1) return itemAt(group, 0).title;
  const sides = group.flatMap(({ id }) => splitDifference(id) ?? id);
  const markets = unique(sides.map((id) => MARKETS[describeSeries(id).market].name));
  return `${formatList(markets)}, ${unique(span.map(yearOf)).join(" to ")}`;
}

/** A month's return and a year's are unlike things. */
function unitOf(history: HistoryAnswer): string {
  return isReturn(history) ? `percent for the ${PERIOD_NAMES[history.frequency]}` : history.unit;
}

function startOf(group: readonly HistoryAnswer[]): Day {
  return itemAt(group.map(({ observations }) => itemAt(observations, 0).date).sort(), 0);
}

/** On the page, the controls say this. */
function periodNote(group: readonly HistoryAnswer[], aggregate: HistoryQuery["aggregate"]): string[] {
  const combined = group.filter(({ id, frequency }) => frequency !== describeSeries(id).frequency);
  const values = combined.map(({ id, frequency }) => describeValue(describeSeries(id), frequency, aggregate));
  const partial = combined.flatMap(({ observations, frequency }) =>
    observations.flatMap(({ date, partial: isPartial }) => (isPartial ? writePeriod(date, frequency) : [])),
  );
  return [
    ...(values.length > 0 ? [`Each point is ${formatList(unique(values), "or")}.`] : []),
    ...(partial.length > 0 ? [`Part of the period only: ${formatList(unique(partial))}.`] : []),
  ];
}

export interface HistoryCharts {
  /** One for each unit, so that unlike things never share an axis. */
  readonly charts: readonly ChartSpec[];
  /** For each chart, where every point of it and of the others is, if any line is thinned. */
  readonly allPointsUrl: readonly (string | undefined)[];
  /** The charts mark them by number. */
  readonly notes: readonly SeriesNote[];
}

export function historyCharts(
  store: Snapshot,
  shown: readonly HistoryAnswer[],
  range: Omit<HistoryQuery, "points"> & HistoryCutoff,
  span: readonly [Day, Day],
  maxPoints = CHART_POINTS,
): HistoryCharts {
  const domain = [dayNumber(span[0]) - (span[0] === span[1] ? 1 : 0), dayNumber(span[1])] as const;
  const infos = shown.map(({ id }) => describeSeries(id));
  const tones = tonesFor(infos);
  const notes = unique(infos.flatMap((info) => notesInRange(info, ...span))).sort((a, b) =>
    (a.date ?? "").localeCompare(b.date ?? ""),
  );
  const groups = groupBy(shown, unitOf);
  const charts = [...groups].map(([unit, group]): ChartSpec => {
    const [start, ownNotes] = [startOf(group), unique(group.flatMap((history) => history.notes))];
    const marked = notes.flatMap((note, index) => {
      const { date = "", text } = note;
      return date >= start && date <= span[1] && ownNotes.includes(note)
        ? { label: String(index + 1), date, text }
        : [];
    });
    return {
      title: titleOf(group, span),
      source: creditFor(
        group.map(({ id }) => describeSeries(id)),
        start,
      ),
      x: { kind: "time", label: "Date", domain },
      y: { ...unitAxis(unit), decimals: shownDecimals({ unit }) },
      lines: group.map((history) =>
        seriesLine(thinned(history, maxPoints), history.title, itemAt(tones, shown.indexOf(history))),
      ),
      bands: recessionBands(...domain),
      marks: marked.map(({ label, date }) => ({ x: dayNumber(date), label })),
      picture: {
        notes: [
          ...periodNote(group, range.aggregate),
          ...ownNotes.flatMap(({ date, text }) => (date ? [] : text)),
          ...marked.map(({ label, text }) => `${label}. ${text}`),
          ...distinctWarnings(group.flatMap(({ warnings }) => warnings)).map(describeWarning),
        ],
      },
    };
  });
  const isThinned = shown.some(({ observations }) => observations.length > maxPoints);
  const allPointsUrl = [...groups.values()].map((group) => {
    const inOrder = unique([...group, ...[...groups.values()].flat()]).map(({ id }) => id);
    return isThinned ? linesAddress(store, inOrder, { ...range, points: EVERY_POINT }) : undefined;
  });
  return { charts, allPointsUrl, notes };
}
