import { findMarket } from "@/lib/catalog/market-names";
import { DEFAULT_MARKET, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { quoted } from "@/lib/core/refusal";
import { isWrittenWith } from "@/lib/text/currency-signs";
import { formatList } from "@/lib/text/format";
import { countryNamed, currencyNamed, currencyOfCell, isCurrencyCode, mentionsIn } from "../currencies";
import { columnNamed, distinct, isMostly, type ListColumn } from "./columns";
import type { TableWithHeader } from "./header";
import { type MarketMeaning, marketMeaning } from "./headings";
import { mixedAmounts, otherMarketHint } from "./market-hints";
import type { ListOptions } from "./options";
import { type ListOption, namesOf, type WithQuestion } from "./question";

type Choice = WithQuestion<{ market: ListColumn | null }>;

/** Kept apart from the markets' own names, since the header's box would take some of these for words. */
const ALSO_IN_LISTS: Readonly<Record<string, MarketId>> = {
  AUS: "au",
  BRA: "br",
  CAN: "ca",
  DEU: "de",
  GBR: "gb",
  ITA: "it",
  JPN: "jp",
  POUND: "gb",
  "UNITED STATES OF AMERICA": "us",
};

function marketNamed(text: string): MarketId | undefined {
  return findMarket(text) ?? ALSO_IN_LISTS[text.toUpperCase()];
}

/** A row's market. A currency means the market that was asked for if it is that market's, so that EUR can be Germany. */
export function marketIn(cell: string, requested: MarketId, symbol?: string): MarketId | undefined {
  const { currency } = MARKETS[requested];
  const isOwnSign = cell.length === 1 && isWrittenWith(currency, cell);
  const text = currencyOfCell(cell, symbol) ?? cell;
  const isOwn = isOwnSign || text.toUpperCase() === currency || (text === "$" && currency.endsWith("D"));
  return isOwn ? requested : marketNamed(text);
}

/** The market of a list that has no column for it. */
export function marketOfAll({ market, defaultMarket }: ListOptions): MarketId {
  return market ?? defaultMarket ?? DEFAULT_MARKET;
}

function namesMarket(cell: string): boolean {
  return (marketNamed(cell) ?? currencyNamed(cell)) !== undefined || isCurrencyCode(cell.toUpperCase());
}

function meaning(columns: readonly ListColumn[], wanted: MarketMeaning): ListColumn[] {
  return distinct(columns.filter(({ holds, heading }) => holds !== "nothing" && marketMeaning(heading) === wanted));
}

/** In real estate a market is a region, and these states have the letters of countries. */
function mayHoldStates({ heading, sample }: ListColumn): boolean {
  const named = /market/i.test(heading) ? sample.filter(namesMarket) : [];
  return named.length > 0 && named.every((cell) => /^(CA|CO|DE|ID|IL|IN)$/.test(cell));
}

function currencyColumns(columns: readonly ListColumn[]): ListColumn[] {
  // A column headed as a currency is one, even if none of its cells is known: its rows then fail.
  const headed = meaning(columns, "currency").filter(
    ({ sample, holds, heading }) => sample.some(namesMarket) || (holds === "words" && /curr|ccy/i.test(heading)),
  );
  // One of bare dollars tells no market from another.
  const informative = headed.filter(
    (column) => !mayHoldStates(column) && column.sample.some((cell) => cell && currencyNamed(cell) !== "$"),
  );
  const holdsCodes = (column: ListColumn): boolean =>
    isMostly(column, (cell) => currencyNamed(cell) === cell && cell !== "$");
  return informative.length > 0 ? informative : meaning(columns, "other").filter(holdsCodes);
}

/** A heading names a currency that the column lacks, and it may be of departments, or of a table of rates at the side. */
function isAmbiguous(column: ListColumn, columns: readonly ListColumn[]): boolean {
  const own = column.sample.map(currencyNamed);
  const isContradicted = columns.some(({ heading }) =>
    mentionsIn(heading).some(({ currency }) => currency !== "$" && !own.includes(currency)),
  );
  const isAtTheSide = columns.some(
    ({ at, holds, heading }) => at > 0 && at < column.at && holds === "nothing" && !heading,
  );
  return isContradicted && (isAtTheSide || marketMeaning(column.heading) === "other");
}

/** Columns that may name another market, but may be about something else. */
function possibleColumns(columns: readonly ListColumn[], market: MarketId): ListColumn[] {
  const isOther = (cell: string): boolean => cell !== "" && marketIn(cell, market) !== market;
  const namesAnother = ({ sample }: ListColumn): boolean => sample.some((cell) => namesMarket(cell) && isOther(cell));
  const isName = (cell: string): boolean =>
    (currencyNamed(cell) ?? countryNamed(cell)) !== undefined ||
    (isCurrencyCode(cell) && !["ALL", "TOP"].includes(cell));
  // ISO 4217 also numbers the currencies. 840 is the US dollar.
  const isNumbered = (column: ListColumn): boolean =>
    /^(currency|ccy)\W*(code|id|no)?$/i.test(column.heading) && column.sample.some((cell) => /^(?!840)\d+$/.test(cell));
  return [
    ...meaning(columns, "reporting currency").filter(namesAnother),
    ...meaning(columns, "currency").filter((column) => mayHoldStates(column) || isNumbered(column)),
    // A country that is not known here is not the market's either.
    ...meaning(columns, "place").filter((column) =>
      /country/i.test(column.heading) ? column.sample.some(isOther) : namesAnother(column),
    ),
    ...meaning(columns, "other").filter(
      (column) => column.holds === "words" && isMostly(column, isName) && namesAnother(column),
    ),
  ];
}

export function chooseMarket(list: TableWithHeader, sheet: string | undefined, options: ListOptions): Choice {
  const { columns } = list;
  const ask = (text: string, setting: ListOption = "marketColumn"): Choice => ({
    market: null,
    question: { setting, text },
  });
  const market = marketOfAll(options);
  const orNone = `or "none" for one market for all rows: ${MARKETS[market].name}, unless you give another.`;
  const mayGive = (some: readonly ListColumn[]): Choice =>
    ask(`${namesOf(some)} may or may not give each row's market. Name the column, ${orNone}`);
  const named = options.marketColumn ? columnNamed(columns, options.marketColumn, "marketColumn") : undefined;
  if (named) return { market: named };
  const sure = currencyColumns(columns);
  if (named === undefined) {
    const [only] = sure;
    if (only && sure.length === 1) return isAmbiguous(only, columns) ? mayGive([only]) : { market: only };
    if (sure.length > 1) return ask(`${namesOf(sure)} could each give the rows' market.`);
    const mixed = mixedAmounts(list);
    if (mixed)
      return ask(
        `${quoted(mixed.column.name)} has amounts in ${formatList(mixed.currencies)}. Name it as the column of each row's currency, ${orNone}`,
      );
  }
  if (options.market) return { market: null };
  const possible = possibleColumns(columns, market);
  if (named === undefined && possible.length > 0) return mayGive(possible);
  // A column that the user has set aside is no hint.
  const hint = otherMarketHint(list, sheet, market, [...sure, ...possible]);
  return hint
    ? ask(`${hint} Which market are the rows in? If they differ, add a column of currencies.`, "market")
    : { market: null };
}
