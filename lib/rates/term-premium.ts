import { addDays, type Day, daysBetween, endOfMonth } from "@/lib/finance/days";
import { termOfYears } from "@/lib/finance/terms";
import { type Percent, withoutNoise } from "@/lib/finance/units";
import { describeSeries } from "@/lib/series/describe";
import { loadSeries, sliceByDate } from "@/lib/series/load";
import type { Snapshot } from "@/lib/store/reader";
import { answerRate, rateQuestion } from "./rate";

const MODELS = [
  { name: "New York Fed", series: "us-term-premium-10y" },
  { name: "Federal Reserve Board", series: "us-term-premium-kw-10y" },
] as const;
/** An older estimate says too little about the day asked for. */
const OLDEST_USEFUL_DAYS = 100;
/** A month's last trading day is no further from its end. */
const LONGEST_WEEKEND = 3;

/** The US 10-year yield of one day, as one model divides it. */
export interface YieldSplit {
  readonly model: string;
  readonly series: string;
  readonly date: Day;
  /** The continuous zero rate, on which both models work. */
  readonly zeroRate: Percent;
  /** The mean short rate that is expected over the ten years. */
  readonly expected: Percent;
  readonly premium: Percent;
}

/** The newest estimate whose own day has a curve. */
function splitBy(store: Snapshot, { name, series }: (typeof MODELS)[number], day: Day): YieldSplit | undefined {
  const isMonthly = describeSeries(series).frequency === "monthly";
  const recent = sliceByDate(loadSeries(store, series), addDays(day, -OLDEST_USEFUL_DAYS), day);
  for (const { date: dated, value: premium } of recent.reverse()) {
    const end = isMonthly ? endOfMonth(dated) : dated;
    const date = store.dayOnOrBefore(["us-par-10y"], end);
    if (!date || date > day || daysBetween(date, end) > (isMonthly ? LONGEST_WEEKEND : 0)) continue;
    const question = rateQuestion(termOfYears(10), { market: "us", kind: "zero", compounding: "continuous", date });
    const zeroRate = answerRate(store, question).value;
    return { model: name, series, date, zeroRate, expected: withoutNoise(zeroRate - premium), premium };
  }
  return undefined;
}

/** By each model that has an estimate on or shortly before a day. */
export function yieldSplits(store: Snapshot, day: Day): YieldSplit[] {
  return MODELS.flatMap((model) => splitBy(store, model, day) ?? []);
}
