import { invalid } from "@/lib/core/refusal";
import { addDays, type Day } from "@/lib/finance/days";
import { dollarOfLocale } from "@/lib/text/currency-signs";
import type { XmlHandlers } from "../xml";

export interface CellFormat {
  readonly kind: "date" | "percent" | "plain";
  /** The currency or the words that it shows beside a figure. */
  readonly symbol?: string;
}

const [DATE, PERCENT, PLAIN] = [{ kind: "date" }, { kind: "percent" }, { kind: "plain" }] as const;
/** Excel allows 65,490. */
const MAX_STYLES = 500_000;
const MAX_CODE_LENGTH = 255;

/** The formats that a workbook need not spell out, by number. 27 to 36 and 50 to 58 are East Asian dates. */
function builtIn(id: number): CellFormat {
  if (id === 9 || id === 10) return PERCENT;
  const isDate = (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return isDate ? DATE : PLAIN;
}

/** Of the section for positive figures. `[$¥-411]` is a sign and its locale, and `_` and `*` only pad. */
function symbolOf(code: string): string {
  const [positive = ""] = code.replace(/[_*]./g, "").split(";");
  return positive
    .replace(/\[\$([^\]-]*)-?([^\]]*)\]/g, (_, sign: string, locale: string) =>
      sign === "$" ? (dollarOfLocale(locale) ?? sign) : sign,
    )
    .replace(/\[[^\]]*\]|General|E[+-]|["\\]/gi, "")
    .replace(/[^\p{L}\p{Sc}]+/gu, " ")
    .trim();
}

function spelled(code: string): CellFormat {
  // Quoted and escaped characters are only shown, as in 0 "months" or 0.00\%.
  const active = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  if (active.includes("%")) return PERCENT;
  // Libraries let letters go unquoted, as in #,##0 USD. A date has no place for a figure, but for parts of a second.
  const isDate = /[dy]|mmm/i.test(active) && !/[#0]/.test(active.replace(/s\.0+/gi, ""));
  return isDate ? DATE : { kind: "plain", symbol: symbolOf(code) };
}

/** What each of a workbook's cell styles makes of a number. */
export function cellFormats(walk: (handlers: XmlHandlers) => void): CellFormat[] {
  const own = new Map<number, CellFormat>();
  const formats: CellFormat[] = [];
  let section = "";
  walk({
    open(name, { numFmtId, formatCode = "" }) {
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(name)) section = name;
      if (name === "numFmt" && section === "numFmts")
        own.set(Number(numFmtId), spelled(formatCode.slice(0, MAX_CODE_LENGTH)));
      if (name === "xf" && section === "cellXfs") formats.push(own.get(Number(numFmtId)) ?? builtIn(Number(numFmtId)));
      if (own.size + formats.length > MAX_STYLES) throw invalid("The workbook has too many styles. Save it as CSV.");
    },
  });
  return formats;
}

const LAST_SERIAL_DAY = 2_958_465;

/** A stored number as the spreadsheet shows it, but with all its digits. */
export function numberText(stored: string, format: CellFormat | undefined, dayZero: Day): string {
  const value = Number(stored);
  if (stored === "" || !Number.isFinite(value)) return stored;
  if (format?.kind === "date" && value >= 1 && value <= LAST_SERIAL_DAY)
    return addDays(dayZero, Math.floor(value + 1e-7));
  const digits = (number: number): string => String(Number(number.toPrecision(15)));
  return format?.kind === "percent" ? `${digits(value * 100)}%` : digits(value);
}
