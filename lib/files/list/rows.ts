import { DEFAULT_MARKET, type MarketId } from "@/lib/catalog/markets";
import { attempt, invalid, quoted, type Refusal } from "@/lib/core/refusal";
import { type Day, yearOf } from "@/lib/finance/days";
import { DAYS_PER_YEAR, MAX_TERM, parseTerm, type Term } from "@/lib/finance/terms";
import { looksLikeDate, readDate } from "@/lib/text/dates";
import { memoize } from "@/lib/core/memoize";
import { halfWidth } from "@/lib/text/width";
import { isUncalculated, type Row, spilledCells, whyNot } from "../table";
import { marketIn, marketOfAll } from "./choose-market";
import { cellText, isBareNumber } from "./columns";
import { yearsIn } from "./figures";
import { termMeaning } from "./headings";
import type { ListOptions } from "./options";
import type { RowQuestion } from "./question";
import type { ListReading } from "./reading";
import { currencyWarner, dateWarning, mayBeSwapped, spanWarning } from "./row-warnings";
import { isAnotherHeader, whySkipped } from "./skipped-rows";
import { YEARS_AHEAD } from "./spans";
import { unitNamed } from "./units";

/** A row that asks nothing, such as a total, is kept with a word on why. */
export type ReadRow = RowQuestion | { readonly skipped: string } | Refusal;

export function readRows(reading: ListReading, options: ListOptions, today: Day): ReadRow[] {
  const { body, header, width, unit, unitColumn, decimalMark, dateOrder = "mdy" } = reading;
  const readerTo = (yearsAhead: number): ((cell: string) => Day | undefined) =>
    memoize((cell) => readDate(cell, dateOrder, yearOf(today) + yearsAhead));
  const [readStart, readMaturity] = [readerTo(YEARS_AHEAD.start), readerTo(YEARS_AHEAD.end)];
  const isEndACheck = reading.term !== null && termMeaning(reading.term.heading) !== "expected";
  const requested = options.market ?? DEFAULT_MARKET;
  const marketNamed = memoize((cell) => marketIn(cell, requested));
  const isSwapPossible = mayBeSwapped(reading);
  const currencyWarning = currencyWarner(reading);
  const fitsHeader = body.some(({ cells }) => cells.length === header.cells.length);

  function dayIn(cell: string, read: typeof readStart, what: string): Day {
    const day = read(cell);
    if (day) return day;
    if (cell === "") throw invalid(`The ${what} is missing.`);
    if (cell.includes("9999")) throw invalid(`${quoted(cell)} stands for no ${what}. Write the one that you expect.`);
    const order = looksLikeDate(cell) ? ` with the ${dateOrder === "dmy" ? "day" : "month"} first` : "";
    throw invalid(`${whyNot(cell, `a date${order}`)}.`);
  }

  function termOf(row: Row): Term {
    const cell = halfWidth(cellText(row, reading.term));
    const hasOnlyEnd = cell === "" && isEndACheck && cellText(row, reading.end) !== "";
    if (!reading.term || hasOnlyEnd) return parseTerm(dayIn(cellText(row, reading.end), readMaturity, "end date"));
    if (cell === "") throw invalid("The term is missing.");
    if (isUncalculated(cell)) throw invalid(`${whyNot(cell, "a term")}.`);
    const isCount = isBareNumber(cell) && cell.split(".").length < 3 && reading.term.holds !== "dates";
    const own = unitColumn ? unitNamed(cellText(row, unitColumn)) : unit;
    if (isCount && !own) throw invalid(`${quoted(cell)} has no unit. Write such as ${cell}m or ${cell}y.`);
    const years = isCount || !readMaturity(cell) ? yearsIn(cell, own ?? "years", decimalMark) : undefined;
    if (years === undefined) return parseTerm(readMaturity(cell) ?? cell);
    if (years < 1 / DAYS_PER_YEAR || years > MAX_TERM)
      return parseTerm(isCount ? `${Number(years.toFixed(6))}y` : cell);
    return { text: cell, years };
  }

  function marketOf(row: Row): MarketId {
    if (!reading.market) return marketOfAll(options);
    const [cell, symbol] = [cellText(row, reading.market), row.symbols?.[reading.market.at]];
    const market = symbol ? marketIn(cell, requested, symbol) : marketNamed(cell);
    if (market) return market;
    if (isUncalculated(cell)) throw invalid(`${whyNot(cell, "a market")}.`);
    const named = symbol || (isBareNumber(cell) ? "" : cell);
    throw invalid(named ? `There is no market for ${quoted(named)}.` : "The currency is missing.");
  }

  /** In a workbook no comma can have split a cell. */
  function hasSpilled(row: Row): boolean {
    if (reading.sheet !== undefined || reading.headerRow === 0) return false;
    const spilled = spilledCells(row, header, width).filter((_, at) => width + at !== unitColumn?.at);
    // An empty last cell may have been pushed out too.
    return spilled.some(Boolean) || (fitsHeader && row.cells.length > header.cells.length && !unitColumn);
  }

  function questionOf(row: Row): RowQuestion {
    if (hasSpilled(row))
      throw invalid(
        "The row has more cells than the header. A cell that holds a comma needs quotation marks at both ends.",
      );
    const date = reading.date ? dayIn(cellText(row, reading.date), readStart, "date") : reading.dateOfAll;
    const question = { date, term: termOf(row), market: marketOf(row) };
    const warnings = [
      spanWarning(question, isEndACheck ? readMaturity(cellText(row, reading.end)) : undefined),
      dateWarning(question, cellText(row, reading.date), isSwapPossible),
      currencyWarning(question, row),
    ];
    return { ...question, warning: warnings.filter(Boolean).join(" ") || undefined };
  }

  let otherHeader: Row | undefined;
  return body.map((row) => {
    const skipped = whySkipped(row, reading);
    if (skipped) return { skipped };
    if (isAnotherHeader(row, reading)) otherHeader = row;
    if (otherHeader) return invalid(`Another table begins at row ${otherHeader.line}. Give it as a list of its own.`);
    return attempt(() => questionOf(row));
  });
}
