import type { SparkPaths } from "@/app/_components/sparkline";
import { couponCompounding } from "@/lib/catalog/markets";
import type { Tone } from "@/lib/charts/chart-spec";
import { monthsBetween } from "@/lib/finance/days";
import { realRate } from "@/lib/finance/inflation";
import { termOfYears } from "@/lib/finance/terms";
import { basisPointsBetween, fromPercent, toPercent } from "@/lib/finance/units";
import { findCurve } from "@/lib/rates/curve";
import { type Kind, toneOfKind } from "@/lib/rates/day/kinds";
import { answerRate, type RateAnswer, rateQuestion } from "@/lib/rates/rate";
import { attempt, optional, Refusal } from "@/lib/refusal";
import { describeSeries } from "@/lib/series/describe";
import { latestFigure, latestInflation } from "@/lib/series/latest";
import { between, loadSeries, newestOnOrBefore } from "@/lib/series/load";
import { longestTenYear } from "@/lib/series/period-tables";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { formatBasisPoints, formatDay, formatMonth, formatPercent } from "@/lib/text/format";
import { href } from "@/lib/text/typed";
import { endOf, monthlySpark, rankIn, sparkOf, termHistory } from "./in-context";
import { curveBefore, familyOf, type Focus, nominalKind } from "./overview";

/** One of the large figures, with what puts it in its place. */
export interface Headline {
  readonly name: string;
  readonly tone: Tone;
  readonly value: number;
  readonly link: string;
  /** Its change and its rank, or what it is. */
  readonly notes: readonly (string | false | undefined)[];
  readonly spark?: SparkPaths;
  /** How it joins the figure before it. */
  readonly sign?: string;
}

const NAMES: Readonly<Partial<Record<Kind, string>>> = {
  par: "Nominal yield",
  zero: "Zero rate, continuous",
  real: "Real yield",
  breakeven: "Breakeven inflation",
};

/** Where a market publishes zero rates: the par yield, which calculators and Fisher's relation take. */
function asBondYield(
  store: Snapshot,
  { market, term, date }: Omit<Focus, "state">,
  { kind }: RateAnswer,
): number | undefined {
  const question = rateQuestion(term, { market: market.id, date, compounding: couponCompounding(market) });
  return kind === "zero" ? answerRate(store, question).value : undefined;
}

function rateHeadline(
  store: Snapshot,
  { market, term, date }: Focus,
  kind: Kind,
): { headline: Headline; answer: RateAnswer } {
  const answer = answerRate(store, rateQuestion(term, { market: market.id, kind, date }));
  const curve = findCurve(store, { market: market.id, kind, date: answer.date, method: "linear" });
  const earlier = curveBefore(store, curve, "day")?.date;
  const before = earlier
    ? optional(() =>
        answerRate(store, rateQuestion(termOfYears(answer.years), { market: market.id, kind, date: earlier })),
      )
    : undefined;
  // Between a published figure and an estimated one, a change would be the method's and not the market's.
  const change =
    before?.extrapolated === answer.extrapolated &&
    `${formatBasisPoints(basisPointsBetween(before.value, answer.value))} on the ${market.frequency === "daily" ? "day" : "month"}`;
  const bondYield = asBondYield(store, { market, term, date }, answer);
  const history = answer.extrapolated ? undefined : termHistory(store, familyOf(market, kind), curve.points, answer);
  const headline: Headline = {
    name:
      kind === "real" && !answer.extrapolated
        ? `Real yield (${market.fitted ? "RPI" : market.linkers})`
        : `${NAMES[kind] ?? ""}${kind === "breakeven" && market.fitted ? " (RPI)" : ""}`,
    tone: toneOfKind(kind),
    value: answer.value,
    link: href("/rate", { market: market.id, term: term.text, date, kind }),
    notes: [
      change,
      history ? rankIn(history) : "estimated",
      bondYield !== undefined && `${formatPercent(bondYield)} as a bond's yield`,
    ],
    spark:
      sparkOf({ market: market.id, frequency: market.frequency }, history ? endOf(history) : []) ??
      monthlySpark(store, answer),
  };
  return { headline, answer };
}

