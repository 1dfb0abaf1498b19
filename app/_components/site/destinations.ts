import { CALCULATORS } from "@/lib/calculators/list";
import { findMarket } from "@/lib/catalog/market-names";
import { DEFAULT_MARKET, MARKETS, type MarketId } from "@/lib/catalog/markets";
import { COMPOUNDINGS } from "@/lib/finance/compounding";
import type { Day } from "@/lib/finance/days";
import { DAYS_PER_YEAR, lengthInYears, parseTerm, tenorOf } from "@/lib/finance/terms";
import { unique } from "@/lib/lists";
import { type Kind, KIND_NAMES } from "@/lib/rates/day/kinds";
import { optional } from "@/lib/refusal";
import { dayReadings } from "@/lib/text/dates";
import { capitalised, formatTenor, formatYears, writeDates } from "@/lib/text/format";
import { href, type Parameters } from "@/lib/text/typed";

/** Where the header's box can lead, and how it read the words. */
export interface Destination {
  readonly reading: string;
  readonly href: string;
}

type Place = {
  readonly title: string;
  readonly path: string;
  readonly own?: Parameters;
  readonly words: readonly string[];
};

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
  {
    title: "US 10-year minus 2-year",
    path: "/history",
    own: { series: "us-spread-2y-10y", range: "all" },
    words: ["2s10s", "spread", "inversion", "inverted", "recession"],
  },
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
  forward: "forward",
};
const FILLERS = new Set(
  `a an the on in for at as of to is it was be are can no do i me my what what's whats how much show find please
  today today's now current latest risk free riskfree rate rates yield yields interest government calculator`.split(
    /\s+/,
  ),
);
const NUMBER_WORDS = "one two three four five six seven eight nine ten eleven twelve".split(" ");
const NUMBERS = new Map([
  ...NUMBER_WORDS.map((word, at) => [word, at + 1] as const),
  ["fifteen", 15],
  ["twenty", 20],
  ["thirty", 30],
]);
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

/** In lower case, without punctuation, and with "ten-year" as "10 year". Dates and figures keep their own marks. */
function wordsOf(text: string): string[] {
  return text
    .toLowerCase()
    .replaceAll("’", "'")
    .replace(/,(?!\d)|,(?=\d{4}\b)|[?!]|(?<=(?<![\d-])\b[a-z]+)-(?=[a-z])/g, " ")
    .split(/\s+/)
    .filter(Boolean)
    .slice(0, 20)
    .map((word) => String(NUMBERS.get(word) ?? word));
}

const isFiller = (word: string): boolean => FILLERS.has(word);
const kindNamed = (word: string): Kind | undefined => (Object.hasOwn(KIND_WORDS, word) ? KIND_WORDS[word] : undefined);
const namesOf = ({ words }: Place): string[] => words.map((word) => wordsOf(word).join(" "));

/** A name of several words, such as "cost of capital" or "IFRS 16", whose parts would be read as something else. */
function placesNamed(phrase: string): Place[] | undefined {
  const parts = phrase.split(" ");
  if (parts.length < 2 || parts.every((word) => isFiller(word) || kindNamed(word))) return undefined;
  const places = PLACES.filter((place) => namesOf(place).includes(phrase));
  return places.length > 0 ? places : undefined;
}

function placesFor(phrase: string): Place[] {
  if (phrase.length < 2) return [];
  const fits = (test: (name: string) => boolean): Place[] => PLACES.filter((place) => namesOf(place).some(test));
  const hasAll = (place: Place): boolean =>
    phrase.split(" ").every((part) => part.length > 1 && namesOf(place).some((name) => name.startsWith(part)));
  return unique([
    ...fits((name) => name === phrase),
    ...fits((name) => name.startsWith(phrase)),
    ...PLACES.filter(hasAll),
  ]);
}

/** "is", "in" and "at" are Iceland, India and Austria only in capitals, among words that are not. */
function takeMarket(words: string[], text: string): MarketId | undefined {
  const isCode = (word: string): boolean => /[a-z]/.test(text) && text.split(/\W+/).includes(word.toUpperCase());
  return takePhrase(words, (phrase) => (isFiller(phrase) && !isCode(phrase) ? undefined : findMarket(phrase)));
}

