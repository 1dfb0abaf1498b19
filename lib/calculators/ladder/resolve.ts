import { couponCompounding } from "@/lib/catalog/markets";
import { firstOfEach, itemAt, range } from "@/lib/core/arrays";
import { invalid, unavailable } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { MAX_TERM, maturityOf, termOfYears, yearsOf } from "@/lib/finance/terms";
import { formatYears } from "@/lib/text/format";
import { isLoneJump } from "@/lib/warnings/warning";
import * as field from "../form/fields";
import type { Form } from "../form/form";
import { type MarketDay, marketOf } from "../market/day";
import { bondYield, curveRate } from "../market/rates";
import type { LadderInputs, Rung } from "./compute";
import type { LoadedHindsight } from "./hindsight";

export const fields = {
  amount: field.money("Amount", field.assuming(100_000)),
  rungs: field.number("Rungs", { min: 2, max: 60, whole: true, initial: "5", help: "Each takes an equal sum." }),
  step: field.term("Step", "1y", {
    help: "The time from one rung to the next.",
    choices: ["1m", "3m", "6m", "1y", "2y"].map((value) => ({ label: value, value })),
  }),
  ...field.MARKET_AND_DATES,
  until: field.date("Show what each earned up to", {
    isHidden: true,
    dependsOn: ["date", "market"],
    help: "A permalink sets it. Without it, the newest curve's day is taken.",
  }),
};

export interface LadderData {
  readonly day: MarketDay;
  /** The last day that hindsight may look at. */
  readonly until: Day;
  readonly hindsight?: LoadedHindsight;
}

export function maturitiesOf(form: Form<typeof fields>, day: MarketDay): Pick<Rung, "years" | "maturity">[] {
  const today = form.setValuationDay(day.valuationDay);
  const [count, step] = [form.value("rungs"), yearsOf(form.value("step"), today, "step")];
  if (count * step > MAX_TERM)
    throw invalid(`The last rung would mature in ${formatYears(count * step)}, and the limit is ${MAX_TERM}.`, "step");
  return range(1, count).map((rung) => ({ years: rung * step, maturity: maturityOf(termOfYears(rung * step), today) }));
}

export function resolve(form: Form<typeof fields>, { day, until, hindsight }: LadderData): LadderInputs {
  const [market, amount] = [marketOf(day), form.value("amount")];
  if (market.frequency === "monthly")
    throw unavailable(`${market.name} has only a monthly 10-year yield, and a ladder needs a curve.`, "market");
  const compounding = couponCompounding(market);
  const quotes = maturitiesOf(form, day).map((rung) => ({
    ...rung,
    par: bondYield(day, termOfYears(rung.years)),
    zero: curveRate(day, termOfYears(rung.years), { kind: "zero", compounding }),
  }));
  const warnings = quotes.flatMap(({ par, zero }) => [...par.warnings, ...zero.warnings]);
  const { par: longest } = itemAt(quotes, -1);
  const published = quotes.flatMap(({ par, zero }) => [par.published ?? [], zero.published ?? []].flat());
  // Every rung beyond the curve would say the same.
  form.use({
    ...longest,
    published,
    warnings: [...firstOfEach(warnings, ({ code }) => code), ...warnings.filter(isLoneJump)],
  });
  if (hindsight && "warnings" in hindsight) form.warnings.push(...hindsight.warnings);
  if (!form.given("until") && until < itemAt(quotes, -1).maturity) form.pin("until", until);
  const rungs = quotes.map(({ par, zero, ...rung }) => ({ ...rung, par: par.value, zero: zero.value }));
  return { amount, rungs, compounding, credit: longest.credit, hindsight };
}
