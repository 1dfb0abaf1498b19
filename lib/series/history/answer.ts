import { z } from "zod";
import { splitDifference } from "@/lib/catalog/difference-ids";
import { isReturn, type SeriesInfo } from "@/lib/catalog/series-info";
import { itemAt, unique } from "@/lib/core/arrays";
import { invalid, quoted, unavailable } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { choiceSchema, firstDaySchema, lastDaySchema, textSchema } from "@/lib/parameters/schemas";
import type { Snapshot } from "@/lib/store/reader";
import { formatList, FREQUENCIES, type Frequency, isByDay, longestFrequency, PERIOD_NAMES } from "@/lib/text/format";
import { warningFields, type WithWarnings } from "@/lib/warnings/reply";
import type { Warning } from "@/lib/warnings/warning";
import { caveatsOf, storedInputs } from "../derived";
import { creditFor, describeSeries } from "../describe";
import { bundledDays, loadSeries, seriesPeriods, sliceByDate } from "../load";
import { periodEnd, periodStart } from "../periods/summarise";
import { warningsOver } from "../quality/flagged";
import { AFTER_ALL_DAYS } from "../stored-days";
import { thinned } from "./downsample";
import { findGaps, type Gap } from "./gaps";

const MAX_POINTS = 100_000;

function parsePoints(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 2 && Number(text) <= MAX_POINTS) return Number(text);
  throw invalid(`${quoted(text)} is not a whole number from 2 to ${MAX_POINTS}.`);
}

export const historyQuery = z.object({
  from: firstDaySchema.optional().describe("The first day, month or year."),
  to: lastDaySchema
    .optional()
    .describe(
      "The last day, month or year. A month's or a year's figure is of its whole period, even where that ends later.",
    ),
  frequency: choiceSchema(["daily", "monthly", "annual"])
    .optional()
    .describe("Default: the series' own. For a step, daily gives every day."),
  aggregate: choiceSchema(["mean", "last"])
    .default("mean")
    .describe("What stands for a month or a year. Returns are compounded either way."),
  points: textSchema(parsePoints)
    .optional()
    .describe(
      `Thin to at most so many (2 to ${MAX_POINTS}), keeping highs, lows, ends and gaps. CSV is never thinned.`,
    ),
});
export type HistoryQuery = z.output<typeof historyQuery>;

const observationSchema = z.object({
  date: z.string(),
  value: z.number(),
  count: z.number().optional().describe("Observations in the month or year."),
  partial: z.boolean().optional().describe("The data cover only part of the month or year."),
});
export type HistoryPoint = z.infer<typeof observationSchema>;

export const historySchema = z.object({
  id: z.string(),
  title: z.string(),
  unit: z.string(),
  frequency: z.enum(FREQUENCIES).describe("A step lists the range's first day, each change and the last known day."),
  source: z.string(),
  notes: z.array(z.object({ date: z.string().optional(), text: z.string() })).readonly(),
  gaps: z
    .array(z.object({ after: z.string(), before: z.string() }))
    .describe("The observations on either side of each stretch without data."),
  bundled: z
    .object({ first: z.string(), last: z.string(), count: z.int(), all: z.boolean() })
    .nullable()
    .describe("The values in this range that came with riskfree, not from a sync or an import."),
  ...warningFields,
  observations: z.array(observationSchema).readonly(),
});
export type HistoryAnswer = WithWarnings<z.infer<typeof historySchema>>;

/** The whole series at a frequency, with its gaps. Any range is then a slice of it. */
function atFrequency(
  store: Snapshot,
  info: SeriesInfo,
  frequency: Frequency,
  aggregate: HistoryQuery["aggregate"],
): { all: readonly HistoryPoint[]; gaps: Gap[] } {
  const all =
    isByDay(frequency) || frequency === info.frequency
      ? loadSeries(store, info.id)
      : store.cached(`history ${info.id} ${frequency} ${aggregate}`, () =>
          seriesPeriods(store, info.id, frequency === "annual" ? "annual" : "monthly").map(
            ({ start, mean, last, count, partial }) => ({
              date: start,
              value: aggregate === "mean" || isReturn(info) ? mean : last.value,
              count,
              partial,
            }),
          ),
        );
  return { all, gaps: store.cached(`gaps ${info.id} ${frequency}`, () => findGaps(info, all, frequency)) };
}

function bundledWithin(
  store: Snapshot,
  id: string,
  from: Day | undefined,
  to: Day | undefined,
): HistoryAnswer["bundled"] {
  const days = bundledDays(store, id).filter((day) => from !== undefined && day >= from && day <= (to ?? day));
  if (days.length === 0) return null;
  const all = days.length === sliceByDate(loadSeries(store, id), from, to).length;
  return { first: itemAt(days, 0), last: itemAt(days, -1), count: days.length, all };
}

function warningsFor(store: Snapshot, id: string, points: readonly HistoryPoint[], frequency: Frequency): Warning[] {
  const [first, last] = [points[0]?.date, points.at(-1)?.date];
  if (!first || !last) return [...caveatsOf(id)];
  return warningsOver(store, [id], first, periodEnd(last, frequency));
}

export function checkRange(from: Day | undefined, to: Day | undefined): void {
  if (from && to && from > to) throw invalid(`${from} comes after the end of the range, ${to}.`, "from");
}

function whyEmpty(store: Snapshot, id: string): string {
  const lacking = storedInputs(store, id).filter((input) => input !== id && !store.seriesIds().includes(input));
  if (lacking.length > 0) return `, since it has none of ${formatList(unique(lacking), "or")}`;
  const period = PERIOD_NAMES[describeSeries(id).frequency];
  return splitDifference(id) ? `, since its two series share no whole ${period}` : "";
}

export function checkHasValues(store: Snapshot, id: string): void {
  describeSeries(id);
  if (loadSeries(store, id).length > 0) return;
  throw unavailable(
    `The store has no values of ${id}${whyEmpty(store, id)}. /api/v1/series lists the series that have some.`,
  );
}

/** With every observation, and for a step every day. */
export function fullHistory(store: Snapshot, id: string, query: Omit<HistoryQuery, "points">): HistoryAnswer {
  const info = describeSeries(id);
  const { frequency = info.frequency } = query;
  checkRange(query.from, query.to);
  if (longestFrequency([frequency, info.frequency]) !== frequency)
    throw invalid(`${id} is ${info.frequency}, so it has no ${frequency} values.`, "frequency");
  checkHasValues(store, id);
  const whole = atFrequency(store, info, frequency, query.aggregate);
  const from = query.from && !isByDay(frequency) ? periodStart(query.from, frequency) : query.from;
  const observations = sliceByDate(whole.all, from, query.to);
  const [first = AFTER_ALL_DAYS, last = ""] = [observations[0]?.date, observations.at(-1)?.date];
  const gaps = whole.gaps.filter(({ after, before }) => after >= first && before <= last);
  return {
    id,
    title: info.title,
    unit: info.unit,
    frequency,
    source: creditFor([info], observations[0]?.date),
    notes: info.notes,
    gaps,
    bundled: bundledWithin(store, id, observations[0]?.date, query.to),
    warnings: warningsFor(store, id, observations, frequency),
    observations,
  };
}

export function answerHistory(store: Snapshot, id: string, query: HistoryQuery): HistoryAnswer {
  return thinned(fullHistory(store, id, query), query.points);
}
