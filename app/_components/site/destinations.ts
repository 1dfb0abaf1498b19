import { CALCULATORS } from "@/lib/calculators/list";
import { findMarket } from "@/lib/catalog/market-names";
import { DEFAULT_MARKET, MARKETS } from "@/lib/catalog/markets";
import { COMPOUNDINGS } from "@/lib/finance/compounding";
import { type Day, isDay } from "@/lib/finance/days";
import { lengthInYears, parseTerm, tenorOf } from "@/lib/finance/terms";
import { unique } from "@/lib/lists";
import { type Kind, KIND_NAMES } from "@/lib/rates/day/kinds";
import { optional } from "@/lib/refusal";
import { dayReadings } from "@/lib/text/dates";
import { capitalised, formatDay, formatTenor, formatYears } from "@/lib/text/format";
import { href, type Parameters } from "@/lib/text/typed";

/** Where the header's box can lead, and how it read the words. */
export interface Destination {
  readonly reading: string;
  readonly href: string;
}

type Place = { readonly title: string; readonly path: string; readonly words: readonly string[] };

const PLACES: readonly Place[] = [
  ...CALCULATORS.map(({ name, title, keywords = [] }) => ({
    title: `${title} calculator`,
    path: `/calculators/${name}`,
    words: [name, title, ...keywords],
  })),
  {
    title: "Rates for a list",
    path: "/rate/list",
    words: ["list", "lists", "many", "upload", "leases", "grants", "loans", "register", "csv", "excel", "xlsx"],
  },
  { title: "Yield curve", path: "/curve", words: ["curve", "yield curve"] },
  { title: "History", path: "/history", words: ["history", "chart", "alerts", "feed", "rss"] },
  { title: "Decades", path: "/decades", words: ["decades"] },
  { title: "World", path: "/world", words: ["world", "countries"] },
  { title: "Calculators", path: "/calculators", words: ["calculators"] },
  { title: "Guide", path: "/guide", words: ["guide", "help"] },
  { title: "API", path: "/developers", words: ["api", "developers"] },
  { title: "Status", path: "/status", words: ["status", "sources"] },
];

const KIND_WORDS: Readonly<Record<string, Kind>> = {
  par: "par",
  nominal: "par",
  real: "real",
  tips: "real",
  breakeven: "breakeven",
  zero: "zero",
  spot: "zero",
  ois: "ois",
};
const FILLERS = /^(a|an|the|on|in|for|at|as|of|rate|rates|yield|interest|government|calculator)$/;
const LONGEST_PHRASE = 4;

/** Takes the longest run of words that `read` understands out of the list. */
function takePhrase<T>(words: string[], read: (phrase: string) => T | undefined): T | undefined {
  for (let length = Math.min(LONGEST_PHRASE, words.length); length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const meaning = read(words.slice(start, start + length).join(" "));
      if (meaning === undefined) continue;
      words.splice(start, length);
      return meaning;
    }
  }
  return undefined;
}

function daysIn(phrase: string): Day[] | undefined {
  const days = dayReadings(phrase);
  return days.length > 0 ? days : undefined;
}

function placesFor(phrase: string): Place[] {
  const fits = (test: (word: string) => boolean): Place[] =>
    PLACES.filter(({ words }) => words.some((word) => test(word.toLowerCase())));
  const hasAll = ({ words }: Place): boolean =>
    phrase.split(" ").every((part) => part.length > 1 && words.some((word) => word.toLowerCase().startsWith(part)));
  const starting = fits((word) => phrase.length > 1 && word.startsWith(phrase));
  return unique([...fits((word) => word === phrase), ...starting, ...PLACES.filter(hasAll)]);
}

/** "Real rates in the 1970s". */
function decadeIn(text: string, scope: Parameters): Destination[] {
  const words = text
    .toLowerCase()
    .split(/\s+/)
    .filter((word) => word && !FILLERS.test(word) && !/^(real|inflation)$/.test(word));
  const decade = takePhrase(words, (word) => /^((18|19|20)\d0)['’]?s$/.exec(word)?.[1]);
  const market = takePhrase(words, findMarket) ?? findMarket(scope.market ?? "") ?? DEFAULT_MARKET;
  if (!decade || words.length > 0) return [];
  const reading = `The ${decade}s, year by year · ${MARKETS[market].name}`;
  return [{ reading, href: `${href("/decades", { market, decade })}#years` }];
}

/** Every reading of the text, the likeliest first. No word is passed over: with one that it cannot read, there is none. */
export function destinationsFor(text: string, scope: Parameters): Destination[] {
  if (/\d0['’]?s\b/.test(text)) return decadeIn(text, scope);
  const words = text
    .toLowerCase()
    .replace(/,(?!\d)|,(?=\d{4}\b)/g, " ")
    .split(/\s+/)
    .filter(Boolean)
    .slice(0, 20);
  const days = takePhrase(words, daysIn);
  const years = takePhrase(words, (phrase) => optional(() => parseTerm(phrase)) && lengthInYears(phrase));
  const named = takePhrase(words, (phrase) => (FILLERS.test(phrase) ? undefined : findMarket(phrase)));
  const whole = words.filter((word) => !FILLERS.test(word)).join(" ");
  const kind = takePhrase(words, (word) => (Object.hasOwn(KIND_WORDS, word) ? KIND_WORDS[word] : undefined));
  const compounding = takePhrase(words, (word) => COMPOUNDINGS.find((each) => word.startsWith(each)));
  const isRate = words.every((word) => FILLERS.test(word)) && (days ?? years ?? named ?? kind) !== undefined;

  const market = named ?? findMarket(scope.market ?? "") ?? DEFAULT_MARKET;
  const term = years === undefined ? scope.term : tenorOf(years);
  return (days ?? [scope.date]).flatMap((date) => {
    const asked = { market: named ?? scope.market, term, date };
    const when = date && isDay(date) ? formatDay(date) : (date ?? "newest");
    const context = `${MARKETS[market].name} · ${when}`;
    const what = `${years ? formatTenor(years) : (term ?? "10-year")} ${KIND_NAMES[kind ?? "par"]}${compounding ? `, ${compounding}` : ""}`;
    const rate = { reading: `${capitalised(what)} · ${context}`, href: href("/rate", { ...asked, kind, compounding }) };
    const detail = [years && formatYears(years), (named ?? days) && context].filter(Boolean);
    const places = placesFor(whole).map(({ title, path }) => ({
      reading: [title, ...detail].join(" · "),
      href: href(path, asked),
    }));
    return isRate && (years !== undefined || places.length === 0)
      ? [rate, ...places]
      : [...places, ...(isRate ? [rate] : [])];
  });
}
