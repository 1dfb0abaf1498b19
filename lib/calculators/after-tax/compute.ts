import { billPrice } from "@/lib/finance/bills";
import { afterTax, beforeTax } from "@/lib/finance/capital";
import { convertRate } from "@/lib/finance/compounding";
import {
  compositeOf,
  I_BOND_MONTHS,
  I_BOND_YEARLY_LIMIT,
  iBondPeriodOf,
  monthsPaid,
  outlookOfNew,
  projectedGrowth,
} from "@/lib/finance/i-bonds";
import { compoundAnnualRate } from "@/lib/finance/inflation";
import { SAME_TERM } from "@/lib/finance/quotes";
import { DAYS_PER_YEAR, type Term, termOfYears } from "@/lib/finance/terms";
import { fromPercent, type Percent, toPercent, withoutNoise } from "@/lib/finance/units";
import { invalid, optional } from "@/lib/core/refusal";
import type { IBondRates } from "@/lib/series/inflation/linked-bonds";
import { formatExact, formatMoney, formatMonth, formatPercent } from "@/lib/text/format";
import { computing } from "../calculator";
import {
  assuming,
  choiceField,
  DAY_FIELDS,
  folded,
  moneyField,
  percentField,
  shareField,
  termField,
} from "../form/fields";
import type { Sourced } from "../form/form";
import { billDiscountFor, curveRate, type DayWithBills } from "../market/rates";

const NET_INVESTMENT_INCOME_TAX = 3.8;
const YES_OR_NO = { no: "No", yes: "Yes" };

export const fields = {
  term: termField("Term", "1y", ["3m", "1y", "5y", "10y"]),
  ...DAY_FIELDS,
  treasuryYield: percentField("Treasury yield", { max: 100, help: "Compounded twice a year." }),
  cdYield: percentField("CD's annual percentage yield", { max: 100, ...assuming(4.25) }),
  muniYield: percentField("Municipal yield", { max: 100, ...assuming(3) }),
  iBondYield: percentField("I bond's yield", { max: 100, help: "Annual, after the penalty." }),
  amount: moneyField("Amount", { initial: "10000" }),
  ...folded("Your marginal taxes", {
    inState: choiceField("The municipal bond is from your state", YES_OR_NO, { initial: "no" }),
    niit: choiceField(`Net investment income tax of ${NET_INVESTMENT_INCOME_TAX}%`, YES_OR_NO, {
      initial: "no",
    }),
    federalTax: shareField("Federal tax", { brief: "federal", ...assuming(24) }),
    stateTax: shareField("State and local tax", {
      brief: "state",
      ...assuming(5),
      help: "Taken as not deductible from federal tax.",
    }),
  }),
};

/** The bills that the Treasury auctions. A term this near to one of them means that bill. */
const BILL_WEEKS = [4, 6, 8, 13, 17, 26, 52];

const NEAR = 0.1;

/** Up to a year a saver buys a bill, which pays a little less than the par curve says. Older quotes than the curve's are not used. */
function billYield(data: DayWithBills, term: Term, years: number): Sourced<number> | undefined {
  const asked = Math.round(years * DAYS_PER_YEAR);
  const auctioned = BILL_WEEKS.map((weeks) => weeks * 7).find((days) => Math.abs(days - asked) <= NEAR * days);
  const days = "years" in term ? (auctioned ?? asked) : asked;
  const quote = asked <= DAYS_PER_YEAR + 1 ? billDiscountFor(data, days) : undefined;
  if (!quote || (quote.date ?? "") < (optional(() => curveRate(data.day, term).date) ?? "")) return undefined;
  const apy = compoundAnnualRate(billPrice(fromPercent(quote.value), days), 100, days / DAYS_PER_YEAR);
  const source = `${quote.source} at a discount of ${formatExact(quote.value, 3)}%, restated`;
  return { ...quote, value: toPercent(convertRate(apy, "annual", "semiannual")), source };
}

export interface AfterTaxData extends DayWithBills {
  readonly iBonds: IBondRates["announced"];
}

/** It cannot be cashed in its first year, and stops earning after thirty. */
function fitsIBond(years: number): boolean {
  return years * 12 > I_BOND_MONTHS.locked - SAME_TERM && Math.floor(years * 12) <= I_BOND_MONTHS.maturity;
}

