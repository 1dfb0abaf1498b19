import { z } from "zod";
import { DEFAULT_MARKET, MARKET_IDS } from "@/lib/catalog/markets";
import { listOptions } from "@/lib/files/list/options";
import { COMPOUNDINGS } from "@/lib/finance/compounding";
import { METHODS } from "@/lib/finance/curves";
import type { Term } from "@/lib/finance/terms";
import { choiceSchema, daySchema, marketSchema, termSchema, textSchema } from "@/lib/parameters/schemas";
import { evidenceSchema } from "@/lib/series/evidence";
import { parseTypedTerm } from "@/lib/text/dates";
import { warningFields, type WithWarnings } from "@/lib/warnings/reply";
import { KINDS } from "./day/kinds";

/** What `rate` and `curve` both ask. */
export const curveChoices = {
  date: daySchema
    .optional()
    .describe("YYYY-MM-DD. The newest curve on or before it answers. Default: the newest curve."),
  market: marketSchema
    .default(DEFAULT_MARKET)
    .describe("Whose government curve. A currency code or a usual name works too."),
  kind: choiceSchema(KINDS).default("par").describe("real and breakeven exist for us, gb, ca and au, and ois for gb."),
  compounding: choiceSchema(COMPOUNDINGS).optional().describe("Default: the market's own."),
  method: choiceSchema(METHODS).default("linear").describe("How terms between the published tenors are found."),
};

export const workingSchema = z.object({ label: z.string(), formula: z.string() });

export const rateQuery = z.object({
  term: termSchema.describe(
    "45d, 13w, 18m, 10y, 1y6m, a number of years, or a maturity date. From one day to 100 years.",
  ),
  ...curveChoices,
  start: textSchema((text): Term => parseTypedTerm(text, 0))
    .optional()
    .describe("When a forward begins, written like a term. It then runs for term."),
  curveDate: daySchema
    .optional()
    .describe("Use no later curve than this day's. A permalink sets it while the curve of date may yet be published."),
});
export type RateQuery = z.output<typeof rateQuery>;

export const rateSchema = z.object({
  value: z.number().describe("Percent a year."),
  date: z.string().describe("The day of the curve that answered."),
  requestedDate: z.string().nullable(),
  market: z.enum(MARKET_IDS),
  kind: z.enum(KINDS),
  years: z.number(),
  start: z.number().optional().describe("For a forward, in years."),
  compounding: z.enum(COMPOUNDINGS),
  method: z.enum(METHODS),
  discountFactor: z.number().optional().describe("For a zero rate."),
  extrapolated: z.boolean(),
  stale: z.boolean().describe("No date was asked for, and a newer curve is overdue."),
  inputs: z.array(evidenceSchema),
  workings: z.array(workingSchema),
  couponFactors: z
    .array(
      z.object({
        years: z.number(),
        rate: z.number().describe("What the curve quotes there, in percent: a par yield, or a continuous zero rate."),
        discountFactor: z.number(),
      }),
    )
    .optional()
    .describe("Each coupon date whose discount factor the workings sum. Left out where they sum none."),
  ...warningFields,
});
export type RateAnswer = WithWarnings<z.infer<typeof rateSchema>>;

/** The kind, start, compounding and method apply to every row. */
export const listQuery = rateQuery
  .pick({ kind: true, start: true, compounding: true, method: true })
  .extend(listOptions.shape);
export type ListChoices = z.output<typeof listQuery>;
