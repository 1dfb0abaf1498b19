import { z } from "zod";
import { DEFAULT_MARKET, MARKETS } from "@/lib/catalog/markets";
import { textSchema } from "@/lib/parameters/schemas";
import { alertQuery, answerAlerts } from "@/lib/rates/alerts";
import { availableSeries, seriesEntry, seriesEntrySchema } from "@/lib/series/available";
import { describeSeries, parseSeriesId } from "@/lib/series/describe";
import { answerHistory, historyQuery, historySchema } from "@/lib/series/history/answer";
import { type Asset, ASSETS, type Earnings, earningsSchema } from "@/lib/series/periods/earnings";
import {
  answerDecades,
  answerYears,
  decadesSchema,
  type PeriodTable,
  type PeriodQuery,
  periodQuery,
  yearsSchema,
} from "@/lib/series/periods/tables";
import { searchSeries } from "@/lib/series/search";
import type { Snapshot } from "@/lib/store/reader";
import { type CsvCell, recordsToCsv, toCsv } from "@/lib/text/csv";
import { capitalised } from "@/lib/text/format";
import { withSentences } from "@/lib/warnings/reply";
import { atomFeed } from "./atom";
import { type Content, defineOperation, type Operation } from "./operation";

export const SERIES = defineOperation({
  name: "series",
  summary: "Every series that has values, or those that match some words",
  input: z.object({
    query: textSchema((text) => text)
      .optional()
      .describe(
        "Words of a title, a market or an id, such as Japan 10y, or two such with minus between them. The best match comes first.",
      ),
  }),
  handler(store, { query }) {
    const all = availableSeries(store);
    if (!query) return { series: all };
    return { series: searchSeries(all, query, DEFAULT_MARKET).flatMap(({ id }) => seriesEntry(store, id) ?? []) };
  },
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

const EARNINGS_FIELDS = earningsSchema.keyof().options;

function periodTable<Column extends string>(
  name: string,
  handler: (
    store: Snapshot,
    query: PeriodQuery,
  ) => PeriodTable<Record<NoInfer<Column>, CsvCell> & Record<Asset, Earnings | null>>,
  columns: readonly Column[],
  described: Pick<Operation, "summary" | "output">,
): Operation {
  function csv(store: Snapshot, query: PeriodQuery): Omit<Content, "type"> {
    const { series, rows, warnings } = handler(store, query);
    const assets = MARKETS[describeSeries(series).market].returns ? ASSETS : [];
    const text = toCsv([
      [...columns, ...assets.flatMap((asset) => EARNINGS_FIELDS.map((field) => asset + capitalised(field)))],
      ...rows.map((row) => [
        ...columns.map((column) => row[column]),
        ...assets.flatMap((asset) => EARNINGS_FIELDS.map((field) => row[asset]?.[field])),
      ]),
    ]);
    return { text, warnings, fileName: `${series}-${name}.csv` };
  }
  const [example, formats] = [{ series: "us-long-10y" }, { csv: { type: "text/csv", handler: csv } }];
  return defineOperation({ ...described, name, example, input: periodQuery, handler, toJson: withSentences, formats });
}

export const DECADES = periodTable(
  "decades",
  answerDecades,
  ["decade", "count", "mean", "min", "max", "inflation", "real", "partial"],
  {
    summary: "Each decade's mean, low, high, inflation and real rate, and what cash and bonds earned",
    output: decadesSchema,
  },
);

export const YEARS = periodTable(
  "years",
  answerYears,
  ["year", "mean", "end", "inflation", "real", "partial", "count"],
  {
    summary: "Each year's mean, year end, inflation and real rate, and what cash and bonds earned",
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