/** A new I bond, held for the term. Only its first half-year is known. Nothing where it could not be cashed by then. */
function iBondYield({ day, iBonds }: AfterTaxData, years: number): Sourced<number> | undefined {
  const [announced, months] = [iBonds[iBondPeriodOf(day.valuationDay)], Math.floor(years * 12 + 0.1)];
  const breakeven = optional(() => curveRate(day, termOfYears(Math.max(years, 5)), { kind: "breakeven" }));
  if (!announced || !breakeven || !fitsIBond(years)) return undefined;
  const growth = projectedGrowth(outlookOfNew(announced), breakeven.value, monthsPaid(months));
  const [first, fixed, inflation] = [compositeOf(announced), announced.fixed, breakeven.value].map((each) =>
    formatPercent(each),
  );
  return {
    ...breakeven,
    warnings: [breakeven.warnings, announced.warnings ?? []].flat(),
    origin: "assumption",
    value: toPercent(compoundAnnualRate(1, growth, years)),
    source: `bought in ${formatMonth(day.valuationDay)}, ${first} for six months, then ${fixed} over inflation at the breakeven, ${inflation}`,
  };
}

export function annual(semiannual: Percent): Percent {
  return toPercent(convertRate(fromPercent(semiannual), "semiannual", "annual"));
}

export interface Choice {
  readonly name: string;
  /** Compounded annually. */
  readonly before: Percent;
  readonly tax: Percent;
  /** Its yield is made up, or an estimate. */
  readonly isAssumed: boolean;
  /** Why this amount cannot be put in it for this term. */
  readonly bar?: string;
}

export const compute = computing(fields, (form, data: AfterTaxData) => {
  const term = form.value("term");
  const treasury = form.fill(
    "treasuryYield",
    () => billYield(data, term, form.yearsOf(term, data.day)) ?? curveRate(data.day, term),
  );
  const { cdYield, muniYield, inState, stateTax } = form.values("cdYield", "muniYield", "inState", "stateTax");
  const federal = withoutNoise(
    form.value("federalTax") + (form.value("niit") === "yes" ? NET_INVESTMENT_INCOME_TAX : 0),
  );
  const both = withoutNoise(federal + stateTax);
  if (both >= 100) throw invalid(`The taxes sum to ${formatPercent(both, 1)}. They must stay under 100%.`, "stateTax");

  const estimate = optional(() => iBondYield(data, form.yearsOf(term, data.day)));
  const iBond = estimate ? form.fill("iBondYield", () => estimate) : form.given("iBondYield");

  const amount = form.value("amount");
  const isAssumed = (name: keyof typeof fields): boolean => form.inputs[name]?.origin === "assumption";
  function iBondBar(): string | undefined {
    if (!fitsIBond(form.yearsOf(term, data.day)))
      return "An I bond cannot be cashed in its first 12 months, and stops earning after 30 years.";
    return amount > I_BOND_YEARLY_LIMIT
      ? `One person may buy only ${formatMoney(I_BOND_YEARLY_LIMIT, "USD", 0)} of I bonds a year.`
      : undefined;
  }

  const choices = [
    { name: "Treasury", before: annual(treasury), tax: federal, isAssumed: false },
    { name: "CD", before: cdYield, tax: both, isAssumed: isAssumed("cdYield") },
    {
      name: "Municipal bond",
      before: annual(muniYield),
      tax: inState === "yes" ? 0 : stateTax,
      isAssumed: isAssumed("muniYield"),
    },
    ...(iBond === undefined
      ? []
      : [{ name: "I bond", before: iBond, tax: federal, isAssumed: isAssumed("iBondYield"), bar: iBondBar() }]),
  ].map((choice: Choice) => ({
    ...choice,
    after: toPercent(afterTax(fromPercent(choice.before), fromPercent(choice.tax))),
  }));
  const [treasuryAfterTax, cdAfterTax, muniAfterTax, iBondAfterTax] = choices.map(({ after }) => after);
  const equivalent = (before: Percent): Percent =>
    toPercent(beforeTax(afterTax(fromPercent(before), fromPercent(federal)), fromPercent(both)));
  const [taxEquivalentYield, breakEvenApy] = [equivalent(treasury), equivalent(annual(treasury))];
  const results = { taxEquivalentYield, treasuryAfterTax, cdAfterTax, muniAfterTax, iBondAfterTax, breakEvenApy };
  const areTaxesAssumed = isAssumed("federalTax") || isAssumed("stateTax");
  return { results, choices, treasury, muniYield, federal, both, amount, areTaxesAssumed };
});
export type Figures = ReturnType<typeof compute>;
