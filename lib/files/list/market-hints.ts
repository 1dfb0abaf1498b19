// Whatever suggests that a list with no column of currencies is not in the market that it would get.
import type { MarketId } from "@/lib/catalog/markets";
import { quoted } from "@/lib/core/refusal";
import { formatList } from "@/lib/text/format";
import {
  currenciesInRemark,
  currencyOfAmount,
  currencyOfCell,
  isForeign,
  marketsInAddress,
  marketsInLabel,
  type Mention,
  mentionsIn,
  mentionsOf,
  withDigitsAlike,
} from "../currencies";
import { isBareNumber, type ListColumn } from "./columns";
import type { TableWithHeader } from "./header";
import { namesOwnPlace, namesProvince } from "./headings";
import { marketsOfProvince } from "./provinces";

/** Every row is looked at, since one amount in another currency is a hint. */
function eachCell(
  { body }: TableWithHeader,
  { at, holds }: ListColumn,
  take: (cell: string, symbol: string | undefined, line: number) => void,
): void {
  const seen = new Set<string>();
  for (const { cells, symbols, line } of body) {
    const [cell, symbol] = [cells[at], symbols?.[at]];
    const isPlain = !cell || (holds === "dates" ? /^\d/.test(cell) : !symbol && isBareNumber(cell));
    if (isPlain) continue;
    const shape = `${symbol ?? ""} ${withDigitsAlike(cell)}`;
    if (!seen.has(shape)) take(cell, symbol, line);
    seen.add(shape);
  }
}

/** A column whose amounts are in several currencies. */
export function mixedAmounts(list: TableWithHeader): { column: ListColumn; currencies: string[] } | undefined {
  for (const column of list.columns) {
    const found = new Set<string>();
    eachCell(list, column, (cell, symbol) => {
      const currency = currencyOfAmount(cell, symbol);
      if (currency) found.add(currency);
    });
    const currencies = [...found].filter((currency) => currency !== "$" || !found.has("USD"));
    if (currencies.length > 1) return { column, currencies };
  }
  return undefined;
}

/** A lessor may be called "Canada Life", but the lessee's own company is where its name says. */
function mentionsInCell(cell: string, symbol: string | undefined, isOwnPlace: boolean): Mention[] {
  const whole = currencyOfCell(cell, symbol);
  if (whole) return mentionsOf([whole]);
  return mentionsOf(currenciesInRemark(cell), isOwnPlace ? marketsInLabel(cell) : marketsInAddress(cell));
}

/** The first hint of another market in words, with the other currencies that the list names. */
export function otherMarketHint(
  list: TableWithHeader,
  sheet: string | undefined,
  market: MarketId,
  setAside: readonly ListColumn[],
): string | undefined {
  const firsts = new Map<string, { name: string; where: string }>();
  function note(mentions: readonly Mention[], where: () => string): void {
    for (const { name, currency } of mentions)
      if (!firsts.has(currency)) firsts.set(currency, { name, where: where() });
  }
  const noteLabel = (what: string, label: string): void =>
    note(mentionsIn(label), () => `${what} ${quoted(label.trim())}`);
  const columns = list.columns.filter((column) => !setAside.includes(column));
  for (const { heading } of columns) noteLabel("The heading", heading);
  for (const title of list.titles) noteLabel("The title", title);
  for (const { cells } of list.body) if (cells.filter(Boolean).length === 1) noteLabel("The note", cells.join(""));
  noteLabel("The sheet's name", sheet ?? "");
  for (const column of columns) {
    const [isOwnPlace, isProvince] = [namesOwnPlace(column.heading), namesProvince(column.heading)];
    eachCell(list, column, (cell, symbol, line) =>
      note(
        [...mentionsInCell(cell, symbol, isOwnPlace), ...mentionsOf([], marketsOfProvince(cell, isProvince))],
        () => `Row ${line} of ${quoted(column.name)}`,
      ),
    );
  }
  const [, hint] = [...firsts].find(([currency]) => isForeign(currency, market)) ?? [];
  if (!hint) return undefined;
  const others = [...firsts.values()].filter((each) => each !== hint && each.name !== "$").map(({ name }) => name);
  return `${hint.where} points to ${hint.name}.${others.length > 0 ? ` The list also names ${formatList(others)}.` : ""}`;
}
