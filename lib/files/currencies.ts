// The ways in which a file may name a currency. Each gives ISO 4217's code, or a word such as "$" that fits several.
import { findMarket } from "@/lib/catalog/market-names";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { unique } from "@/lib/core/arrays";
import { isWrittenWith } from "@/lib/text/currency-signs";

const ISO_CODES = new Set(Intl.supportedValuesOf("currency"));
/** Many of ISO's codes are also words, such as ALL and TOP. Only these are sought within a text. */
const CODES = unique([
  ...Object.values(MARKETS).map(({ currency }) => currency),
  ..."AED ARS BGN EGP HKD KES KWD MYR NGN PHP PKR QAR SGD THB TRY TWD UAH VND".split(" "),
]);
const ONLY_IN_CAPITALS = ["ARS", "COP", "PHP", "RON", "RUB", "TRY"];

const DOLLARS = "dollars?";
/** The longer spelling comes first, so that C$ is never a bare $. */
const SPELLINGS: Readonly<Record<string, string>> = {
  USD: `u\\.?s\\.? ?(?:\\$|${DOLLARS})|united states ${DOLLARS}|\\$ ?us`,
  CAD: `(?:c|ca|can|cdn)\\$|\\$ ?(?:ca|can)|cdn|canadian ${DOLLARS}`,
  AUD: `au?\\$|\\$a|australian ${DOLLARS}`,
  NZD: `nz\\$|new zealand ${DOLLARS}`,
  HKD: `hk\\$|hong kong ${DOLLARS}`,
  SGD: `sg?\\$|singapore ${DOLLARS}`,
  TWD: "nt\\$",
  MXN: "me?x\\$|mexican pesos?",
  BRL: "r\\$|reais|brazilian real",
  EUR: "euros?|€",
  GBP: "(?:british |uk )pounds?(?: sterling)?|pounds? sterling|pounds|sterling|stg|£",
  CNY: "cn¥|(?:chinese )?yuan|renminbi|rmb|元",
  JPY: "jp¥|(?:japanese )?yen|¥|円",
  CHF: "(?:swiss )?francs?|franken|sfr",
  INR: "(?:indian )?rupees?|rs\\.?|₹",
  KRW: "korean won|₩",
  ILS: "shekels?|₪",
  PLN: "z[łl]otys?|zł",
  CZK: "kč",
  RUB: "ro?ubles?|₽",
  TRY: "₺",
  ZAR: "rand",
  kroner: "kron(?:a|e|er|or)|kr",
  pesos: "pesos?",
  $: `${DOLLARS}|\\$`,
};
/** Rates that are set in one currency. In capitals only, since some are also first names. */
const CURRENCY_OF_BENCHMARK: Readonly<Record<string, string>> = {
  ...{ EURIBOR: "EUR", ESTR: "EUR", SONIA: "GBP", SARON: "CHF", TONA: "JPY", TIBOR: "JPY" },
  ...{ CORRA: "CAD", CDOR: "CAD", BBSW: "AUD", BBSY: "AUD", SELIC: "BRL", CDI: "BRL" },
};

