import type { ChartPoint, Tone } from "@/lib/charts/chart-spec";
import { Refusal } from "@/lib/core/refusal";
import { addMonths, monthsBetween } from "@/lib/finance/days";
import { remainderOf } from "@/lib/finance/rounding";
import { asTenor } from "@/lib/finance/terms";
import { roundTo } from "@/lib/finance/units";
import { href } from "@/lib/parameters/text";
import { RATE_KINDS, type RateKind } from "@/lib/rates/day/kinds";
import { afterInflation, headlineRates } from "@/lib/rates/headline-rates";
import type { Moves } from "@/lib/rates/moves";
import type { RateAnswer } from "@/lib/rates/schemas";
import { termHistory } from "@/lib/rates/term-history";
import { describeSeries } from "@/lib/series/describe";
import { loadSeries, newestOnOrBefore, sliceByDate } from "@/lib/series/load";
import { periodEnd } from "@/lib/series/periods/summarise";
import { longestTenYear } from "@/lib/series/periods/tables";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { formatBasisPoints, formatPercent, writePeriod } from "@/lib/text/format";
import type { Warning } from "@/lib/warnings/warning";
import { wholeChanges } from "./move-sentences";
import { PERIOD_WORDS } from "./period";
import type { DashboardQuery } from "./query";
import { monthlySpark, rankIn, sparkOf } from "./rank-and-spark";

/** One of the large figures, with its context. */
export interface Headline {
  readonly name: string;
  readonly tone: Tone;
  readonly value: number;
  /** Where two would not add up. */
  readonly decimals?: number;
  readonly link: string;
  /** Its change and its rank, or what it is. */
  readonly notes: readonly (string | false | undefined)[];
  readonly spark?: readonly ChartPoint[];
  /** How it joins the figure before it. */
  readonly sign?: string;
}

const NAMES: Readonly<Partial<Record<RateKind, string>>> = {
  par: "Nominal yield",
  zero: "Zero rate, continuous",
  real: "Real yield",
  breakeven: "Breakeven inflation",
};

function rateHeadline(
  store: Snapshot,
  { market, term, date }: DashboardQuery,
  answer: RateAnswer,
  moves: Moves | undefined,
  bondYield?: number,
): Headline {
  const { kind } = answer;
  const change = moves && wholeChanges(moves)[kind === "real" || kind === "breakeven" ? kind : "nominal"];
  const history = termHistory(store, answer, addMonths(answer.date, -120));
  return {
    name:
      kind === "real" && !answer.extrapolated
        ? `Real yield (${market.fitted ? "RPI" : market.linkers})`
        : `${NAMES[kind] ?? ""}${kind === "breakeven" && market.fitted ? " (RPI)" : ""}`,
    tone: RATE_KINDS[kind].tone,
    value: answer.value,
    link: href("/rate", { market: market.id, term: term.text, date, kind }),
    notes: [
      moves && change !== undefined && `${formatBasisPoints(change)} ${PERIOD_WORDS[moves.period].over}`,
      answer.extrapolated ? "estimated" : rankIn(history),
      kind === "zero" && bondYield !== undefined && `${formatPercent(bondYield)} as a bond's yield`,
    ],
    spark: sparkOf({ market: market.id, frequency: market.frequency }, history) ?? monthlySpark(store, answer),
  };
}

function seriesHeadline(store: Snapshot, id: string, figure: Observation, name: string, tone: Tone): Headline {
  const info = describeSeries(id);
  const spark = sparkOf(info, sliceByDate(loadSeries(store, id), undefined, figure.date));
  const to = periodEnd(figure.date, info.frequency);
  const link = href("/history", { market: info.market, series: id, to });
  return { name, tone, value: figure.value, link, notes: [writePeriod(figure.date, info.frequency)], spark };
}

/** Before daily curves began, or without a sync, a market may still have the last month's mean. */
function monthlyHeadline(store: Snapshot, { market, date, term }: DashboardQuery): Headline | undefined {
  const id = longestTenYear(store, market.id);
  const figure = date && asTenor(term.text) === "10y" ? newestOnOrBefore(store, id, date) : undefined;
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
  /** Of inflation and the overnight rate, where one is flagged as a lone jump. */
  readonly jumps: readonly Warning[];
}

/** With as few decimals as let the three add up as they are shown. At the last, the breakeven takes up the rounding. */
function asSum(nominal: Headline, real: Headline, breakeven: Headline): Headline[] {
  const remainder = (count: number): number => remainderOf(nominal.value, [real.value], count);
  const decimals = [2, 3].find((count) => remainder(count) === roundTo(breakeven.value, count)) ?? 4;
  return [
    { ...nominal, decimals },
    { ...real, decimals, sign: "=" },
    { ...breakeven, decimals, sign: "+", value: remainder(decimals) },
  ];
}

/** Nominal = real + breakeven where the market has a real curve. Elsewhere, what past inflation leaves of it. */
export function headlinesOf(store: Snapshot, query: DashboardQuery, moves?: Moves): Headlines {
  const { market, term, date } = query;
  const { nominal: answer, bondYield, linked, overnight, ...rates } = headlineRates(store, market, term, date);
  const jumps = [rates.inflation, overnight].flatMap((figure) => figure?.warnings ?? []);
  const nominal =
    answer instanceof Refusal ? monthlyHeadline(store, query) : rateHeadline(store, query, answer, moves, bondYield);
  const inflation =
    rates.inflation &&
    seriesHeadline(store, `${market.id}-cpi-yoy`, rates.inflation, "Inflation, 12 months", "inflation");
  if (nominal && linked) {
    const [real, breakeven] = [
      rateHeadline(store, query, linked.real, moves),
      rateHeadline(store, query, linked.breakeven, moves),
    ];
    const aside: Headline | undefined = inflation && { ...inflation, tone: "slate", spark: undefined };
    // Beside a par yield, fitted zero rates do not add up exactly.
    return {
      answer,
      jumps,
      aside,
      parts: market.fitted ? [nominal, real, breakeven] : asSum(nominal, real, breakeven),
    };
  }
  const aside = overnight &&
    market.overnight && {
      ...seriesHeadline(store, market.overnight.series, overnight, "Overnight", "slate"),
      spark: undefined,
    };
  const left = afterInflation(bondYield ?? nominal?.value, inflation?.value);
  if (!nominal || !inflation || left === undefined)
    return { answer, jumps, aside, parts: [nominal ?? [], inflation ?? []].flat() };
  const real: Headline = {
    name: "Real, after that inflation",
    tone: "real",
    value: left,
    link: "/guide#real",
    notes: ["By Fisher, not a market's price"],
  };
  return { answer, jumps, aside, parts: [nominal, inflation, real] };
}
