import { quoted } from "@/lib/refusal";
import { isWrittenWith } from "@/lib/text/currency-signs";
import { decimalMarkOf, isPointInDoubt } from "@/lib/text/numbers";
import type { Parameters } from "@/lib/text/typed";
import type { Fields } from "./form";
import { flowRows } from "./present-value/flow-list";

/** Where typed amounts may not mean what they were taken for. */
export function amountDoubts(fields: Fields, parameters: Parameters, currency: string): string[] {
  const amounts = Object.entries(fields).flatMap(([name, { view }]) => {
    const text = parameters[name] ?? "";
    const cells = view.control === "lines" ? flowRows(text).map(([, amount]) => amount) : view.money ? [text] : [];
    const isSettled = decimalMarkOf(cells) !== undefined;
    return cells.map((cell) => ({ cell, isSettled }));
  });
  const foreign = amounts.find(({ cell }) => cell.match(/[$€£¥]/g)?.some((sign) => !isWrittenWith(currency, sign)));
  const pointed = amounts.find(({ cell, isSettled }) => !isSettled && isPointInDoubt(cell));
  return [
    foreign &&
      `${quoted(foreign.cell)} is taken as an amount in ${currency}, at that currency's rates. For another currency, choose its market.`,
    pointed && `The point in ${quoted(pointed.cell)} is read as a decimal point. For thousands, leave it out.`,
  ].filter((doubt) => doubt !== undefined);
}
