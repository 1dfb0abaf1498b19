import { z } from "zod";
import { alertQuery, answerAlerts } from "@/lib/rates/alerts";
import { availableSeries, seriesEntrySchema } from "@/lib/series/available";
import { parseSeriesId } from "@/lib/series/describe";
import { answerHistory, historyQuery, historySchema } from "@/lib/series/history/answer";
import {
  answerDecades,
  answerYears,
  decadesSchema,
  type PeriodTable,
  type TableQuery,
  tableQuery,
  yearsSchema,
} from "@/lib/series/periods/tables";
import type { Snapshot } from "@/lib/store/reader";
import { type CsvCell, recordsToCsv } from "@/lib/text/csv";
import { withSentences } from "@/lib/warnings/reply";
import { atomFeed } from "./atom";
import { type Content, defineOperation, type Operation } from "./operation";

export const SERIES = defineOperation({
  name: "series",
  summary: "Every series that has values",
  input: z.object({}),
  handler: (store) => ({ series: availableSeries(store) }),
  output: z.object({ series: z.array(seriesEntrySchema) }),
});

const seriesId = z.string().transform(parseSeriesId).default("").describe("A series id, such as us-par-10y.");

export const HISTORY = defineOperation({
  name: "series/{id}",
  summary: "A series' observations, oldest first, with no entry for a gap",
  example: { id: "us-long-10y", from: "2000-01", frequency: "annual" },
  input: z.object({ id: seriesId, ...historyQuery.shape }),
  handler: (store, query) => answerHistory(store, query.id, query),
  output: historySchema,
  toJson: withSentences,
  formats: {
    csv: {
      type: "text/csv",
      handler(store, query) {
        const { id, observations, warnings } = answerHistory(store, query.id, { ...query, points: undefined });
        const ofPeriods = observations[0]?.count === undefined ? [] : (["count", "partial"] as const);
        return { text: recordsToCsv(["date", "value", ...ofPeriods], observations), warnings, fileName: `${id}.csv` };
      },
    },
  },
});

function periodTable<Column extends string>(
  name: string,
  handler: (store: Snapshot, query: TableQuery) => PeriodTable<Record<NoInfer<Column>, CsvCell>>,
  columns: readonly Column[],
  described: Pick<Operation, "summary" | "output">,
): Operation {
  function csv(store: Snapshot, query: TableQuery): Omit<Content, "type"> {
    const { series, rows, warnings } = handler(store, query);
    return { text: recordsToCsv(columns, rows), warnings, fileName: `${series}-${name}.csv` };
  }
  const [example, formats] = [{ series: "us-long-10y" }, { csv: { type: "text/csv", handler: csv } }];
  return defineOperation({ ...described, name, example, input: tableQuery, handler, toJson: withSentences, formats });
}

export const DECADES = periodTable(
  "decades",
  answerDecades,
  ["decade", "count", "mean", "min", "max", "inflation", "real", "partial"],
  {
    summary: "Each decade's mean, low, high, inflation and real rate",
    output: decadesSchema,
  },
);

export const YEARS = periodTable(
  "years",
  answerYears,
  ["year", "mean", "end", "inflation", "real", "partial", "count"],
  {
    summary: "Each year's mean, year end, inflation and real rate",
    output: yearsSchema,
  },
);

export const FEED = defineOperation({
  name: "feed",
  summary: "An Atom feed of a market's new curves, or of the times that a series crossed a level or moved",
  example: { series: "us-par-10y", move: "5" },
  input: alertQuery,
  handler: answerAlerts,
  formats: {
    atom: {
      type: "application/atom+xml",
      handler: (store, query, { address = new URL("http://localhost") }) => ({
        text: atomFeed(answerAlerts(store, query), address, store.now),
      }),
    },
  },
});
