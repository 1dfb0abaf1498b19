import { differenceId, differenceTitle } from "@/lib/catalog/difference-ids";
import { findMarket } from "@/lib/catalog/market-names";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { isInPercent } from "@/lib/catalog/series-info";
import { splitTenor } from "@/lib/catalog/tenors";
import { firstOfEach } from "@/lib/core/arrays";
import { lengthInYears } from "@/lib/finance/terms";
import { fredIdOf } from "@/lib/publishers/fred/ids";
import type { SeriesEntry } from "./available";

/** Other names for what a series' id says. */
const SYNONYMS: readonly (readonly [inId: RegExp, words: string])[] = [
  [/cpi|inflation/, "inflation cpi consumer prices"],
  [/-(par|long|zero)-/, "nominal government bond yield interest rate"],
  [/-real-/, "real inflation linked linker yield rate"],
  [/-policy/, "central bank base key target interest"],
  [/^us-policy/, "fed federal funds fomc"],
  [/^ea-policy/, "ecb deposit"],
  [/-fx-/, "exchange currency spot forex"],
  [/-fx-usd/, "dollar"],
  [/-fx-gbp/, "pound sterling"],
  [/-fx-jpy/, "yen"],
  [/-spread-/, "spread slope inversion"],
  [/-spread-2y-10y/, "2s10s"],
  [/-return/, "total returns earned"],
  [/-cash-return/, "risk free rate rf sharpe t tbill"],
  [/-bill-/, "t tbill"],
  [/-bill-4w/, "1 month"],
  [/-bill-13w/, "3 month"],
  [/-bill-26w/, "6 month"],
  [/-bill-52w/, "12 month 1 year"],
];
/** What most people mean, before its many relatives. */
const USUAL = [/^\w+-(par|long)-10y$/, /^\w+-cpi-yoy$/, /^\w+-par-/, /-10y$/];

function wordsOf(text: string): string[] {
  return text
    .toLowerCase()
    .replace(/\.(?!\d)/g, "")
    .split(/[^a-z\d€.]+/)
    .filter(Boolean);
}

function wordsFor({ id, title, group, market }: SeriesEntry): string[] {
  const { name, currency, benchmark, aliases = [], overnight } = MARKETS[market];
  const synonyms = SYNONYMS.flatMap(([inId, words]) => (inId.test(id) ? [words] : []));
  const kind = overnight?.series === id ? "overnight rate" : "";
  return wordsOf(
    [id, title, group, name, currency, `${benchmark}s`, ...aliases, fredIdOf(id), ...synonyms, kind].join(" "),
  );
}

/** Each typed word must begin a word of the series, and a number must be whole: 1 does not find the 10-year. */
function listed(options: readonly SeriesEntry[], text: string, market: MarketId): SeriesEntry[] {
  const typed = wordsOf(text).map((word) => word.replace(/^(year|month|yield|rate|bond)s$/, "$1"));
  const found = options.flatMap((entry) => {
    const own = wordsFor(entry);
    if (!typed.every((word) => own.some((each) => (/^[\d.]+$/.test(word) ? each === word : each.startsWith(word)))))
      return [];
    const unfinished = typed.filter((word) => !own.includes(word)).length;
    const usual = [...USUAL, /./].findIndex((pattern) => pattern.test(entry.id));
    return [{ entry, rank: 100 * unfinished + (entry.market === market ? 0 : 10) + usual }];
  });
  return found.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry);
}

export type Match = Pick<SeriesEntry, "id" | "title">;

/** `us-spread-5y-30y`, "Japan spread 2y 10y" or "5s30s". */
function spread(options: readonly SeriesEntry[], text: string, market: MarketId): Match | undefined {
  const words = wordsOf(text.replace(/\b(\d+)s(\d+)s\b/i, "spread $1y $2y"));
  const tenors = words.filter((word) => /^[\d.]+[my]$/.test(word));
  if (tenors.length !== 2 || tenors[0] === tenors[1] || !words.includes("spread")) return undefined;
  const place = words.filter((word) => word !== "spread" && !tenors.includes(word)).join(" ");
  const id = place ? findMarket(place) : market;
  tenors.sort((a, b) => (lengthInYears(a) ?? 0) - (lengthInYears(b) ?? 0));
  const [short, long] = tenors.map((tenor) =>
    options.find((each) => id && each.id === `${MARKETS[id].curve}-${tenor}`),
  );
  return short && long && { id: `${id}-spread-${tenors.join("-")}`, title: differenceTitle(long.title, short.title) };
}

function matchesOf(options: readonly SeriesEntry[], text: string, market: MarketId): SeriesEntry[] {
  const exact = options.filter(({ id }) => id === text);
  return exact.length > 0 || !text ? exact : listed(options, text, market);
}

/** The same for series that differ only by market or by tenor. */
function kindOf({ id }: SeriesEntry): string {
  return (splitTenor(id)?.family ?? id).slice(2);
}

/** `A-minus-B`, "Italy minus Germany" or "Japan 30y minus 10y". What the second half leaves open is as in the first. */
function difference(options: readonly SeriesEntry[], text: string, market: MarketId): Match | undefined {
  const [first = "", second = "", ...more] = text
    .trim()
    .toLowerCase()
    .split(/[ -]minus[ -]/);
  const inPercent = options.filter(isInPercent);
  const left = second && more.length === 0 && matchesOf(inPercent, first, market)[0];
  if (!left) return undefined;
  const isTermAlone = lengthInYears(second.replace("-", " ")) !== undefined;
  const others = inPercent.filter(
    (each) => !isTermAlone || (each.market === left.market && kindOf(each) === kindOf(left)),
  );
  const matches = matchesOf(others, second, left.market);
  const right =
    matches.find((each) => each.market === matches[0]?.market && kindOf(each) === kindOf(left)) ?? matches[0];
  return right && { id: differenceId(left.id, right.id), title: differenceTitle(left.title, right.title) };
}

/** The listed series that match, the likeliest first, and then any spread or difference that the text spells out. */
export function searchSeries(options: readonly SeriesEntry[], text: string, market: MarketId): Match[] {
  const spelled = spread(options, text, market) ?? difference(options, text, market) ?? [];
  return firstOfEach([listed(options, text, market), spelled].flat(), ({ id }) => id);
}
