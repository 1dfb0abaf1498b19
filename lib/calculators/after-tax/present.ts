import { PERCENT_A_YEAR } from "@/lib/charts/line-charts";
import { waterfall } from "@/lib/charts/waterfall";
import { itemAt, unique } from "@/lib/core/arrays";
import { I_BOND_YEARLY_LIMIT } from "@/lib/finance/i-bonds";
import { remainderOf } from "@/lib/finance/rounding";
import { capitalised, formatMoney, formatOperand, formatPercent, uncapitalised } from "@/lib/text/format";
import type { Sentence, SentencesByCode } from "@/lib/warnings/warning";
import type { Presentation, PresentContext } from "../calculator";
import { column } from "../table";
import { type AfterTaxFigures, type AfterTaxInputs, annual, fitsIBond } from "./compute";

export const NAMES = { treasury: "Treasury", cd: "CD", muni: "Municipal bond", iBond: "I bond" };

type Investment = AfterTaxFigures["investments"][number];

function nameOf({ id }: Investment): string {
  return `the ${id === "muni" ? uncapitalised(NAMES[id]) : NAMES[id]}`;
}

/** Why this amount cannot be put in I bonds for this term. */
function iBondBar({ iBond, amount }: AfterTaxInputs): Sentence {
  if (iBond && !fitsIBond(iBond.years))
    return "An I bond cannot be cashed in its first 12 months, and stops earning after 30 years.";
  return (
    amount > I_BOND_YEARLY_LIMIT &&
    `One person may buy only ${formatMoney(I_BOND_YEARLY_LIMIT, "USD", 0)} of I bonds a year.`
  );
}

/** A winner is named only among real yields, at the user's own taxes. */
function verdictOn(
  ranked: readonly Investment[],
  amount: number,
  areTaxesAssumed: boolean,
  money: PresentContext["money"],
): string {
  const [best, second] = [itemAt(ranked, 0), ranked[1]];
  if (!second) {
    const pays = areTaxesAssumed
      ? `${formatPercent(best.before)} a year before tax`
      : `${formatPercent(best.after)} a year after tax`;
    return `The Treasury pays ${pays}. Type the yield that you are offered on a CD or a municipal bond${areTaxesAssumed ? ", and your tax rates," : ""} to see which leaves the most.`;
  }
  if (areTaxesAssumed)
    return "Type your federal and state tax rates to see which leaves the most. Those here are assumed.";
  const [most, next] = [(amount * best.after) / 100, (amount * second.after) / 100];
  const lead = remainderOf(most, [next], 0);
  const margin = lead === 0 ? "the same as" : `${money(lead, 0)} more than`;
  return `${capitalised(nameOf(best))} leaves the most: ${money(most, 0)} a year on ${money(amount, 0)}, which is ${margin} ${nameOf(second)}.`;
}

export function present(figures: AfterTaxInputs & AfterTaxFigures, { inputs, money }: PresentContext): Presentation {
  const { results, treasury, muniYield, federalTax, bothTaxes, amount } = figures;
  const isAssumed = (field: string): boolean => inputs[field]?.origin === "assumption";
  const areTaxesAssumed = isAssumed("federalTax") || isAssumed("stateTax");
  const choices = figures.investments.map((each) => ({
    ...each,
    name: NAMES[each.id],
    isAssumed: isAssumed(`${each.id}Yield`),
    bar: each.id === "iBond" && iBondBar(figures),
  }));
  const show = formatOperand;
  const sorted = choices.toSorted((a, b) => b.after - a.after);
  const ranked = sorted.filter(({ isAssumed, bar }) => !isAssumed && !bar);
  const hasWinner = ranked.length > 1 && !areTaxesAssumed;
  const annually = [treasury, muniYield].map((quoted) => `(1 + ${show(quoted)}/2)^2 − 1 = ${show(annual(quoted))}`);
  const taxed = choices.map(
    ({ name, before, tax, after }) =>
      [`${name} after tax`, `${show(before)} × (1 − ${show(tax)}) = ${show(after)}`] as const,
  );
  const listed = unique([...ranked, ...sorted]).map((choice, place) => ({
    ...choice,
    label: choice.name + (choice.bar ? ", ruled out" : choice.isAssumed ? ", assumed" : ""),
    rank: hasWinner && place < ranked.length ? place + 1 : undefined,
  }));
  const rows = listed.map(({ label, rank, before, tax, after }) => [
    rank ? `${rank}. ${label}` : label,
    before,
    tax,
    after,
    (amount * after) / 100,
  ]);
  return {
    verdict: verdictOn(ranked, amount, areTaxesAssumed, money),
    statesAssumptions: true,
    notes: [
      areTaxesAssumed && "The yields to beat rest on assumed tax rates.",
      "A municipal bond can default, and a CD is insured only up to a limit.",
      results.iBondAfterTax !== undefined &&
        "An I bond is locked for a year, and loses three months' interest until its fifth. Its tax can wait until it is cashed, which is not counted.",
    ],
    charts: [
      waterfall(
        "What each leaves after tax",
        PERCENT_A_YEAR,
        listed.map(({ label, rank, after }) => ({
          name: label,
          value: after,
          tone: rank === 1 ? "nominal" : "slate",
          isTotal: true,
        })),
      ),
    ],
    workings: {
      "Tax-equivalent yield": `${show(treasury)} × (1 − ${show(federalTax)}) / (1 − ${show(bothTaxes)}) = ${show(results.taxEquivalentYield)}`,
      "The two bonds, compounded annually like the CD": annually.join("; "),
      ...Object.fromEntries(taxed),
    },
    tables: [
      {
        title: "Ranked after tax, all compounded annually",
        columns: [
          column("text", "Choice"),
          column("percent", "Before tax, %"),
          column("percent", "Tax, %", 1),
          column("percent", "After tax, %"),
          column("money", "A year", 0, "unit"),
        ],
        rows,
      },
    ],
  };
}

export function warn(figures: AfterTaxInputs & AfterTaxFigures): SentencesByCode {
  const bar = figures.investments.some(({ id }) => id === "iBond") && iBondBar(figures);
  return { "not-ranked": bar && `${bar} So it is not ranked.` };
}
