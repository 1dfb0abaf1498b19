import { invalid, quoted } from "@/lib/core/refusal";
import { DAYS_PER_YEAR, lengthInYears, MAX_TERM } from "@/lib/finance/terms";
import { type DecimalMark, parseDecimal } from "@/lib/text/numbers";
import { halfWidth } from "@/lib/text/width";
import { IN_A_YEAR, type Unit, unitNamed } from "./units";

/** `1,188` months may be a 99-year lease. Nobody counts in thousandths of a day, nor in thousands of years. */
function figureIn(count: string, unit: Unit, mark: DecimalMark | undefined, written: string): number | undefined {
  const separator = /^[1-9]\d?([.,' ])\d{3}$/.exec(count)?.[1];
  if (!separator) return parseDecimal(count);
  const grouped = Number(count.replace(separator, ""));
  const isDecimalMark = mark !== undefined && separator === (mark === "point" ? "." : ",");
  if (unit === "days") {
    if (!isDecimalMark) return grouped;
  } else {
    if (isDecimalMark || grouped / IN_A_YEAR[unit] > MAX_TERM) return parseDecimal(count);
    if (mark !== undefined || /[' ]/.test(separator)) return grouped;
  }
  throw invalid(`${quoted(written)} could be a few ${unit} or over a thousand. Write it without a separator.`);
}

/** The years in a term's cell, whose own unit counts before the column's. Nothing for a cell that is no length. */
export function yearsIn(written: string, unit: Unit, mark?: DecimalMark): number | undefined {
  const cell = halfWidth(written).slice(0, 60);
  const [, count = "", own = ""] = /^(\d[\d.,' ]*?|[.,]\d+) ?([a-z]*)\.?$/i.exec(cell) ?? [];
  const stated = own === "" ? unit : unitNamed(own);
  if (/\de[+-]?\d+$/i.test(cell)) return parseDecimal(cell) && Number(cell) / IN_A_YEAR[unit];
  if (count === "" || !stated) return lengthInYears(cell);
  const figure = figureIn(count, stated, mark, written);
  if (figure === undefined) return undefined;
  return stated === "weeks" ? (figure * 7) / DAYS_PER_YEAR : figure / IN_A_YEAR[stated];
}
