import { z } from "zod";
import { MARKETS } from "@/lib/catalog/markets";
import { range, unique } from "@/lib/core/arrays";
import { optional, unavailable } from "@/lib/core/refusal";
import { evidenceSchema } from "@/lib/series/evidence";
import type { Snapshot } from "@/lib/store/reader";
import type { WithWarnings } from "@/lib/warnings/reply";
import { distinctWarnings } from "@/lib/warnings/warning";
import { computeRate, type RateSpec } from "./day/compute-rate";
import type { CurveDay } from "./day/curve-day";
import { caveatsOf, dateWarnings, evidenceWarnings, rangeWarnings } from "./day/warnings";
import { findCurveDay } from "./quotes";
import { rateQuery, rateSchema } from "./schemas";

const STEP_MONTHS = 3;
const LAST_MONTH = 60;
/** Straight lines between par yields make forwards that leap at every tenor. */
const METHOD = "monotone-convex";

export const pathQuery = rateQuery.pick({ market: true, date: true });
export type PathQuery = z.output<typeof pathQuery>;

export const pathSchema = rateSchema
  .pick({
    date: true,
    requestedDate: true,
    market: true,
    compounding: true,
    method: true,
    stale: true,
    warnings: true,
    warningCodes: true,
  })
  .extend({
    curve: z.enum(["ois", "government"]).describe("The OIS curve, where the store has one for the day."),
    points: z.array(
      z.object({
        months: z.int().describe("When the three months begin."),
        value: z.number().describe("The three-month forward rate, in percent."),
        extrapolated: z.boolean().describe("It lies outside the curve's published tenors."),
      }),
    ),
    inputs: z.array(evidenceSchema),
  });
export type Path = WithWarnings<z.infer<typeof pathSchema>>;

/** An OIS curve that is much older than the government's would answer for another time. */
function curveFor(store: Snapshot, { market, date }: PathQuery): { day: CurveDay; curve: Path["curve"] } {
  const government = (): CurveDay => findCurveDay(store, market, "forward", date, METHOD);
  const day = date ?? optional(government)?.date;
  const isCurrent = MARKETS[market].fitted && optional(() => findCurveDay(store, market, "ois", day, METHOD));
  return isCurrent
    ? { day: findCurveDay(store, market, "ois", date, METHOD), curve: "ois" }
    : { day: government(), curve: "government" };
}

/** The short rates that a day's curve prices for the next five years. They hold term premiums, and are no forecast. */
export function answerPath(store: Snapshot, query: PathQuery): Path {
  const market = MARKETS[query.market];
  const { compounding } = market;
  if (market.frequency === "monthly") {
    const advice = market.currency === "EUR" ? " The euro area, ea, has one." : "";
    throw unavailable(`${market.name} has only a monthly 10-year yield, and a path needs a curve.${advice}`);
  }
  const { day, curve } = curveFor(store, query);
  const forwards = range(0, LAST_MONTH / STEP_MONTHS).map((step) => {
    const months = step * STEP_MONTHS;
    const spec: RateSpec = { kind: "forward", start: months / 12, years: STEP_MONTHS / 12, compounding };
    return { months, spec, computed: computeRate(day, spec) };
  });
  const inputs = unique(forwards.flatMap(({ computed }) => computed.used)).map(({ evidence }) => evidence);
  const outside = forwards.filter(({ computed }) => computed.extrapolated);
  return {
    date: day.date,
    requestedDate: query.date ?? null,
    market: market.id,
    curve,
    compounding,
    method: METHOD,
    stale: day.stale,
    points: forwards.map(({ months, computed: { value, extrapolated } }) => ({ months, value, extrapolated })),
    inputs,
    warnings: distinctWarnings([
      ...dateWarnings(day, query.date),
      ...outside.flatMap(({ spec, computed }) => rangeWarnings(day, spec, computed)),
      ...evidenceWarnings(inputs),
      ...caveatsOf(market, "forward"),
    ]),
  };
}
