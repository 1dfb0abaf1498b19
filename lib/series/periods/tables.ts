import { z } from "zod";
import { DEFAULT_MARKET, type MarketId, MARKETS } from "@/lib/catalog/markets";
import type { SeriesInfo } from "@/lib/catalog/series-info";
import { recordOf } from "@/lib/core/arrays";
import { yearOf } from "@/lib/finance/days";
import { realRate } from "@/lib/finance/inflation";
import { fromPercent, type Percent, toPercent } from "@/lib/finance/units";
import { marketSchema, textSchema } from "@/lib/parameters/schemas";
import { FIRST_TRUE_MONTHLY_YIELD, SHILLER_NOTE } from "@/lib/publishers/shiller";
import type { Snapshot } from "@/lib/store/reader";
import { warningFields, type WithWarnings } from "@/lib/warnings/reply";
import { warningsFrom } from "@/lib/warnings/warning";
import { derivedSeries } from "../derived";
import { EXCESS_RETURN_NOTE } from "../derived/differences";
import { creditFor, describeSeries, findSeries, parseSeriesId } from "../describe";
import { checkHasValues } from "../history/answer";
import { loadSeries, seriesPeriods } from "../load";
import { warningsOver } from "../quality/flagged";
import { type Asset, ASSETS, type Earnings, earningsOver, earningsSchema } from "./earnings";
import { inflationInYear, inflationOver, longestInflation } from "./inflation";
import { periodEnd, type PeriodLength, type PeriodSummary } from "./summarise";

export const periodQuery = z.object({
  series: textSchema(parseSeriesId)
    .optional()
    .describe("A series id. Default: the market's longest 10-year history, which for the US is us-long-10y."),
  market: marketSchema.default(DEFAULT_MARKET).describe("Chooses the default series."),
});
export type PeriodQuery = z.output<typeof periodQuery>;

const rowFields = {
  count: z.number().describe("Observations behind the mean."),
  mean: z.number().describe("Of a series of returns, the compound rate a year."),
  inflation: z.number().nullable(),
  real: z
    .number()
    .nullable()
    .describe("Fisher of mean, as quoted, and inflation. Null unless the series is a nominal rate."),
  partial: z.boolean(),
  first: z.string(),
  last: z.string(),
  cash: earningsSchema
    .nullable()
    .describe("What bills earned in its whole years, whichever the series. Only in the US."),
  bonds: earningsSchema.nullable().describe("The same for 10-year bonds."),
};
const tableFields = {
  series: z.string(),
  title: z.string(),
  unit: z.string(),
  source: z.string(),
  ...warningFields,
};

export const decadesSchema = z.object({
  ...tableFields,
  rows: z.array(z.object({ decade: z.int(), ...rowFields, min: z.number(), max: z.number() })),
});
export const yearsSchema = z.object({
  ...tableFields,
  rows: z.array(
    z.object({
      year: z.int(),
      ...rowFields,
      end: z.number().describe("The year's last observation."),
      inflationMonths: z.int().describe("Months behind inflation."),
    }),
  ),
});
export type DecadeTable = WithWarnings<z.infer<typeof decadesSchema>>;
export type YearTable = WithWarnings<z.infer<typeof yearsSchema>>;
export type PeriodTable<Row> = Omit<DecadeTable, "rows"> & { rows: Row[] };
type CommonRow = Omit<z.infer<z.ZodObject<typeof rowFields>>, Asset>;

export function longestTenYear(store: Snapshot, market: MarketId): string {
  const monthly = `${market}-long-10y`;
  return loadSeries(store, monthly).length > 0 || derivedSeries(monthly) ? monthly : `${MARKETS[market].curve}-10y`;
}

function commonRow(
  info: SeriesInfo,
  { count, mean, partial, first, last }: PeriodSummary,
  inflation: Percent | null,
): CommonRow {
  const real =
    inflation !== null && info.quantity === "nominal"
      ? toPercent(realRate(fromPercent(mean), fromPercent(inflation)))
      : null;
  return { count, mean, inflation, real, partial, first: first.date, last: last.date };
}

function earningsIn(store: Snapshot, { market }: SeriesInfo, from: number, to: number): Record<Asset, Earnings | null> {
  return recordOf(ASSETS, (asset) => earningsOver(store, market, asset, from, to));
}

function periodTable<Row>(
  store: Snapshot,
  query: PeriodQuery,
  length: PeriodLength,
  rowOf: (info: SeriesInfo, period: PeriodSummary) => Row,
): PeriodTable<Row> {
  const series = query.series ?? longestTenYear(store, query.market);
  checkHasValues(store, series);
  return store.cached(`table ${length} ${series}`, () => {
    const info = describeSeries(series);
    const periods = seriesPeriods(store, series, length);
    const restsOnStraightLines =
      info.notes.includes(SHILLER_NOTE) && periods.some(({ first }) => first.date < FIRST_TRUE_MONTHLY_YIELD);
    return {
      series,
      title: info.title,
      unit: info.unit,
      source: creditFor([info, findSeries(`${info.market}-cpi-yoy`) ?? []].flat()),
      warnings: [
        ...warningsOver(
          store,
          [series, longestInflation(info.market), ...Object.values(MARKETS[info.market].returns ?? {})],
          periods[0]?.start,
          periods.at(-1)?.last.date,
        ),
        ...warningsFrom({
          "interpolated-history": restsOnStraightLines && SHILLER_NOTE.text,
          "arithmetic-mean": length === "decade" && info.notes.includes(EXCESS_RETURN_NOTE) && EXCESS_RETURN_NOTE.text,
        }),
      ],
      rows: periods.map((period) => rowOf(info, period)),
    };
  });
}

export function answerDecades(store: Snapshot, query: PeriodQuery): DecadeTable {
  return periodTable(store, query, "decade", (info, period) => {
    const { start, first, last, min, max } = period;
    const inflation = inflationOver(store, info.market, first.date, periodEnd(last.date, info.frequency));
    const decade = yearOf(start);
    return { decade, ...commonRow(info, period, inflation), min, max, ...earningsIn(store, info, decade, decade + 9) };
  });
}

export function answerYears(store: Snapshot, query: PeriodQuery): YearTable {
  return periodTable(store, query, "annual", (info, period) => {
    const year = yearOf(period.start);
    const { inflation, months } = inflationInYear(store, info.market, year);
    const row = commonRow(info, period, inflation);
    const partial = row.partial || (inflation !== null && months < 12);
    return {
      year,
      ...row,
      partial,
      end: period.last.value,
      inflationMonths: months,
      ...earningsIn(store, info, year, year),
    };
  });
}
