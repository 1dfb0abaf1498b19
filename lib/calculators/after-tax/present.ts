import { PERCENT_A_YEAR } from "@/lib/charts/sampled";
import { waterfall } from "@/lib/charts/waterfall";
import { itemAt, unique } from "@/lib/core/arrays";
import { remainderOf } from "@/lib/finance/rounding";
import { capitalised, formatOperand, formatPercent, uncapitalised } from "@/lib/text/format";
import { step } from "@/lib/text/workings";
import type { Presentation } from "../calculator";
import type { PresentContext } from "../form/form";
import { column } from "../table";
import { annual, type Figures } from "./compute";

type Compared = Figures["choices"];

function nameOf({ name }: Compared[number]): string {
  return `the ${name === "Treasury" ? name : uncapitalised(name)}`;
}

/** A winner is named only among real yields, at the user's own taxes. */
function verdictOn(ranked: Compared, { amount, areTaxesAssumed }: Figures, money: PresentContext["money"]): string {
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

export function present(figures: Figures, { money }: PresentContext): Presentation {
  const { results, choices, treasury, muniYield, federal, both, amount, areTaxesAssumed } = figures;
  const show = formatOperand;
  const sorted = choices.toSorted((a, b) => b.after - a.after);
  const ranked = sorted.filter(({ isAssumed, bar }) => !isAssumed && !bar);
  const hasWinner = ranked.length > 1 && !areTaxesAssumed;
  const annually = [treasury, muniYield].map((quoted) => `(1 + ${show(quoted)}/2)^2 − 1 = ${show(annual(quoted))}`);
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
    verdict: verdictOn(ranked, figures, money),
    statesAssumptions: true,
    notes: [
      areTaxesAssumed && "The yields to beat rest on assumed tax rates.",
      "A municipal bond can default, and a CD is insured only up to a limit.",
      results.iBondAfterTax !== undefined &&
        "An I bond is locked for a year, and loses three months' interest until its fifth. Its tax can wait until it is cashed, which is not counted.",
    ],
    warnings: { "not-ranked": choices.map(({ bar }) => bar && `${bar} So it is not ranked.`) },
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
