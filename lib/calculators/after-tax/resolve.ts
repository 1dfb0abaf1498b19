import { optional } from "@/lib/core/refusal";
import { billPrice } from "@/lib/finance/bills";
import { convertRate } from "@/lib/finance/compounding";
import { compositeOf, iBondPeriodOf, monthsPaid, outlookOfNew, projectedGrowth } from "@/lib/finance/i-bonds";
import { compoundAnnualRate } from "@/lib/finance/inflation";
import { DAYS_PER_YEAR, type Term, termOfYears } from "@/lib/finance/terms";
import { fromPercent, toPercent, withoutNoise } from "@/lib/finance/units";
import type { IBondRates } from "@/lib/series/inflation/linked-bonds";
import { formatExact, formatMonth, formatPercent } from "@/lib/text/format";
import * as field from "../form/fields";
import type { Form, Sourced } from "../form/form";
import { billDiscountFor, curveRate, type DayWithBills } from "../market/rates";
import { type AfterTaxInputs, fitsIBond } from "./compute";

export const NET_INVESTMENT_INCOME_TAX = 3.8;
const YES_OR_NO = { no: "No", yes: "Yes" };

export const fields = {
  term: field.term("Term", "1y"),
  ...field.DATES,
  treasuryYield: field.percent("Treasury yield", { max: 100, help: "Compounded twice a year." }),
  cdYield: field.percent("CD's annual percentage yield", { max: 100, ...field.assuming(4.25) }),
  muniYield: field.percent("Municipal yield", { max: 100, ...field.assuming(3) }),
  iBondYield: field.percent("I bond's yield", { max: 100, help: "Annual, after the penalty." }),
  amount: field.money("Amount", { initial: "10000" }),
  ...field.folded("Your marginal taxes", {
    inState: field.choice("The municipal bond is from your state", YES_OR_NO, { initial: "no" }),
    niit: field.choice(`Net investment income tax of ${NET_INVESTMENT_INCOME_TAX}%`, YES_OR_NO, {
      initial: "no",
    }),
    federalTax: field.share("Federal tax", { brief: "federal", ...field.assuming(24) }),
    stateTax: field.share("State and local tax", {
      brief: "state",
      ...field.assuming(5),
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

export function resolve(form: Form<typeof fields>, data: AfterTaxData): AfterTaxInputs {
  const { term, inState, niit } = form.values("term", "inState", "niit");
  const years = (): number => form.yearsOf(term, data.day);
  const treasury = form.fill("treasuryYield", () => billYield(data, term, years()) ?? curveRate(data.day, term));
  const offers = form.values("cdYield", "muniYield", "stateTax", "amount");
  const federalTax = withoutNoise(form.value("federalTax") + (niit === "yes" ? NET_INVESTMENT_INCOME_TAX : 0));
  const estimate = optional(() => iBondYield(data, years()));
  const iBond = estimate ? form.fill("iBondYield", () => estimate) : form.given("iBondYield");
  const held = iBond === undefined ? undefined : { yield: iBond, years: years() };
  return { ...offers, treasury, iBond: held, federalTax, isInState: inState === "yes" };
}
