import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { fredIdOf } from "@/lib/publishers/fred/ids";
import type { SeriesEntry } from "@/lib/series/available";

/** Other names for what a series' id says. */
const SYNONYMS: readonly (readonly [inId: RegExp, words: string])[] = [
  [/cpi|inflation/, "inflation cpi consumer prices"],
  [/-(par|long|zero)-/, "nominal government bond yield interest rate"],
  [/-real-/, "real inflation linked linker yield rate"],
  [/-policy/, "central bank base key target interest"],
  [/^us-policy/, "fed federal funds fomc"],
  [/^ea-policy/, "ecb deposit"],
  [/-spread-/, "spread slope inversion"],
  [/-spread-2y-10y/, "2s10s"],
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
export function searchSeries(options: readonly SeriesEntry[], text: string, market: MarketId): SeriesEntry[] {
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
