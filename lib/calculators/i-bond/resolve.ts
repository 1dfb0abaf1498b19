import { invalid, optional } from "@/lib/core/refusal";
import { addMonths, type Day, earlierOf, endOfMonth, monthsBetween, startOfMonth } from "@/lib/finance/days";
import { FIRST_I_BOND, I_BOND_MONTHS, iBondPeriodOf } from "@/lib/finance/i-bonds";
import { termOfYears } from "@/lib/finance/terms";
import type { IBondRates } from "@/lib/series/inflation/linked-bonds";
import { formatMonth } from "@/lib/text/format";
import { isLoneJump } from "@/lib/warnings/warning";
import * as field from "../form/fields";
import { assumed, derived, type Form, type Sourced } from "../form/form";
import type { MarketDay } from "../market/day";
import { curveRate } from "../market/rates";
import { type IBondInputs, YEARS_COMPARED } from "./compute";

export const fields = {
  issued: field.month("Issued"),
  amount: field.money("Amount paid", { min: 25, ...field.assuming(10_000) }),
  ...field.DATES,
};

export interface IBondData {
  readonly rates: IBondRates;
  readonly day: MarketDay;
  readonly today: Day;
}

/** Nothing without all three. Only a lone jump among them matters to a comparison. */
function marketRates(day: MarketDay): Sourced<IBondInputs["market"]> | undefined {
  return optional(() => {
    const term = termOfYears(YEARS_COMPARED);
    const [breakeven, real] = [curveRate(day, term, { kind: "breakeven" }), curveRate(day, term, { kind: "real" })];
    const bill = curveRate(day, termOfYears(1));
    const warnings = [breakeven, real, bill].flatMap((each) => each.warnings).filter(isLoneJump);
    const value = { inflation: breakeven.value, tips: real.value, bill: bill.value };
    return { value, warnings, curveDate: breakeven.curveDate };
  });
}

export function resolve(form: Form<typeof fields>, data: IBondData): IBondInputs {
  const { announced, credit } = data.rates;
  const known = Object.keys(announced).sort();
  const [first = FIRST_I_BOND, last = FIRST_I_BOND] = [known[0], known.at(-1)];
  const knownUntil = endOfMonth(addMonths(last, 5));
  const date = form.setValuationDay(
    form.fill("date", () =>
      data.today <= knownUntil
        ? derived(data.today, "today")
        : derived(knownUntil, "the last day whose rates are in the store"),
    ),
  );
  const earlier = addMonths(startOfMonth(date), -24);
  const example = earlier > first ? earlier : earlierOf(first, date);
  const issued = `${form.fill("issued", () => assumed(example.slice(0, 7), "a recent issue"))}-01`;
  if (issued < FIRST_I_BOND) throw invalid(`The first I bonds were issued in ${formatMonth(FIRST_I_BOND)}.`, "issued");
  if (issued > date) throw invalid(`It must not come after ${formatMonth(date)}.`, "issued");
  const lived = known.filter((period) => period >= iBondPeriodOf(issued) && period <= date);
  form.warnings.push(...lived.flatMap((period) => announced[period]?.warnings ?? []));
  // Its value cannot be carried forward from a half-year whose rate the store lacks.
  const age = monthsBetween(issued, date);
  const isCompared =
    age < I_BOND_MONTHS.maturity &&
    (age === 0 || iBondPeriodOf(addMonths(issued, 6 * Math.floor((age - 1) / 6))) in announced);
  const market = isCompared ? marketRates(data.day) : undefined;
  return { issued, date, amount: form.value("amount"), announced, credit, market: market && form.use(market) };
}
