import { z } from "zod";
import { isReturn, type SeriesInfo } from "@/lib/catalog/series-info";
import { firstOfEach, unique } from "@/lib/core/arrays";
import { invalid } from "@/lib/core/refusal";
import { textSchema } from "@/lib/parameters/schemas";
import { MAX_TEXT_LENGTH } from "@/lib/parameters/text";
import type { Snapshot } from "@/lib/store/reader";
import { formatList, type Frequency, isByDay, longestFrequency, PERIOD_NAMES } from "@/lib/text/format";
import { warningFields, withSentences, type WithWarnings } from "@/lib/warnings/reply";
import { distinctWarnings, type Warning } from "@/lib/warnings/warning";
import { describeSeries } from "../describe";
import { type HistoryAnswer, historyQuery, historySchema } from "../history/answer";
import { historyAsOf } from "../history/as-of";
import { type Grid, gridOf, gridRows } from "./grid";
import { expandPatterns } from "./patterns";

const MAX_SERIES = 100;

function parseList(text: string): string[] {
  const typed = text.split(",").flatMap((each) => each.trim() || []);
  if (typed.length === 0) throw invalid("It names no series.");
  return typed;
}

export const tableQuery = z.object({
  series: textSchema(parseList, MAX_SERIES * MAX_TEXT_LENGTH).describe(
    `Up to ${MAX_SERIES} series, separated by commas: ids, FRED's ids, or patterns such as us-par-* and *-long-10y. us-spread-5y-30y is the longer of any two tenors less the shorter, and A-minus-B is the difference of any two series in percent.`,
  ),
  from: historyQuery.shape.from,
  to: historyQuery.shape.to.describe("The last day, month or year. Nothing after it enters a mean."),
  frequency: historyQuery.shape.frequency.describe("Needed where the series' own differ."),
  aggregate: historyQuery.shape.aggregate,
});
export type TableQuery = z.output<typeof tableQuery>;
type Aggregate = TableQuery["aggregate"];

const columnSchema = historySchema
  .pick({ id: true, title: true, unit: true, frequency: true, source: true, notes: true, bundled: true })
  .extend({
    compounding: z.string().optional(),
    value: z.string().describe("What one value is, such as the mean of a month."),
    first: z.string().nullable(),
    last: z.string().nullable(),
    partial: z.array(z.string()).describe("The months or years that its data cover only in part."),
  });
export type TableColumn = z.infer<typeof columnSchema>;

export const tableSchema = z.object({
  columns: z.array(z.string()).describe("date, and then the ids."),
  rows: z
    .array(z.array(z.union([z.string(), z.number(), z.null()])))
    .describe("Oldest first: a date, and a value for each series or null. A month or a year is dated its first day."),
  series: z.array(columnSchema).describe("What each column after the date is, and whose figures it holds."),
  ...warningFields,
});
export type SeriesTable = Omit<WithWarnings<z.infer<typeof tableSchema>>, "rows"> & { readonly grid: Grid };

export function describeValue(info: SeriesInfo, frequency: Frequency, aggregate: Aggregate): string {
  const period = PERIOD_NAMES[frequency];
  if (isByDay(frequency) || frequency === info.frequency) return `the ${period}'s own`;
  return isReturn(info)
    ? `the ${period}'s compounded return`
    : `the ${period}'s ${aggregate === "last" ? "last value" : "mean"}`;
}

function columnOf(history: HistoryAnswer, aggregate: Aggregate): TableColumn {
  const { id, title, unit, frequency, source, notes, bundled, observations } = history;
  const [first = null, last = null] = [observations[0]?.date, observations.at(-1)?.date];
  const partial = observations.filter((point) => point.partial).map(({ date }) => date);
  const info = describeSeries(id);
  const [compounding, value] = [info.compounding, describeValue(info, frequency, aggregate)];
  return { id, title, unit, frequency, compounding, value, source, first, last, partial, bundled, notes };
}

/** What a CSV's cells cannot show. */
function columnWarnings(columns: readonly TableColumn[]): Warning[] {
  const empty = columns.filter(({ first }) => first === null).map(({ id }) => id);
  const partial = columns.flatMap(({ id, frequency, partial: dates }) =>
    dates.map((date) => ({ id, frequency, date })),
  );
  const newest = partial.sort((a, b) => b.date.localeCompare(a.date))[0];
  const bundled = columns.filter((column) => column.bundled?.all && isByDay(column.frequency)).map(({ id }) => id);
  const warnings: Warning[] = [];
  if (bundled.length > 0) warnings.push({ code: "starter-only", ids: bundled });
  if (empty.length > 0) warnings.push({ code: "empty-columns", ids: empty });
  if (newest) warnings.push({ code: "partial-periods", count: partial.length, ...newest });
  return warnings;
}

/** A column for each history, and a row for each date that any of them has. */
export function tableOf(histories: readonly HistoryAnswer[], aggregate: Aggregate): SeriesTable {
  const series = histories.map((history) => columnOf(history, aggregate));
  return {
    columns: ["date", ...histories.map(({ id }) => id)],
    grid: gridOf(histories),
    series,
    warnings: [...distinctWarnings(histories.flatMap(({ warnings }) => warnings)), ...columnWarnings(series)],
  };
}

/** The shortest periods by which all of them can be given, where their own differ. */
export function commonFrequency(series: readonly { frequency: Frequency }[]): "monthly" | "annual" | undefined {
  const longest = longestFrequency(series.map(({ frequency }) => frequency));
  return isByDay(longest) || series.every(({ frequency }) => frequency === longest) ? undefined : longest;
}

function checkOneFrequency(series: readonly SeriesInfo[]): void {
  const common = commonFrequency(series);
  if (!common) return;
  const examples = firstOfEach(series, ({ frequency }) => PERIOD_NAMES[frequency]).map(
    ({ id, frequency }) => `${id} is by ${PERIOD_NAMES[frequency]}`,
  );
  const choices = formatList(unique([common, "annual"]), "or");
  throw invalid(`The series mix frequencies: ${formatList(examples)}. Set frequency to ${choices}.`, "frequency");
}

export function answerTable(store: Snapshot, { series, ...range }: TableQuery): SeriesTable {
  const ids = expandPatterns(store, series);
  if (ids.length > MAX_SERIES)
    throw invalid(`That is ${ids.length} series, and a table takes at most ${MAX_SERIES}. Ask for fewer.`, "series");
  if (!range.frequency) checkOneFrequency(ids.map(describeSeries));
  return tableOf(
    ids.map((id) => historyAsOf(store, id, range)),
    range.aggregate,
  );
}

export function replyToTable({ columns, grid, ...rest }: SeriesTable): z.infer<typeof tableSchema> {
  return withSentences({ columns, rows: gridRows(grid), ...rest });
}
