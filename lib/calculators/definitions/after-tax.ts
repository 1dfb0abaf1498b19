import { billPrice } from "@/lib/finance/bills";
import { afterTax as lessTax, beforeTax } from "@/lib/finance/capital";
import { convertRate } from "@/lib/finance/compounding";
import { compoundAnnualRate } from "@/lib/finance/inflation";
import { DAYS_PER_YEAR, type Term } from "@/lib/finance/terms";
import { fromPercent, type Percent, toPercent, withoutNoise } from "@/lib/finance/units";
import { itemAt } from "@/lib/lists";
import { invalid, optional } from "@/lib/refusal";
import { formatExact, formatNumber, formatOperand, formatPercent } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { choiceField, curveDateField, percentField, shareField, termField } from "../fields";
import type { Filled } from "../form";
import { MarketSetting } from "../market-fills";

const NET_INVESTMENT_INCOME_TAX = 3.8;
const TAXES = "Your marginal taxes";
const YES_OR_NO = { no: "No", yes: "Yes" };

const annual = (semiannual: Percent): Percent =>
  toPercent(convertRate(fromPercent(semiannual), "semiannual", "annual"));

/** The bills that the Treasury auctions. A term this near to one of them means that bill. */
const BILL_WEEKS = [4, 6, 8, 13, 17, 26, 52];
const NEAR = 0.1;

/** Up to a year a saver buys a bill, which pays a little less than the par curve says. Older quotes than the curve's are not used. */
function billYield(setting: MarketSetting, term: Term): Filled<number> | undefined {
  const asked = Math.round(setting.years(term) * DAYS_PER_YEAR);
  const auctioned = BILL_WEEKS.map((weeks) => weeks * 7).find((days) => Math.abs(days - asked) <= NEAR * days);
  const days = "years" in term ? (auctioned ?? asked) : asked;
  const quote = asked <= DAYS_PER_YEAR + 1 ? setting.billDiscount(days) : undefined;
  if (!quote || (quote.date ?? "") < (optional(() => setting.rate(term).date) ?? "")) return undefined;
  const apy = compoundAnnualRate(billPrice(fromPercent(quote.value), days), 100, days / DAYS_PER_YEAR);
  return {
    ...quote,
    value: toPercent(convertRate(apy, "annual", "semiannual")),
    source: `${quote.source} at a discount of ${formatExact(quote.value, 3)}%, restated`,
  };
}

export const afterTax = defineCalculator({
  name: "after-tax",
  title: "After-tax yield",
  question: "Treasury, CD or municipal bond?",
  summary:
    "Treasuries escape state tax, municipal bonds escape federal tax, and deposits escape neither. This ranks what each leaves you.",
  fields: {
    term: termField("Term", "1y", ["3m", "1y", "5y", "10y"]),
    date: curveDateField,
    treasuryYield: percentField("Treasury yield", { max: 100, help: "Compounded twice a year." }),
    cdYield: percentField("CD's annual percentage yield", { max: 100, initial: "4.25", assumed: true }),
    muniYield: percentField("Municipal yield", { max: 100, initial: "3", assumed: true }),
    inState: choiceField("The municipal bond is from your state", YES_OR_NO, { initial: "no" }),
    federalTax: shareField("Federal tax", { group: TAXES, initial: "24", assumed: true }),
    stateTax: shareField("State and local tax", {
      group: TAXES,
      initial: "5",
      assumed: true,
      help: "Taken as not deductible from federal tax.",
    }),
    niit: choiceField(`Net investment income tax of ${NET_INVESTMENT_INCOME_TAX}%`, YES_OR_NO, {
      group: TAXES,
      initial: "no",
    }),
  },
  results: {
    taxEquivalentYield: percentResult("Tax-equivalent yield", {
      lead: true,
      help: "What a fully taxed deposit must pay to match the Treasury, compounding alike.",
    }),
    treasuryAfterTax: percentResult("Treasury after tax"),
    cdAfterTax: percentResult("CD after tax"),
    muniAfterTax: percentResult("Municipal after tax"),
    breakEvenApy: percentResult("APY that a CD must beat"),
  },
  reach: {
    cdYield: ["cdAfterTax"],
    muniYield: ["muniAfterTax"],
    federalTax: ["taxEquivalentYield", "treasuryAfterTax", "cdAfterTax", "breakEvenApy"],
    stateTax: ["taxEquivalentYield", "cdAfterTax", "muniAfterTax", "breakEvenApy"],
  },
  calculate(form, store) {
    const setting = new MarketSetting(store, "us", form.given("date"), form);
    const term = form.value("term");
    const treasury = form.fill("treasuryYield", () => billYield(setting, term) ?? setting.rate(term));
    const [cd, muni, isInState, state] = [
      form.value("cdYield"),
      form.value("muniYield"),
      form.value("inState") === "yes",
      form.value("stateTax"),
    ];
    const federal = withoutNoise(
      form.value("federalTax") + (form.value("niit") === "yes" ? NET_INVESTMENT_INCOME_TAX : 0),
    );
    const both = withoutNoise(federal + state);
    if (both >= 100)
      throw invalid(`The taxes sum to ${formatPercent(both, 1)}. They must stay under 100%.`, "stateTax");

    const kept = (
      name: string,
      before: Percent,
      tax: Percent,
    ): { name: string; before: Percent; tax: Percent; after: Percent } => ({
      name,
      before,
      tax,
      after: toPercent(lessTax(fromPercent(before), fromPercent(tax))),
    });
    const choices = [
      kept("Treasury", annual(treasury), federal),
      kept("CD", cd, both),
      kept("Municipal bond", annual(muni), isInState ? 0 : state),
    ] as const;
    const ranked = choices.toSorted((a, b) => b.after - a.after);
    const equivalent = (before: Percent): Percent =>
      toPercent(beforeTax(lessTax(fromPercent(before), fromPercent(federal)), fromPercent(both)));
    const [best, second] = [itemAt(ranked, 0), itemAt(ranked, 1)];
    return {
      results: {
        taxEquivalentYield: equivalent(treasury),
        treasuryAfterTax: choices[0].after,
        cdAfterTax: choices[1].after,
        muniAfterTax: choices[2].after,
        breakEvenApy: equivalent(annual(treasury)),
      },
      verdict: `${best.name} leaves the most: ${formatPercent(best.after)} a year, ${formatNumber((best.after - second.after) * 100, 0)} bp more than the next. A municipal bond can default, and a CD is insured only up to a limit.`,
      workings: [
        {
          label: "Tax-equivalent yield",
          formula: `${formatOperand(treasury)} × (1 − ${formatOperand(federal)}) / (1 − ${formatOperand(both)}) = ${formatOperand(equivalent(treasury))}`,
        },
        {
          label: "The two bonds, compounded annually like the CD",
          formula: [treasury, muni]
            .map((quoted) => `(1 + ${formatOperand(quoted)}/2)^2 − 1 = ${formatOperand(annual(quoted))}`)
            .join("; "),
        },
        ...choices.map(({ name, before, tax, after }) => ({
          label: `${name} after tax`,
          formula: `${formatOperand(before)} × (1 − ${formatOperand(tax)}) = ${formatOperand(after)}`,
        })),
      ],
      tables: [
        {
          title: "Ranked after tax, all compounded annually",
          columns: ["Choice", "Before tax, %", "Tax, %", "After tax, %"],
          rows: ranked.map(({ name, before, tax, after }, place) => [
            `${place + 1}. ${name}`,
            formatNumber(before),
            formatNumber(tax, 1),
            formatNumber(after),
          ]),
        },
      ],
    };
  },
});
