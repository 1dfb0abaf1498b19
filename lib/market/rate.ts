import { z } from "zod";
import { MARKET_IDS, MARKETS } from "@/lib/catalog/markets";
import { COMPOUNDINGS } from "@/lib/finance/compounding";
import { METHODS } from "@/lib/finance/curves";
import { isOutside } from "@/lib/finance/quotes";
import { LONGEST_TERM, parseTerm, type Term, yearsOf } from "@/lib/finance/terms";
import { itemAt } from "@/lib/lists";
import { invalid } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/reader";
import { CurveDay } from "./curve-day";
import { evidenceReply, workingReply } from "./evidence";
import { measure, type Spot } from "./measure";
import { curveChoices, KINDS, termSchema, textSchema } from "./parameters";
import { dateWarnings, measurementWarnings } from "./rate-warnings";
import { rateWorkings } from "./rate-workings";
import { isSeriesOverdue } from "./staleness";

export const rateQuery = z.object({
  term: termSchema.describe(
    "45d, 13w, 18m, 10y, 1y6m, a number of years, or a maturity date. From one day to 100 years.",
  ),
  ...curveChoices,
  start: textSchema((text): Term => parseTerm(text, 0))
    .optional()
    .describe("When a forward begins, written like a term. It then runs for term."),
});
export type RateQuery = z.output<typeof rateQuery>;

export const rateReply = z.object({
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
  inputs: z.array(evidenceReply),
  workings: z.array(workingReply),
  warnings: z.array(z.string()),
});
export type RateAnswer = z.infer<typeof rateReply>;

/** A question with its defaults filled in, for callers that hold values rather than text. */
export function rateQuestion(term: Term, choices: Partial<RateQuery> = {}): RateQuery {
  return { market: "us", kind: "par", method: "linear", ...choices, term };
}

function spotOn(day: CurveDay, query: RateQuery): Spot {
  const { kind, term, date = day.date, compounding = day.market.compounding } = query;
  if (kind !== "forward") {
    if (query.start) throw invalid("It applies only to a forward rate.", "start");
    return { kind, compounding, start: 0, years: yearsOf(term, date) };
  }
  if (!query.start) throw invalid("A forward rate needs a start, such as 5y.", "start");
  const start = yearsOf(query.start, date, "start");
  const years = yearsOf(term, date) - ("maturity" in term ? start : 0);
  if (years < 1 / 366) throw invalid("The maturity must come after the forward's start.", "term");
  if (start + years > LONGEST_TERM) throw invalid(`The forward must end within ${LONGEST_TERM} years.`, "start");
  return { kind, compounding, start, years };
}

/** Which day's curves answer the question, and where on them. */
export function locateRate(store: Snapshot, query: RateQuery): { day: CurveDay; spot: Spot } {
  const find = (kind: RateQuery["kind"]): CurveDay =>
    CurveDay.find(store, MARKETS[query.market], kind, query.date, query.method);
  let day = find(query.kind);
  // Outside the TIPS tenors a real yield leans on the par curve, so both must be from one day.
  if (query.kind === "real" && isOutside(day.real.points, spotOn(day, query).years)) day = find("breakeven");
  return { day, spot: spotOn(day, query) };
}

export function answerRate(store: Snapshot, query: RateQuery): RateAnswer {
  const { day, spot } = locateRate(store, query);
  const measurement = measure(day, spot);
  const { value, extrapolated, used } = measurement;
  const inputs = used.map(({ evidence }) => evidence);
  const stale = query.date === undefined && isSeriesOverdue(itemAt(inputs, 0).series, day.date, store.now);
  return {
    value,
    date: day.date,
    requestedDate: query.date ?? null,
    market: query.market,
    ...spot,
    start: spot.kind === "forward" ? spot.start : undefined,
    method: query.method,
    discountFactor: spot.kind === "zero" ? day.nominal.discount(spot.years) : undefined,
    extrapolated,
    stale,
    inputs,
    workings: rateWorkings(day, spot, measurement),
    warnings: [...dateWarnings(day, query.date, stale), ...measurementWarnings(day, spot, measurement)],
  };
}
