import { DEFAULT_MARKET, type MarketId } from "@/lib/catalog/markets";
import { invalid, quoted } from "@/lib/core/refusal";
import { type Day, yearOf } from "@/lib/finance/days";
import { DAYS_PER_YEAR, MAX_TERM, parseTerm, type Term } from "@/lib/finance/terms";
import { looksLikeDate, readDate } from "@/lib/text/dates";
import { memoize } from "@/lib/core/memoize";
import { halfWidth } from "@/lib/text/width";
import { isUncalculated, type Row, whyNot } from "../table";
import { marketIn, marketOfAll } from "./choose-market";
import { cellText, isBareNumber } from "./columns";
import { yearsIn } from "./figures";
import { termMeaning } from "./headings";
import type { ListOptions } from "./options";
import type { ListReading } from "./reading";
import { YEARS_AHEAD } from "./spans";
import { unitNamed } from "./units";

/** Each throws the refusal that its row fails with. */
export interface CellReaders {
  /** Nothing for a cell that is no date. A year of two digits lies further ahead for an end. */
  readonly readStart: (cell: string) => Day | undefined;
  readonly readEnd: (cell: string) => Day | undefined;
  readonly dayIn: (cell: string, read: (cell: string) => Day | undefined, what: string) => Day;
  readonly termOf: (row: Row) => Term;
  /** The end date, where it is a check on the term. */
  readonly endOf: (row: Row) => Day | undefined;
  readonly marketOf: (row: Row) => MarketId;
}

export function cellReaders(reading: ListReading, options: ListOptions, today: Day): CellReaders {
  const { unit, unitColumn, decimalMark, dateOrder = "mdy" } = reading;
  const readerTo = (yearsAhead: number): ((cell: string) => Day | undefined) =>
    memoize((cell) => readDate(cell, dateOrder, yearOf(today) + yearsAhead));
  const [readStart, readEnd] = [readerTo(YEARS_AHEAD.start), readerTo(YEARS_AHEAD.end)];
  const isEndACheck = reading.term !== null && termMeaning(reading.term.heading) !== "expected";
  const requested = options.market ?? DEFAULT_MARKET;
  const marketNamed = memoize((cell) => marketIn(cell, requested));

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
    if (!reading.term || hasOnlyEnd) return parseTerm(dayIn(cellText(row, reading.end), readEnd, "end date"));
    if (cell === "") throw invalid("The term is missing.");
    if (isUncalculated(cell)) throw invalid(`${whyNot(cell, "a term")}.`);
    const isCount = isBareNumber(cell) && cell.split(".").length < 3 && reading.term.holds !== "dates";
    const own = unitColumn ? unitNamed(cellText(row, unitColumn)) : unit;
    if (isCount && !own) throw invalid(`${quoted(cell)} has no unit. Write such as ${cell}m or ${cell}y.`);
    const years = isCount || !readEnd(cell) ? yearsIn(cell, own ?? "years", decimalMark) : undefined;
    if (years === undefined) return parseTerm(readEnd(cell) ?? cell);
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

  const endOf = (row: Row): Day | undefined => (isEndACheck ? readEnd(cellText(row, reading.end)) : undefined);
  return { readStart, readEnd, dayIn, termOf, endOf, marketOf };
}
