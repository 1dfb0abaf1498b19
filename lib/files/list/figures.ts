import { DAYS_PER_YEAR, lengthInYears } from "@/lib/finance/terms";
import { invalid, quoted } from "@/lib/refusal";
import { type DecimalMark, parseDecimal } from "@/lib/text/numbers";
import { halfWidth } from "@/lib/text/width";
import { IN_A_YEAR, type Unit, unitNamed } from "./units";

/** The years in a term's cell, whose own unit counts before the column's. Nothing for a cell that is no length. */
export function yearsIn(written: string, unit: Unit, mark?: DecimalMark): number | undefined {
  const cell = halfWidth(written).slice(0, 60);
  const [, count = "", own = ""] = /^(\d[\d.,' ]*?|[.,]\d+) ?([a-z]*)\.?$/i.exec(cell) ?? [];
  const stated = own === "" ? unit : unitNamed(own);
  if (/\de[+-]?\d+$/i.test(cell)) return parseDecimal(cell) && Number(cell) / IN_A_YEAR[unit];
  if (count === "" || !stated) return lengthInYears(cell);
  // Nobody counts a term in thousandths of a day, nor in thousands of anything longer.
  const separator = /^[1-9]\d?([.,' ])\d{3}$/.exec(count)?.[1];
  const isGrouped = separator !== undefined && stated === "days";
  if (isGrouped && mark && separator === (mark === "point" ? "." : ","))
    throw invalid(`${quoted(written)} could be a few days or thousands of them. Write it without a separator.`);
  const figure = parseDecimal(isGrouped ? count.replace(separator, "") : count);
  if (figure === undefined) return undefined;
  return stated === "weeks" ? (figure * 7) / DAYS_PER_YEAR : figure / IN_A_YEAR[stated];
}
