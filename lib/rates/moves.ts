import { z } from "zod";
import { MARKET_IDS, MARKETS } from "@/lib/catalog/markets";
import { firstOfEach, itemAt } from "@/lib/core/arrays";
import { optional, unavailable } from "@/lib/core/refusal";
import { type Day, daysBetween } from "@/lib/finance/days";
import { termOfYears } from "@/lib/finance/terms";
import { basisPointsBetween } from "@/lib/finance/units";
import { choiceSchema, termSchema } from "@/lib/parameters/schemas";
import { evidenceSchema } from "@/lib/series/evidence";
import { findGaps } from "@/lib/series/history/gaps";
import { sliceByDate } from "@/lib/series/load";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { warningFields, type WithWarnings } from "@/lib/warnings/reply";
import { distinctWarnings, type Warning } from "@/lib/warnings/warning";
import { baselineOf, PERIODS } from "./baseline";
import type { RateKind } from "./day/kinds";
import { nominalKind } from "./headline-rates";
import { answerRate, rateQuestion } from "./rate";
import { type RateAnswer, rateQuery } from "./schemas";
import { termHistory } from "./term-history";

/** A shorter gap in a history is unlikely to hide a high or a low that stood for longer. */
const LONG_GAP_DAYS = 31;

export const movesQuery = rateQuery.pick({ market: true, date: true }).extend({
  term: termSchema.default(termOfYears(10)).describe("As for a rate. Default: 10y."),
  period: choiceSchema(PERIODS).default("month").describe("How far back the change is measured from."),
});
export type MovesQuery = z.output<typeof movesQuery>;

const change = z.number().nullable();

export const movesSchema = z.object({
  market: z.enum(MARKET_IDS),
  years: z.number(),
  period: z.enum(PERIODS),
  from: z.string().describe("The last curve on or before the same calendar day one period earlier."),
  to: z.string().describe("The day of the curve that answered."),
  fromValue: z.number().describe("The nominal rate, in percent as the market quotes it."),
  toValue: z.number(),
  nominal: change.describe("In basis points. Null if the term is extrapolated on only one of the two days."),
  real: change.describe("In basis points. Null unless both days have a real curve that spans the term."),
  breakeven: change,
  highestSince: z.string().nullable().describe("The last earlier day that was at least as high. Null if none was."),
  lowestSince: z.string().nullable().describe("The last earlier day that was at least as low. Null if none was."),
  historyFrom: z.string().nullable().describe("The first day that was searched. Null if the term has no history."),
  inputs: z.array(evidenceSchema),
  ...warningFields,
});
export type Moves = WithWarnings<z.infer<typeof movesSchema>>;

type Extremes = Pick<Moves, "highestSince" | "lowestSince" | "historyFrom" | "warnings">;

function extremesOf(store: Snapshot, now: RateAnswer): Extremes {
  const history = termHistory(store, now);
  if (history.length < 2) return { highestSince: null, lowestSince: null, historyFrom: null, warnings: [] };
  const { value } = itemAt(history, -1);
  const lastDay = (holds: (other: Observation) => boolean): Day | undefined =>
    history.findLast((other) => other.date < now.date && holds(other))?.date;
  const [highest, lowest] = [lastDay((other) => other.value >= value), lastDay((other) => other.value <= value)];
  const searched = sliceByDate(history, highest && lowest && [highest, lowest].sort()[0], undefined);
  const gap = findGaps({ market: now.market, frequency: MARKETS[now.market].frequency }, searched).findLast(
    ({ after, before }) => daysBetween(after, before) > LONG_GAP_DAYS,
  );
  return {
    highestSince: highest ?? null,
    lowestSince: lowest ?? null,
    historyFrom: itemAt(history, 0).date,
    warnings: gap ? [{ code: "gap-in-history", ...gap }] : [],
  };
}

/** How a rate changed over a period, and how much of that was the real rate. */
export function answerMoves(store: Snapshot, { market: id, term, date, period }: MovesQuery): Moves {
  const market = MARKETS[id];
  const now = answerRate(store, rateQuestion(term, { market: id, kind: nominalKind(market), date }));
  const baseline = baselineOf(store, market, now.kind, now.date, period);
  if (!baseline)
    throw unavailable(`The store has no curve for ${market.name} early enough to set ${now.date} against.`);
  // A maturity date keeps today's length, so that the change is the market's and not the passing of time.
  const rateOn = (day: Day, kind: RateKind): RateAnswer =>
    answerRate(store, rateQuestion(termOfYears(now.years), { market: id, kind, date: day }));
  const onBothDays = (kind: RateKind): RateAnswer[] => {
    const days = [baseline.date, now.date];
    const rates = market.realCurve ? optional(() => days.map((day) => rateOn(day, kind))) : undefined;
    return rates?.every((rate, at) => rate.date === days[at] && !rate.extrapolated) ? rates : [];
  };
  const changeOf = ([from, to]: readonly RateAnswer[]): number | null =>
    // Between a published figure and an estimated one, a change would be the method's and not the market's.
    from && to?.extrapolated === from.extrapolated ? basisPointsBetween(from.value, to.value) : null;

  const [before, real] = [rateOn(baseline.date, now.kind), onBothDays("real")];
  const { warnings: ofHistory, ...extremes } = extremesOf(store, now);
  const distant: Warning[] = baseline.isDistant ? [{ code: "distant-baseline", date: baseline.date }] : [];
  const rates = [now, before, ...real];
  return {
    market: id,
    years: now.years,
    period,
    from: baseline.date,
    to: now.date,
    fromValue: before.value,
    toValue: now.value,
    nominal: changeOf([before, now]),
    real: changeOf(real),
    breakeven: changeOf(onBothDays("breakeven")),
    ...extremes,
    inputs: firstOfEach(
      rates.flatMap(({ inputs }) => inputs),
      (input) => input.series + input.date,
    ),
    warnings: distinctWarnings([...rates.flatMap(({ warnings }) => warnings), ...distant, ...ofHistory]),
  };
}
