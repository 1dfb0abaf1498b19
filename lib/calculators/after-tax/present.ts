import { PERCENT_A_YEAR } from "@/lib/charts/sampled";
import { waterfall } from "@/lib/charts/waterfall";
import { I_BOND_YEARLY_LIMIT } from "@/lib/finance/i-bonds";
import { itemAt } from "@/lib/lists";
import { formatNumber, formatOperand } from "@/lib/text/format";
import { step } from "@/lib/text/workings";
import type { Presentation } from "../calculator";
import type { Taken } from "../form";
import { annual, type Figures } from "./compute";

export function present(
  { results, choices, treasury, muniYield, federal, both, amount }: Figures,
  { money }: Taken,
): Presentation {
  const show = formatOperand;
  const ranked = choices.toSorted((a, b) => b.after - a.after);
  const [best, second] = [itemAt(ranked, 0), itemAt(ranked, 1)];
  const onAmount = (percent: number): string => money((amount * percent) / 100, 0);
  const annually = [treasury, muniYield].map((quoted) => `(1 + ${show(quoted)}/2)^2 − 1 = ${show(annual(quoted))}`);
  const rows = ranked.map(({ name, before, tax, after }, place) => [
    `${place + 1}. ${name}`,
    formatNumber(before),
    formatNumber(tax, 1),
    formatNumber(after),
    onAmount(after),
  ]);
  return {
    verdict: `${best.name} leaves the most: ${onAmount(best.after)} a year on ${money(amount, 0)}, which is ${onAmount(best.after - second.after)} more than the next.`,
    notes: [
      "A municipal bond can default, and a CD is insured only up to a limit.",
      results.iBondAfterTax !== undefined &&
        "An I bond is locked for a year, and loses three months' interest until its fifth. Its tax can wait until it is cashed, which is not counted.",
    ],
    warnings: [
      best.name === "I bond" &&
        amount > I_BOND_YEARLY_LIMIT &&
        `One person may buy only ${money(I_BOND_YEARLY_LIMIT, 0)} of I bonds a year.`,
    ],
    charts: [
      waterfall(
        "What each leaves after tax",
        PERCENT_A_YEAR,
        ranked.map(({ name, after }, place) => ({
          name,
          value: after,
          tone: place === 0 ? "nominal" : "slate",
          isTotal: true,
        })),
      ),
    ],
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
        columns: ["Choice", "Before tax, %", "Tax, %", "After tax, %", "A year"],
        rows,
      },
    ],
  };
}
