// What may be wrong with a row that is answered all the same.
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { quoted } from "@/lib/core/refusal";
import { type Day, dayOfMonthOf, isDay, monthNumberOf } from "@/lib/finance/days";
import { yearsBetween } from "@/lib/finance/terms";
import { dependsOnOrder, isMonthAlone } from "@/lib/text/dates";
import { formatExact } from "@/lib/text/format";
import { memoize } from "@/lib/core/memoize";
import { currencyNamed, currencyOfAmount, isForeign, withDigitsAlike } from "../currencies";
import type { Row } from "../table";
import { cellText, isBareNumber, type ListColumn } from "./columns";
import type { RowQuestion } from "./question";
import type { ListReading } from "./reading";
import { isSameLength } from "./spans";

const YEAR_FIRST_MARKETS: readonly MarketId[] = ["jp", "cn", "kr", "se", "hu", "lt", "za"];

export function spanWarning({ date, term }: Omit<RowQuestion, "market">, end: Day | undefined): string | undefined {
  const span = date && end ? yearsBetween(date, end) : undefined;
  if (span === undefined || !("years" in term) || isSameLength(span, term.years)) return undefined;
  return `The term is used, though the row's end is ${formatExact(span, 2)} years after its date.`;
}

/** A spreadsheet that opens dates in the wrong order turns those that it can, and leaves the rest as text. */
export function mayBeSwapped({ body, sheet }: ListReading, date: ListColumn | null): boolean {
  const cells = sheet === undefined ? [] : body.map((row) => cellText(row, date));
  return cells.every((cell) => !isDay(cell) || dayOfMonthOf(cell) <= 12) && cells.some(dependsOnOrder);
}

export function dateWarning(
  { date, market }: Omit<RowQuestion, "term">,
  written: string,
  isSwapPossible: boolean,
): string | undefined {
  if (written === date)
    return isSwapPossible && dayOfMonthOf(written) !== monthNumberOf(written)
      ? "Other dates in this column are text, so the spreadsheet may have swapped this one's day and month."
      : undefined;
  if (YEAR_FIRST_MARKETS.includes(market) && /^\d\d\D\d\d?\D\d\d?$/.test(written))
    return `${quoted(written)} is read with its year last, as ${date}. If the year comes first, write it in full.`;
  return isMonthAlone(written) && !isBareNumber(written)
    ? `${quoted(written)} is read as a month and a year, so its first day, ${date}, is used.`
    : undefined;
}

/** For a list with a column of markets, which no question has checked against the rest of the row. */
export function currencyWarner(reading: ListReading): (question: RowQuestion, row: Row) => string | undefined {
  const { market: column, columns } = reading;
  if (!column) return () => undefined;
  const [ofAmount, named] = [memoize((cell) => currencyOfAmount(cell)), memoize(currencyNamed)];
  const undated = columns.filter(({ holds }) => holds !== "dates");
  function amountIn({ cells, symbols }: Row, at: number): string | undefined {
    const [cell = "", symbol] = [cells[at], symbols?.[at]];
    if (symbol) return ofAmount(`${symbol} 0000`);
    return isBareNumber(cell) ? undefined : ofAmount(withDigitsAlike(cell));
  }
  return ({ market }, row) => {
    const { currency } = MARKETS[market];
    if ((amountIn(row, column.at) ?? named(cellText(row, column))) === "$") return `Its "$" is taken as ${currency}.`;
    const amounts = undated.map(({ at }) => amountIn(row, at)).filter((each) => each !== undefined);
    // Dollars beside another currency are most often those of the accounts.
    const other = amounts.find((each) => each !== "$" && each !== "USD");
    return other && amounts.every((each) => isForeign(each, market))
      ? `The rate is for ${currency}, though the row has an amount in ${other}.`
      : undefined;
  };
}
