import { invalid, optional, type Refusal, unavailable } from "@/lib/core/refusal";
import { growthFactor } from "@/lib/finance/compounding";
import { addMonths, type Day, endOfMonth, monthsBetween, startOfMonth } from "@/lib/finance/days";
import {
  compositeOf,
  FIRST_I_BOND,
  halfYearsOf,
  I_BOND_MONTHS,
  iBondPeriodOf,
  iBondValue,
  monthsPaid,
  outlookOfNew,
  projectedGrowth,
} from "@/lib/finance/i-bonds";
import { termOfYears } from "@/lib/finance/terms";
import { fromPercent, type Percent, roundTo } from "@/lib/finance/units";
import type { IBondRates } from "@/lib/series/inflation/linked-bonds";
import { formatMonth } from "@/lib/text/format";
import { isLoneJump, type Warning } from "@/lib/warnings/warning";
import { computing } from "../calculator";
import { assuming, DAY_FIELDS, moneyField, monthField } from "../form/fields";
import { assumed, derived } from "../form/form";
import { curveRate, type MarketDay } from "../market/rates";

export const fields = {
  issued: monthField("Issued"),
  amount: moneyField("Amount paid", { min: 25, ...assuming(10_000) }),
  ...DAY_FIELDS,
};

export interface IBondData {
  readonly rates: IBondRates;
  readonly day: MarketDay;
  readonly today: Day;
}

export const YEARS_COMPARED = 5;

export interface Alternative {
  readonly name: string;
  readonly real?: Percent;
  readonly now?: Percent;
  readonly worth: number;
}

/** What the money becomes in five years, if inflation is what the market expects. Nothing without its figures. */
function alternatives(
  { rates, day }: IBondData,
  date: Day,
  own: { value: number; accrued: number; fixed: Percent; composite?: Percent; nextRate?: Percent; age: number },
): { rows: Alternative[]; inflation: Percent; curveDate?: string; jumps: Warning[] } | undefined {
  const term = termOfYears(YEARS_COMPARED);
  const market = optional(
    () =>
      [
        curveRate(day, term, { kind: "breakeven" }),
        curveRate(day, term, { kind: "real" }),
        curveRate(day, termOfYears(1)),
      ] as const,
  );
  if (!market || own.age >= I_BOND_MONTHS.maturity) return undefined;
  const [{ value: inflation, curveDate }, { value: tips }, { value: bill }] = market;
  const grown = (amount: number, quoted: Percent, prices: Percent, years = YEARS_COMPARED): number =>
    amount *
    growthFactor(fromPercent(quoted), "semiannual", years) *
    growthFactor(fromPercent(prices), "annual", years);
  const announced = rates.announced[iBondPeriodOf(date)];
  const monthsLeft = Math.min(12 * YEARS_COMPARED, I_BOND_MONTHS.maturity - own.age);
  const set = [own.composite, own.nextRate].flatMap((composite, at) =>
    composite === undefined ? [] : [{ composite, months: at === 0 ? 6 - (own.age % 6) : 6 }],
  );
  const outlook = { fixed: own.fixed, set };
  const rows = [
    // Once it has matured, its money is taken to go into bills.
    {
      name: "Keep it",
      real: own.fixed,
      now: own.composite,
      worth: grown(
        own.accrued * projectedGrowth(outlook, inflation, monthsLeft),
        bill,
        0,
        YEARS_COMPARED - monthsLeft / 12,
      ),
    },
    announced && {
      name: "A new I bond",
      real: announced.fixed,
      now: compositeOf(announced),
      worth: own.value * projectedGrowth(outlookOfNew(announced), inflation, 12 * YEARS_COMPARED),
    },
    { name: "A 5-year TIPS", real: tips, worth: grown(own.value, tips, inflation) },
    { name: "1-year bills, rolled", now: bill, worth: grown(own.value, bill, 0) },
  ];
  const jumps = market.flatMap(({ warnings }) => warnings.filter(isLoneJump));
  return { rows: rows.filter((row) => row !== undefined), inflation, curveDate, jumps };
}

function notAnnounced(month: Day, field: string): Refusal {
  return unavailable(
    `The store has no I bond rates of ${formatMonth(iBondPeriodOf(month))}. If they are out, run a sync.`,
    field,
  );
}

export const compute = computing(fields, (form, data: IBondData) => {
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
  const issued = `${form.fill("issued", () => assumed((earlier > first ? earlier : first).slice(0, 7), "an example"))}-01`;
  if (issued < FIRST_I_BOND) throw invalid(`The first I bonds were issued in ${formatMonth(FIRST_I_BOND)}.`, "issued");
  if (issued > date) throw invalid(`It must not come after ${formatMonth(date)}.`, "issued");
  const [amount, age, own] = [form.value("amount"), monthsBetween(issued, date), announced[iBondPeriodOf(issued)]];
  if (!own) throw notAnnounced(issued, "issued");
  const lived = known.filter((period) => period >= iBondPeriodOf(issued) && period <= date);
  form.warnings.push(...lived.flatMap((period) => announced[period]?.warnings ?? []));

  const halves = halfYearsOf(issued, own.fixed, age, (month) => announced[iBondPeriodOf(month)]?.inflation);
  const [value, accrued] = [
    iBondValue(amount, halves, monthsPaid(age)),
    iBondValue(amount, halves, Math.min(age, I_BOND_MONTHS.maturity)),
  ];
  if (value === undefined) throw notAnnounced(addMonths(issued, 6 * halves.length), "date");
  const compositeRate = age >= I_BOND_MONTHS.maturity ? 0 : halves[Math.floor(age / 6)]?.composite;
  const nextReset = addMonths(issued, 6 * (Math.floor(age / 6) + 1));
  const nextInflation = iBondPeriodOf(nextReset) <= date ? announced[iBondPeriodOf(nextReset)]?.inflation : undefined;
  const nextRate =
    nextInflation === undefined ? undefined : compositeOf({ fixed: own.fixed, inflation: nextInflation });
  const compared =
    accrued === undefined
      ? undefined
      : alternatives(data, date, { value, accrued, fixed: own.fixed, composite: compositeRate, nextRate, age });
  return {
    results: {
      value,
      fixedRate: own.fixed,
      compositeRate,
      interest: roundTo(value - amount, 2),
      penalty: accrued === undefined ? undefined : roundTo(accrued - value, 2),
    },
    issued,
    date,
    amount,
    age,
    halves,
    credit,
    nextReset,
    nextRate,
    compared: form.use({ value: compared, curveDate: compared?.curveDate, warnings: compared?.jumps }),
  };
});

export type Figures = ReturnType<typeof compute>;
