import { growthFactor } from "@/lib/finance/compounding";
import { compositeOf, I_BOND_MONTHS, iBondPeriodOf, outlookOfNew, projectedGrowth } from "@/lib/finance/i-bonds";
import { fromPercent, type Percent } from "@/lib/finance/units";
import { column, type ResultTable } from "../table";
import { type IBondFigures, type IBondInputs, YEARS_COMPARED } from "./compute";

/** What the money becomes in five years, if inflation is what the market expects. Nothing without its figures. */
export function alternativesTable(bond: IBondInputs & IBondFigures): ResultTable | undefined {
  const { market, accrued, age, nextRate } = bond;
  const { value, fixedRate, compositeRate } = bond.results;
  if (!market || accrued === undefined) return undefined;
  const { inflation, tips, bill } = market;
  const grown = (amount: number, quoted: Percent, prices: Percent, years = YEARS_COMPARED): number =>
    amount *
    growthFactor(fromPercent(quoted), "semiannual", years) *
    growthFactor(fromPercent(prices), "annual", years);
  const monthsLeft = Math.min(12 * YEARS_COMPARED, I_BOND_MONTHS.maturity - age);
  const set = [compositeRate, nextRate].flatMap((composite, at) =>
    composite === undefined ? [] : [{ composite, months: at === 0 ? 6 - (age % 6) : 6 }],
  );
  const kept = accrued * projectedGrowth({ fixed: fixedRate, set }, inflation, monthsLeft);
  const offer = bond.announced[iBondPeriodOf(bond.date)];
  const bought = offer && value * projectedGrowth(outlookOfNew(offer), inflation, 12 * YEARS_COMPARED);
  return {
    title: "Keep it, or cash it and buy another",
    columns: [
      column("text", "Choice"),
      column("percent", "Real rate, %"),
      column("percent", "Rate now, %"),
      column("money", "In five years, before tax", 0),
    ],
    rows: [
      // Once it has matured, its money is taken to go into bills.
      ["Keep it", fixedRate, compositeRate ?? null, grown(kept, bill, 0, YEARS_COMPARED - monthsLeft / 12)],
      ...(offer ? [["A new I bond", offer.fixed, compositeOf(offer), bought]] : []),
      ["A 5-year TIPS", tips, null, grown(value, tips, inflation)],
      ["1-year bills, rolled", null, bill, grown(value, bill, 0)],
    ],
  };
}