function seriesHeadline(store: Snapshot, id: string, figure: Observation, name: string, tone: Tone): Headline {
  const info = describeSeries(id);
  const when = info.frequency === "daily" ? formatDay(figure.date) : formatMonth(figure.date);
  const spark = sparkOf(info, between(loadSeries(store, id), undefined, figure.date));
  return {
    name,
    tone,
    value: figure.value,
    link: href("/history", { series: id, to: figure.date }),
    notes: [when],
    spark,
  };
}

/** Before daily curves began, or without a sync, a market may still have the last month's mean. */
function monthlyHeadline(store: Snapshot, { market, date, term }: Focus): Headline | undefined {
  const id = longestTenYear(store, market.id);
  const figure = date && term.text === "10y" ? newestOnOrBefore(store, id, date) : undefined;
  if (!figure || !date || monthsBetween(figure.date, date) > 0 || describeSeries(id).frequency === "daily")
    return undefined;
  return seriesHeadline(store, id, figure, "Nominal yield, mean of the month", "nominal");
}

export interface Headlines {
  /** Nominal, and what it is made of. */
  readonly parts: readonly Headline[];
  /** Set apart. */
  readonly aside?: Headline;
  /** The nominal rate, or why there is none. */
  readonly answer: RateAnswer | Refusal;
}

/** Nominal = real + breakeven where the market has a real curve. Elsewhere, what past inflation leaves of it. */
export function headlinesOf(store: Snapshot, focus: Focus): Headlines {
  const { market, date } = focus;
  const asked = attempt(() => rateHeadline(store, focus, nominalKind(market)));
  const [nominal, answer] =
    asked instanceof Refusal ? [monthlyHeadline(store, focus), asked] : [asked.headline, asked.answer];
  const shownDay = answer instanceof Refusal ? date : (date ?? answer.date);
  const newest = optional(() => latestInflation(store, market.id, date));
  // An old curve is not set against the inflation of later months.
  const past =
    newest && shownDay && monthsBetween(shownDay, newest.date) > 0
      ? optional(() => latestInflation(store, market.id, shownDay))
      : newest;
  const inflation = past && seriesHeadline(store, `${market.id}-cpi-yoy`, past, "Inflation, 12 months", "inflation");
  const [real, breakeven] = (["real", "breakeven"] as const).map((kind) =>
    optional(() => rateHeadline(store, focus, kind)),
  );
  // The three add up only if they are of one day.
  if (nominal && real && breakeven && !(answer instanceof Refusal) && breakeven.answer.date === answer.date) {
    const aside: Headline | undefined = inflation && { ...inflation, tone: "slate", spark: undefined };
    // Beside a par yield, fitted zero rates do not add up exactly.
    const [equals, plus] = market.fitted ? [] : ["=", "+"];
    return {
      answer,
      aside,
      parts: [nominal, { ...real.headline, sign: equals }, { ...breakeven.headline, sign: plus }],
    };
  }

  const overnight = market.overnight?.series ?? "";
  const fixing = overnight ? latestFigure(store, overnight, shownDay) : undefined;
  const isRecent = fixing && monthsBetween(fixing.date, date ?? fixing.date) <= 3;
  const aside = isRecent
    ? { ...seriesHeadline(store, overnight, fixing, "Overnight", "slate"), spark: undefined }
    : undefined;
  if (!nominal || !inflation) return { answer, aside, parts: [nominal ?? [], inflation ?? []].flat() };
  const yieldForFisher = answer instanceof Refusal ? undefined : asBondYield(store, focus, answer);
  const left: Headline = {
    name: "Real, after that inflation",
    tone: "real",
    value: toPercent(realRate(fromPercent(yieldForFisher ?? nominal.value), fromPercent(inflation.value))),
    link: "/guide#real",
    notes: ["By Fisher, not a market's price"],
  };
  return { answer, aside, parts: [nominal, inflation, left] };
}
