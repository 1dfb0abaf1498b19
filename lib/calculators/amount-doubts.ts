import { quoted } from "@/lib/refusal";
import { decimalMarkOf, isPointInDoubt } from "@/lib/text/numbers";
import type { Parameters } from "@/lib/text/typed";
import type { Fields } from "./form";
import { flowRows } from "./present-value/flow-list";

const SIGNS: readonly (readonly [RegExp, (currency: string) => boolean])[] = [
  [/€/, (currency) => currency === "EUR"],
  [/£/, (currency) => currency === "GBP"],
  [/¥/, (currency) => currency === "JPY" || currency === "CNY"],
  [/\$/, (currency) => /D$|BRL|MXN|CLP|COP/.test(currency)],
];

/** Where typed amounts may not mean what they were taken for. */
export function amountDoubts(fields: Fields, parameters: Parameters, currency: string): string[] {
  const amounts = Object.entries(fields).flatMap(([name, { view }]) => {
    const text = parameters[name] ?? "";
    const cells = view.control === "lines" ? flowRows(text).map(([, amount]) => amount) : view.money ? [text] : [];
    const isSettled = decimalMarkOf(cells) !== undefined;
    return cells.map((cell) => ({ cell, isSettled }));
  });
  const foreign = amounts.find(({ cell }) => SIGNS.some(([sign, fits]) => sign.test(cell) && !fits(currency)));
  const pointed = amounts.find(({ cell, isSettled }) => !isSettled && isPointInDoubt(cell));
  return [
    foreign &&
      `${quoted(foreign.cell)} is taken as an amount in ${currency}, at that currency's rates. For another currency, choose its market.`,
    pointed && `The point in ${quoted(pointed.cell)} is read as a decimal point. For thousands, leave it out.`,
  ].filter((doubt) => doubt !== undefined);
}
