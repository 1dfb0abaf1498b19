import { itemAt, unique } from "@/lib/core/arrays";
import { optional, type OrMissing } from "@/lib/core/refusal";
import { type Day, daysBetween, monthsBetween } from "@/lib/finance/days";
import { neighbours, onStraightLine } from "@/lib/finance/quotes";
import type { Term } from "@/lib/finance/terms";
import { toPercent } from "@/lib/finance/units";
import { href } from "@/lib/parameters/text";
import { rateOn } from "@/lib/rates/day/answer";
import type { ExpectedInflation } from "@/lib/series/inflation/expected";
import type { LatestValue } from "@/lib/series/latest";
import { formatMonth, formatYears } from "@/lib/text/format";
import { warningsFrom } from "@/lib/warnings/warning";
import type { Sourced } from "../form/form";
import { type MarketDay, marketOf, type PastInflation } from "../market/day";
import { curveRate } from "../market/rates";
import type { InflationBasis } from "./compute";

export interface RiskFreeData {
  readonly day: MarketDay;
  readonly past: OrMissing<PastInflation>;
  readonly model: OrMissing<ExpectedInflation>;
}

function pastInflation({ value, date, credit, warnings: jumps }: LatestValue, day: Day): Sourced<number> {
  const isOld = monthsBetween(date, day) > 3;
  const age = isOld && `The inflation rate is that of ${formatMonth(date)}. The store has no newer one.`;
  const warnings = [...jumps, ...warningsFrom({ "old-inflation": age })];
  return { value, date, warnings, source: `${credit}: past inflation, the 12 months to ${formatMonth(date)}` };
}

function modelInflation({ month, points, credit, stale }: ExpectedInflation, years: number): Sourced<number> {
  const horizon = Math.min(Math.max(years, itemAt(points, 0).years), itemAt(points, -1).years);
  return {
    value: toPercent(onStraightLine(points, years)),
    source: `${credit}: a model's expected inflation over ${formatYears(horizon)}, of ${formatMonth(month)}`,
    evidence: href("/history", { series: `us-expected-inflation-${Math.round(horizon)}y`, to: month.slice(0, 7) }),
    warnings: [
      ...neighbours(points, years).flatMap(({ warnings = [] }) => warnings),
      ...warningsFrom({
        "model-estimate":
          "Expected inflation is a model's estimate, not a market price. Its early years were estimated later, so it is not what was known then.",
        "old-inflation": stale && `The estimate is that of ${formatMonth(month)}. The store has no newer one.`,
      }),
    ],
  };
}

/** Every estimate that there is for the term, the best first: a true breakeven, a model, a stretched breakeven, the past. */
export function inflationChoices(
  { day, past, model }: RiskFreeData,
  term: Term,
  years: number,
): { basis: InflationBasis; label: string; sourced: Sourced<number>; monthToPin?: string }[] {
  const { quotes } = day;
  const answer = optional(() => rateOn(quotes, { kind: "breakeven", method: "linear", term }));
  const isOfTheDay =
    answer && (!quotes.nominal || "missing" in quotes.nominal || daysBetween(answer.date, quotes.nominal.date) <= 10);
  const breakeven = isOfTheDay && {
    basis: "breakeven" as const,
    label: marketOf(day).fitted ? "RPI breakeven" : "Breakeven",
    sourced: curveRate(day, term, { kind: "breakeven" }),
  };
  const isTrue = answer && !answer.extrapolated && !marketOf(day).fitted;
  const isTooLong = answer?.extrapolated && years > 30;
  const choices = [
    (isTrue || isTooLong) && breakeven,
    "points" in model && {
      basis: "model" as const,
      label: "Cleveland Fed model",
      sourced: modelInflation(model, years),
    },
    !marketOf(day).fitted && breakeven,
    "value" in past && {
      basis: "past" as const,
      label: "Last 12 months",
      sourced: pastInflation(past, day.valuationDay),
      monthToPin: past.isAfterDay ? past.date.slice(0, 7) : undefined,
    },
    breakeven,
  ];
  return unique(choices.flatMap((choice) => choice || []));
}
