import { z } from "zod";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { utcDay } from "@/lib/clock";
import { type Day, spanOf } from "@/lib/finance/days";
import { loadBills } from "@/lib/rates/bills";
import { checkNotFuture } from "@/lib/rates/date-rule";
import { CurveDay } from "@/lib/rates/day/curve-day";
import { revisionWarnings } from "@/lib/rates/day/warnings";
import { loadQuotes } from "@/lib/rates/quotes";
import { workingReply } from "@/lib/rates/rate";
import { attempt, found, invalid, optional, Refusal } from "@/lib/refusal";
import { evidenceOf } from "@/lib/series/evidence";
import { expectedInflation } from "@/lib/series/expected-inflation";
import { fromMemory } from "@/lib/series/from-memory";
import { latestInflation } from "@/lib/series/latest";
import { loadSeries } from "@/lib/series/load";
import { iBondRates, tipsIssues } from "@/lib/series/savings-bonds";
import type { Snapshot } from "@/lib/store/reader";
import { checkNames, type Parameters } from "@/lib/text/typed";
import { creditOf } from "@/lib/text/workings";
import type { Calculator, MarketAsker } from "./calculator";
import { evaluate, type Filling } from "./evaluate";
import { Form } from "./form";
import type { MarketDay } from "./setting";

export const inputReply = z.object({
  value: z.union([z.number(), z.string()]),
  origin: z
    .enum(["user", "market", "derived", "assumption", "default"])
    .describe("market: auto-filled from published data. derived: worked out from other fields."),
  source: z.string().optional(),
  date: z.string().optional(),
  evidence: z.string().optional().describe("The page that shows how an auto-filled figure was found."),
});

export type Input = z.infer<typeof inputReply>;

export const calculationReply = z.object({
  name: z.string(),
  inputs: z.record(z.string(), inputReply),
  results: z.record(z.string(), z.number()),
  assumed: z
    .record(z.string(), z.array(z.string()))
    .describe("For each result that rests on made-up inputs, those fields. Type them to replace them."),
  curveDate: z.string().optional().describe("The day of the curve that was used, if one was."),
  valuationDate: z.string().optional().describe("The day from which maturities were counted, if any were."),
  currency: z.string().describe("Of any amounts."),
  verdict: z.string().describe("What the answer means, in a sentence."),
  notes: z.array(z.string()),
  workings: z.array(workingReply).readonly(),
  tables: z
    .array(
      z.object({
        title: z.string(),
        columns: z.array(z.string()).readonly(),
        rows: z.array(z.array(z.string()).readonly()).readonly(),
      }),
    )
    .readonly(),
  warnings: z.array(z.string()),
});

export type Calculation = z.infer<typeof calculationReply>;

/** Answers a calculator's questions from the store. */
function marketAsker(store: Snapshot): MarketAsker {
  function day(market: MarketId, date: Day | undefined): MarketDay {
    if (date) checkNotFuture(store, MARKETS[market], date);
    const quotes = loadQuotes(store, market, date, ["nominal", "real", "both", "ois"]);
    return {
      quotes,
      valuationDay: date ?? optional(() => new CurveDay(quotes, "nominal", "linear").date) ?? utcDay(store.now),
    };
  }
  return {
    today: utcDay(store.now),
    day,
    bills: ({ quotes }) => found(() => loadBills(store, MARKETS[quotes.market], quotes.requested)),
    inflation: ({ quotes }) => found(() => latestInflation(store, quotes.market, quotes.requested)),
    expectedInflation: ({ quotes }) =>
      found(() => expectedInflation(fromMemory(store), quotes.market, quotes.requested)),
    extent: (series) => (loadSeries(store, series).length > 0 ? spanOf(loadSeries(store, series)) : undefined),
    values(series, span) {
      const inputs = store.storedValues(series, span).map(evidenceOf);
      return {
        values: inputs.map(({ date, value }) => ({ date, value })),
        credit: creditOf(inputs),
        warnings: revisionWarnings(inputs),
      };
    },
    tipsIssues: () => tipsIssues(store),
    iBondRates: () => iBondRates(store),
    priceLevels: (index) =>
      store.cached(`levels ${index.series.join()}`, () =>
        index.series
          .flatMap((id) => store.storedValues(id))
          .map(evidenceOf)
          .map(({ date, value, publisher, origin }) => ({ date, value, publisher, origin })),
      ),
  };
}

/** The first step, and the only one that needs the store. */
export function fillFrom(store: Snapshot, calculator: Calculator, parameters: Parameters): Filling {
  const form = new Form(calculator.fields, parameters);
  const data = attempt(() => calculator.fill(marketAsker(store), form));
  const asked = Object.fromEntries([...form.read].map((name) => [name, parameters[name] ?? ""]));
  return data instanceof Refusal
    ? { asked, refusal: { kind: data.kind, message: data.message, field: data.field } }
    : { asked, data };
}

/** For the API and the command line, which stop at the first problem. */
export function calculate(calculator: Calculator, store: Snapshot, parameters: Parameters): Calculation {
  checkNames(parameters, Object.keys(calculator.fields));
  const { calculation, problems } = evaluate(calculator, fillFrom(store, calculator, parameters), parameters);
  if (!calculation) throw problems[0] ?? invalid("These inputs give no result.");
  return calculation;
}
