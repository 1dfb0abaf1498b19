import { addDays, type Day, daysBetween, endOfMonth } from "@/lib/finance/days";
import { termOfYears } from "@/lib/finance/terms";
import { type Percent, withoutNoise } from "@/lib/finance/units";
import { describeSeries } from "@/lib/series/describe";
import { loadSeries, sliceByDate } from "@/lib/series/load";
import type { Snapshot } from "@/lib/store/reader";
import { answerRate, rateQuestion } from "./rate";

const MODELS = [
  { name: "New York Fed", series: "us-term-premium-10y", fitted: "us-fitted-yield-10y" },
  { name: "Federal Reserve Board", series: "us-term-premium-kw-10y", fitted: "us-fitted-yield-kw-10y" },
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
  /** Continuous. It is the model's own fit or, where the store lacks that, ours from the Treasury's curve. */
  readonly zeroRate: Percent;
  readonly isModelsOwn: boolean;
  /** The mean short rate that is expected over the ten years. */
  readonly expected: Percent;
  readonly premium: Percent;
}

function ourZeroRate(store: Snapshot, date: Day): Percent {
  const question = rateQuestion(termOfYears(10), { market: "us", kind: "zero", compounding: "continuous", date });
  return answerRate(store, question).value;
}

/** The newest estimate whose own day has a curve. */
function splitBy(store: Snapshot, { name, series, fitted }: (typeof MODELS)[number], day: Day): YieldSplit | undefined {
  const isMonthly = describeSeries(series).frequency === "monthly";
  const recent = sliceByDate(loadSeries(store, series), addDays(day, -OLDEST_USEFUL_DAYS), day);
  for (const { date: dated, value: premium } of recent.reverse()) {
    const end = isMonthly ? endOfMonth(dated) : dated;
    const date = store.dayOnOrBefore(["us-par-10y"], end);
    if (!date || date > day || daysBetween(date, end) > (isMonthly ? LONGEST_WEEKEND : 0)) continue;
    const [own] = store.valuesOn([fitted], dated);
    const zeroRate = own?.value ?? ourZeroRate(store, date);
    const expected = withoutNoise(zeroRate - premium);
    return { model: name, series, date, zeroRate, isModelsOwn: own !== undefined, expected, premium };
  }
  return undefined;
}

/** By each model that has an estimate on or shortly before a day. */
export function yieldSplits(store: Snapshot, day: Day): YieldSplit[] {
  return MODELS.flatMap((model) => splitBy(store, model, day) ?? []);
}
