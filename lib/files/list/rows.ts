import { DEFAULT_MARKET, type MarketId } from "@/lib/catalog/markets";
import { type Day, daysBetween, yearOf } from "@/lib/finance/days";
import { DAYS_PER_YEAR, LONGEST_TERM, parseTerm, type Term } from "@/lib/finance/terms";
import { attempt, invalid, quoted, type Refusal } from "@/lib/refusal";
import { dateReader } from "@/lib/text/dates";
import { formatExact } from "@/lib/text/format";
import { halfWidth } from "@/lib/text/width";
import type { Row } from "../table";
import { marketIn } from "./choose-market";
import { isBareNumber, type ListColumn } from "./columns";
import { yearsIn } from "./figures";
import { dateMeaning, termMeaning } from "./headings";
import type { ListReading } from "./reading";
import type { ListSettings } from "./settings";
import { isSameLength } from "./spans";
import { unitNamed } from "./units";

/** What one row asks. */
export interface RowQuestion {
  readonly date?: Day;
  readonly term: Term;
  readonly market: MarketId;
  readonly warning?: string;
}

/** A row that asks nothing, such as a total, is kept with a word on why. */
export type ReadRow = RowQuestion | { readonly passed: string } | Refusal;

const TOTAL = /^(grand |sub-? ?)?(totals?|sum|average|weighted average)\b|\b(sub-?)?totals?:?$/i;

function remembering<T>(read: (cell: string) => T): (cell: string) => T {
  const known = new Map<string, T>();
  return (cell) => {
    if (!known.has(cell)) known.set(cell, read(cell));
    return known.get(cell) as T;
  };
}

export function readRows(reading: ListReading, settings: ListSettings, today: Day): ReadRow[] {
  const { headings, body, unit, unitColumn, decimalMark, dateOrder = "mdy" } = reading;
  const readerTo = (latestYear: number): ((cell: string) => Day | undefined) =>
    remembering(dateReader([], { dateOrder, latestYear }));
  const [readDate, readMaturity] = [readerTo(yearOf(today)), readerTo(yearOf(today) + 60)];
  const cellIn = ({ cells }: Row, column: ListColumn | null | undefined): string =>
    column ? (cells[column.at] ?? "") : "";
  const width = reading.headerRow === 0 ? headings.length : headings.findLastIndex(Boolean) + 1;
  const asked = settings.market ?? DEFAULT_MARKET;
  const isEndACheck = reading.term !== null && termMeaning(reading.term.heading) !== "expected";
  const marketOf = remembering((cell) => marketIn(cell, asked));

  function dayIn(cell: string, read: typeof readDate, what: string): Day {
    const day = read(cell);
    if (!day) throw invalid(cell ? `${quoted(cell)} is not a date.` : `The ${what} is missing.`);
    return day;
  }

  function termOf(row: Row): Term {
    const cell = halfWidth(cellIn(row, reading.term));
    const hasOnlyEnd = cell === "" && isEndACheck && cellIn(row, reading.end) !== "";
    if (!reading.term || hasOnlyEnd) return parseTerm(dayIn(cellIn(row, reading.end), readMaturity, "end date"));
    if (cell === "") throw invalid("The term is missing.");
    const isCount = isBareNumber(cell) && cell.split(".").length < 3 && reading.term.holds !== "dates";
    const own = unitColumn ? unitNamed(cellIn(row, unitColumn)) : unit;
    if (isCount && !own) throw invalid(`${quoted(cell)} has no unit. Write such as ${cell}m or ${cell}y.`);
    const years = isCount || !readMaturity(cell) ? yearsIn(cell, own ?? "years", decimalMark) : undefined;
    if (years === undefined) return parseTerm(readMaturity(cell) ?? cell);
    if (years < 1 / DAYS_PER_YEAR || years > LONGEST_TERM)
      return parseTerm(isCount ? `${Number(years.toFixed(6))}y` : cell);
    return { text: cell, years };
  }

  function questionOf(row: Row): RowQuestion {
    if (row.cells.slice(width).some((cell, at) => cell && width + at !== unitColumn?.at))
      throw invalid("The row has more cells than the header. A decimal comma needs quotes or semicolons.");
    const date = reading.date ? dayIn(cellIn(row, reading.date), readDate, "date") : settings.date;
    const [term, named] = [termOf(row), cellIn(row, reading.market)];
    const market = reading.market ? marketOf(named) : asked;
    if (!market) throw invalid(named ? `There is no market for ${quoted(named)}.` : "The currency is missing.");
    const end = isEndACheck && readMaturity(cellIn(row, reading.end));
    const span = date && end ? daysBetween(date, end) / DAYS_PER_YEAR : undefined;
    const differs = span !== undefined && "years" in term && !isSameLength(span, term.years);
    return {
      date,
      term,
      market,
      warning: differs
        ? `The term is used, though the row's end is ${formatExact(span, 2)} years after its date.`
        : undefined,
    };
  }

  function whyPassed(row: Row): string | undefined {
    const [date, term] = [cellIn(row, reading.date), cellIn(row, reading.term ?? reading.end)];
    if (/\d/.test(date) || (!reading.date && /\d/.test(term) && !row.cells.some((cell) => TOTAL.test(cell))))
      return undefined;
    const filled = row.cells.filter(Boolean);
    if (filled.some((cell) => TOTAL.test(cell))) return "A total, so it has no rate.";
    if (row.cells.every((cell, at) => cell === (headings[at] ?? ""))) return "The header again.";
    const isNote =
      (filled.length === 1 && row.cells[0] !== "" && width > 2) || filled.every((cell) => /^[-–=_]+$/.test(cell));
    const isSum = row === body.at(-1) && row.cells[0] === "" && !date && !term;
    return isNote || isSum ? "It has no date and no term, so it has no rate." : undefined;
  }

  // Under other headings, the same places may hold other things.
  let otherHeader: Row | undefined;
  return body.map((row) => {
    const passed = whyPassed(row);
    if (passed) return { passed };
    const isHeader =
      !/\d/.test(cellIn(row, reading.date) + cellIn(row, reading.term ?? reading.end)) &&
      row.cells.filter((cell) => dateMeaning(cell) !== "other" || termMeaning(cell) !== "other").length > 1;
    if (isHeader) otherHeader = row;
    if (otherHeader) return invalid(`Another table begins at row ${otherHeader.line}. Give it as a list of its own.`);
    return attempt(() => questionOf(row));
  });
}
