import { quoted } from "@/lib/core/refusal";
import { withoutNoise } from "@/lib/finance/units";
import type { TextParameters } from "@/lib/parameters/text";
import { isWrittenWith } from "@/lib/text/currency-signs";
import { decimalMarkOf, isPointInDoubt, parseDecimal } from "@/lib/text/numbers";
import { type Warning, warningsFrom } from "@/lib/warnings/warning";
import { flowRows } from "./cash-flows";
import type { Fields } from "./form";

/** Where typed figures may not mean what they were taken for. */
export function inputWarnings(fields: Fields, parameters: TextParameters, currency: string): Warning[] {
  const amounts = Object.entries(fields).flatMap(([name, { view }]) => {
    const text = parameters[name];
    if (!text || !(view.money || view.control === "lines")) return [];
    const cells = view.control === "lines" ? flowRows(text).map(([, amount]) => amount) : [text];
    const hasKnownMark = decimalMarkOf(cells) !== undefined;
    return cells.map((cell) => ({ cell, hasKnownMark }));
  });
  const foreign = amounts.find(({ cell }) => cell.match(/[$€£¥]/g)?.some((sign) => !isWrittenWith(currency, sign)));
  const pointed = amounts.find(({ cell, hasKnownMark }) => !hasKnownMark && isPointInDoubt(cell));
  const misgrouped = amounts.find(({ cell }) => /^\D{0,4}[1-9]\d{0,2},\d{4,}\D{0,4}$/.test(cell.trim()));
  return warningsFrom({
    "decimal-comma":
      misgrouped && `The comma in ${quoted(misgrouped.cell)} is read as a decimal mark. For thousands, leave it out.`,
    "other-currency":
      foreign &&
      `${quoted(foreign.cell)} is taken as an amount in ${currency}, at that currency's rates. For another currency, choose its market.`,
    "decimal-point":
      pointed && `The point in ${quoted(pointed.cell)} is read as a decimal point. For thousands, leave it out.`,
    "percent-or-fraction": fractionWarnings(fields, parameters),
  });
}

/** A spreadsheet holds 4.5% as 0.045. A percent sign decides it. */
function fractionWarnings(fields: Fields, parameters: TextParameters): string[] {
  return Object.entries(fields).flatMap(([name, { view, warnUnder = 0 }]) => {
    const text = parameters[name];
    if (!text || warnUnder === 0 || text.includes("%")) return [];
    const value = parseDecimal(text) ?? 0;
    const meant = withoutNoise(100 * value);
    return value > 0 && value < warnUnder ? `${view.label} is read as ${value}%. For ${meant}%, type ${meant}.` : [];
  });
}
