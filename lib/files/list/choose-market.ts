import { findMarket } from "@/lib/catalog/market-names";
import { DEFAULT_MARKET, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { itemAt, unique } from "@/lib/lists";
import { currencyOfSign } from "@/lib/text/currency-signs";
import { formatList } from "@/lib/text/format";
import { columnNamed, distinct, type ListColumn } from "./columns";
import { type MarketMeaning, marketMeaning } from "./headings";
import { namesOf, type OrAsked, type Setting } from "./question";
import type { ListSettings } from "./settings";

const CURRENCIES = new Set(Intl.supportedValuesOf("currency"));

/** A row's market. A currency means the market that was asked for if it is that market's, so that EUR can be Germany. */
export function marketIn(cell: string, asked: MarketId): MarketId | undefined {
  const { currency } = MARKETS[asked];
  const text = currencyOfSign(cell.toUpperCase()) ?? cell;
  const isOwn = text.toUpperCase() === currency || (text === "$" && currency.endsWith("D"));
  return isOwn ? asked : findMarket(text);
}

function isMostly({ sample }: ListColumn, holds: (cell: string) => boolean): boolean {
  const cells = sample.filter(Boolean);
  return cells.filter(holds).length > cells.length / 2;
}

/** Currencies that a heading or an amount names, as "Rent (EUR)" and "£1,200" do. */
function currenciesNamed({ heading, sample }: ListColumn): string[] {
  const inAmounts = sample.flatMap((cell) =>
    /^\D{0,4}[\d.,' ]+\D{0,4}$/.test(cell) ? (cell.match(/[A-Z]{3}|[€£¥]/g) ?? []) : [],
  );
  return [...(heading.match(/\b[A-Z]{3}\b|[€£¥]/g) ?? []), ...inAmounts]
    .map((sign) => currencyOfSign(sign) ?? sign)
    .filter((code) => CURRENCIES.has(code) && findMarket(code));
}

export function chooseMarket(
  columns: readonly ListColumn[],
  settings: ListSettings,
): OrAsked<{ market: ListColumn | null }> {
  if (settings.marketColumn) return { market: columnNamed(columns, settings.marketColumn, "marketColumn") };
  const asked = settings.market ?? DEFAULT_MARKET;
  const ask = (text: string, setting: Setting = "marketColumn"): OrAsked<{ market: null }> => ({
    market: null,
    question: { setting, text },
  });
  const isMarket = (cell: string): boolean => marketIn(cell, asked) !== undefined || CURRENCIES.has(cell.toUpperCase());
  const meaning = (wanted: MarketMeaning, holds: (column: ListColumn) => boolean): ListColumn[] =>
    distinct(
      columns.filter(
        (column) => column.holds !== "nothing" && marketMeaning(column.heading) === wanted && holds(column),
      ),
    );
  const candidates = [
    // A column headed as a currency is one, even if none of its cells is known: its rows then fail.
    meaning(
      "currency",
      (column) => column.sample.some(isMarket) || (column.holds === "words" && /curr|ccy/i.test(column.heading)),
    ),
    meaning("other", (column) => isMostly(column, (cell) => CURRENCIES.has(cell))),
  ].find(({ length }) => length > 0);
  if (candidates)
    return candidates.length === 1
      ? { market: itemAt(candidates, 0) }
      : ask(`${namesOf(candidates)} could each give the rows' market.`);
  if (settings.market) return { market: null };

  const isForeign = (column: ListColumn): boolean =>
    column.sample.some((cell) => isMarket(cell) && marketIn(cell, asked) !== asked);
  const hints = [...meaning("books", isForeign), ...meaning("place", isForeign)];
  if (hints.length > 0)
    return ask(
      `${namesOf(hints)} may or may not give each row's market. Name the column, or "none" for the ${MARKETS[asked].name} in all rows.`,
    );
  const named = unique(columns.flatMap(currenciesNamed));
  if (named.some((code) => code !== MARKETS[asked].currency))
    return ask(
      `The list has amounts in ${formatList(named)}, and no column of currencies. If they differ by row, add one.`,
      "market",
    );
  return { market: null };
}
