import { addDays, type Day } from "@/lib/finance/days";
import type { XmlHandlers } from "../xml";

export type CellFormat = "date" | "percent" | "plain";

/** The formats that a workbook need not spell out, by number. 27 to 36 and 50 to 58 are East Asian dates. */
function builtIn(id: number): CellFormat {
  if (id === 9 || id === 10) return "percent";
  const isDate = (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return isDate ? "date" : "plain";
}

function spelled(code: string): CellFormat {
  // Quoted and escaped characters are only shown, as in 0 "months" or 0.00\%.
  const active = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  if (active.includes("%")) return "percent";
  return /[dy]|mmm/i.test(active) ? "date" : "plain";
}

/** What each of a workbook's cell styles makes of a number. */
export function cellFormats(walk: (handlers: XmlHandlers) => void): CellFormat[] {
  const own = new Map<number, CellFormat>();
  const formats: CellFormat[] = [];
  let list = "";
  walk({
    open(name, { numFmtId, formatCode = "" }) {
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(name)) list = name;
      if (name === "numFmt" && list === "numFmts") own.set(Number(numFmtId), spelled(formatCode));
      if (name === "xf" && list === "cellXfs") formats.push(own.get(Number(numFmtId)) ?? builtIn(Number(numFmtId)));
    },
  });
  return formats;
}

const LAST_SERIAL_DAY = 2_958_465;

/** A stored number as the spreadsheet shows it, but with all its digits. */
export function numberText(stored: string, format: CellFormat | undefined, dayZero: Day): string {
  const value = Number(stored);
  if (stored === "" || !Number.isFinite(value)) return stored;
  if (format === "date" && value >= 1 && value <= LAST_SERIAL_DAY) return addDays(dayZero, Math.floor(value + 1e-7));
  const digits = (number: number): string => String(Number(number.toPrecision(15)));
  return format === "percent" ? `${digits(value * 100)}%` : digits(value);
}