const WHOLE_SPELLINGS = Object.entries(SPELLINGS).map(
  ([code, own]) => [code, new RegExp(`^(?:${own})$`, "iu")] as const,
);
const AMOUNT_WORDS = "rent|rental|amount|amt|payment|pmt|principal|balance|value|cost|price|liability|notional|fee";
/** A code may be joined to an amount's name or to its scale, as in RENTEUR and TEUR. A sign may be joined to anything. */
const MENTION = new RegExp(
  `(?<!\\p{L})(?:(?:\\p{L}{0,20}(?:${AMOUNT_WORDS})s?|[kmt])?(${CODES.join("|")})(?:${AMOUNT_WORDS}|[km]|m[mn]|bn)?|(${Object.values(SPELLINGS).join("|")}))(?!\\p{L})|([\\p{Sc}円])`,
  "giu",
);
const AMOUNT =
  /^[-(−]? ?([^\d\s(−-][^\d(−-]{0,24}?)? ?[-(−]?\d[\d.,'’\s]*(?:(?:k|mm?|mn|bn)\b(?!č))?(?:[.,]-)?\)? ?(\D{1,24})?$/i;

function spelt(text: string): string | undefined {
  return WHOLE_SPELLINGS.find(([, pattern]) => pattern.test(text))?.[0];
}

function coded(text: string): string | undefined {
  const code = text.toUpperCase();
  return CODES.includes(code) && (text === code || !ONLY_IN_CAPITALS.includes(code)) ? code : undefined;
}

export function isCurrencyCode(text: string): boolean {
  return ISO_CODES.has(text);
}

/** The currency that is all of a cell: `eur`, `Pound sterling`, `C$`, `EUR - Euro`. */
export function currencyNamed(cell: string): string | undefined {
  if (cell.length > 40 || /\d/.test(cell)) return undefined;
  const parts = cell.normalize("NFKC").split(/ ?[-–()/] ?|(?<=^[A-Z]{3}) /);
  const named = unique(parts.filter(Boolean).map((part) => coded(part) ?? spelt(part)));
  const [code, other] = named.length > 1 ? named.filter((each) => each !== "$") : named;
  return other === undefined && !named.includes(undefined) ? code : undefined;
}

/** Those that a heading, a title or a sheet's name speaks of. */
function currenciesInLabel(label: string): string[] {
  const text = label
    .slice(0, 300)
    .normalize("NFKC")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu}{3})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .replaceAll("_", " ");
  return [
    ...[...text.matchAll(MENTION)].map(([, code, spelling, sign = ""]) =>
      code ? coded(code) : spelt(spelling ?? sign),
    ),
    ...(text.match(/(?<=[([]|\bin )[A-Z]{3}\b/g) ?? []).filter((code) => code !== "ALL" && isCurrencyCode(code)),
    ...(text.match(/[A-Z]{3,}/g) ?? []).map((word) => CURRENCY_OF_BENCHMARK[word]),
  ].filter((currency) => currency !== undefined);
}

/** Those in a name or a remark, where "Sterling Road" is none, but "paid in sterling" is. */
export function currenciesInRemark(cell: string): string[] {
  const marks = cell.slice(0, 300).match(/\b[A-Z]{3,7}(?![A-Za-z])|[A-Z]{0,3}\p{Sc}|(?<=\bin )\p{L}+(?: \p{L}+)?/gu);
  return marks ? currenciesInLabel(marks.join(", ")) : [];
}

/** That of an amount, by what stands beside the figure in its cell or in its number format. */
export function currencyOfAmount(cell: string, symbol = ""): string | undefined {
  // Without its space, R101 is a room.
  if (symbol === "R" || /^R \d[\d ,.]{3,}$/.test(cell)) return "ZAR";
  // Shift-JIS has its yen sign where other encodings have the backslash.
  if (/^\\\d[\d,]{2,}$/.test(cell)) return "JPY";
  const [, before = "", after = ""] = (cell.length <= 60 && AMOUNT.exec(cell)) || [];
  const marks = [symbol, before.trim(), after.trim(), after.split(/[ /]/)[0] ?? ""].filter(Boolean);
  const named = marks.flatMap((mark) =>
    isCurrencyCode(mark) ? mark : (currencyNamed(mark) ?? currenciesInRemark(mark)),
  );
  return named.find((currency) => currency !== "$") ?? named[0];
}

/** That of a cell which is a currency's name, or an amount. */
export function currencyOfCell(cell: string, symbol?: string): string | undefined {
  return currencyNamed(cell) ?? currencyOfAmount(cell, symbol);
}

/** Ids and amounts differ in their digits, which say nothing of a currency. */
export function withDigitsAlike(cell: string): string {
  return cell.replace(/\d/g, "0");
}

/** Short codes are left out, since CA and IN are also states. A company's treasury is no market. */
export function countryNamed(name: string): MarketId | undefined {
  const isLongEnough = name.length > 3 || name === "UK";
  const market = isLongEnough && name.length < 30 && !/^treasur/i.test(name) ? findMarket(name) : undefined;
  return market && !currencyNamed(name) ? market : undefined;
}

/** The markets whose countries stand anywhere in a text. */
export function marketsInLabel(label: string): MarketId[] {
  const words =
    label
      .slice(0, 300)
      .replace(/new (mexico|england)/gi, "")
      .match(/\p{L}+/gu) ?? [];
  return words.flatMap((word, at) => countryNamed(word) ?? countryNamed(words.slice(at, at + 2).join(" ")) ?? []);
}

/** Those that are a whole part of it, as in "Tokyo, Japan". Holland, MI is a town. */
export function marketsInAddress(cell: string): MarketId[] {
  const parts = cell
    .slice(0, 300)
    .replace(/[\p{L} ]{1,30}, [A-Z]{2}(?<!UK)\b/gu, "")
    .split(/[,()/\n]| [-–] /);
  return parts.flatMap((part) => countryNamed(part.trim()) ?? []);
}

/** A currency, or a country with its currency. */
export interface Mention {
  readonly name: string;
  readonly currency: string;
}

export function mentionsOf(currencies: readonly string[], markets: readonly MarketId[] = []): Mention[] {
  return [...currencies.map((currency) => ({ name: currency, currency })), ...markets.map((id) => MARKETS[id])];
}

export function mentionsIn(label: string): Mention[] {
  return mentionsOf(currenciesInLabel(label), marketsInLabel(label));
}

export function isForeign(currency: string, market: MarketId): boolean {
  return currency !== MARKETS[market].currency && !isWrittenWith(MARKETS[market].currency, currency);
}