/** "1970s", and "70s" for the latest such decade that has begun. */
function decadeNamed(word: string): string | undefined {
  const [, century, tens] = /^'?(18|19|20)?(\d0)'?s$/.exec(word) ?? [];
  return tens && (century ?? (tens < "30" ? "20" : "19")) + tens;
}

/** "Real rates in the 1970s". */
function decadeIn(text: string, scope: Parameters): Destination[] {
  const words = wordsOf(text);
  const decade = takePhrase(words, decadeNamed);
  const market = takeMarket(words, text) ?? findMarket(scope.market ?? "") ?? DEFAULT_MARKET;
  if (!decade || !words.every((word) => isFiller(word) || /^(real|inflation|were)$/.test(word))) return [];
  const reading = `The ${decade}s, year by year · ${MARKETS[market].name}`;
  return [{ reading, href: `${href("/decades", { market, decade })}#years` }];
}

function yearsIn(phrase: string): number | undefined {
  return optional(() => parseTerm(phrase)) && lengthInYears(phrase);
}

/** "5y5y": when it starts, and how long it runs. */
function forwardIn(phrase: string): [start: number, years: number] | undefined {
  const [start, years] = (/^(\d+[ym]) ?(\d+[ym])$/.exec(phrase)?.slice(1) ?? []).map(yearsIn);
  return start && years && yearsIn(phrase) === undefined ? [start, years] : undefined;
}

/** Days stay days, since 45 of them are no round number of years. */
function termText(years: number): string {
  return lengthInYears(tenorOf(years)) === years ? tenorOf(years) : `${Math.round(years * DAYS_PER_YEAR)}d`;
}

/** Every reading of the text, the likeliest first. No word is passed over: with one that it cannot read, there is none. */
export function destinationsFor(text: string, scope: Parameters): Destination[] {
  const words = wordsOf(text);
  if (words.some(decadeNamed)) return decadeIn(text, scope);
  const byName = takePhrase(words, placesNamed);
  const days = takePhrase(words, daysIn);
  const [start, years = takePhrase(words, yearsIn)] = takePhrase(words, forwardIn) ?? [];
  const named = takeMarket(words, text);
  const rest = words.filter((word) => !isFiller(word)).join(" ");
  // What stands beside a name may only say more of the same place, as in "IFRS 16 lease".
  const found =
    byName?.filter((place) => !rest || placesFor(rest).includes(place)) ??
    placesFor(rest || words.join(" ").replace(/ calculator$/, ""));
  const kind = takePhrase(words, kindNamed) ?? (start ? "forward" : undefined);
  const compounding = takePhrase(words, (word) => COMPOUNDINGS.find((each) => word.startsWith(each)));
  if (
    start === 5 &&
    years === 5 &&
    (named ?? DEFAULT_MARKET) === DEFAULT_MARKET &&
    /^(forward )?(breakeven|inflation)/.test(rest)
  )
    return [{ reading: "US 5-year, 5-year forward breakeven inflation", href: "/history?series=us-breakeven-5y5y" }];
  const isAsked = (days ?? years ?? named ?? kind) !== undefined || words.some((word) => /^(rate|yield)/.test(word));
  const isRate = !byName && words.every(isFiller) && isAsked && (!start || kind === "forward");

  const market = named ?? findMarket(scope.market ?? "") ?? DEFAULT_MARKET;
  const term = years === undefined ? scope.term : termText(years);
  return (days ?? [scope.date]).flatMap((date) => {
    const asked = { market: named ?? scope.market, term, date };
    const context = `${MARKETS[market].name} · ${writeDates(date ?? "newest")}`;
    const what = [
      `${years ? formatTenor(years) : (term ?? "10-year")} ${KIND_NAMES[kind ?? "par"]}`,
      kind === "forward" && `starting in ${formatYears(start ?? 1)}`,
      compounding,
    ];
    const rate = {
      reading: `${capitalised(what.filter(Boolean).join(", "))} · ${context}`,
      href: href("/rate", { ...asked, kind, start: start ? termText(start) : undefined, compounding }),
    };
    const detail = [years && formatYears(years), (named ?? days) && context].filter(Boolean);
    const places = (start ? [] : found).map(({ title, path, own }) => ({
      reading: [title, ...detail].join(" · "),
      href: href(path, { ...asked, ...own }),
    }));
    const leads = years !== undefined || !rest;
    return isRate ? (leads ? [rate, ...places] : [...places, rate]) : places;
  });
}
