import { itemAt } from "@/lib/lists";
import { formatNumber, formatOperand, formatPercent } from "@/lib/text/format";
import { step } from "@/lib/text/workings";
import type { Presentation } from "../calculator";
import { annual, type Figures } from "./compute";

export function present({ results, choices, treasury, muniYield, federal, both }: Figures): Presentation {
  const show = formatOperand;
  const ranked = choices.toSorted((a, b) => b.after - a.after);
  const [best, second] = [itemAt(ranked, 0), itemAt(ranked, 1)];
  const annually = [treasury, muniYield].map((quoted) => `(1 + ${show(quoted)}/2)^2 − 1 = ${show(annual(quoted))}`);
  const rows = ranked.map(({ name, before, tax, after }, place) => [
    `${place + 1}. ${name}`,
    formatNumber(before),
    formatNumber(tax, 1),
    formatNumber(after),
  ]);
  return {
    verdict: `${best.name} leaves the most: ${formatPercent(best.after)} a year, ${formatNumber((best.after - second.after) * 100, 0)} bp more than the next. A municipal bond can default, and a CD is insured only up to a limit.`,
    workings: [
      step(
        "Tax-equivalent yield",
        `${show(treasury)} × (1 − ${show(federal)}) / (1 − ${show(both)}) = ${show(results.taxEquivalentYield)}`,
      ),
      step("The two bonds, compounded annually like the CD", annually.join("; ")),
      ...choices.map(({ name, before, tax, after }) =>
        step(`${name} after tax`, `${show(before)} × (1 − ${show(tax)}) = ${show(after)}`),
      ),
    ],
    tables: [
      {
        title: "Ranked after tax, all compounded annually",
        columns: ["Choice", "Before tax, %", "Tax, %", "After tax, %"],
        rows,
      },
    ],
  };
}
