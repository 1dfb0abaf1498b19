import { findMarket } from "@/lib/catalog/market-names";
import { DEFAULT_MARKET, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { unique } from "@/lib/core/arrays";
import { optional } from "@/lib/core/refusal";
import { COMPOUNDINGS } from "@/lib/finance/compounding";
import { type Day, endOfMonth } from "@/lib/finance/days";
import { DAYS_PER_YEAR, lengthInYears, parseTerm, tenorOf } from "@/lib/finance/terms";
import { href, type TextParameters } from "@/lib/parameters/text";
import { RATE_KINDS, type RateKind } from "@/lib/rates/day/kinds";
import { utcDay } from "@/lib/runtime/clock";
import { dayReadings, isMonthAlone, isYearAlone } from "@/lib/text/dates";
import { capitalised, formatTenor, formatYears, writeDates } from "@/lib/text/format";
import { SITE_PAGES, type SitePage } from "./pages";

/** Where the header's box can lead, and how it read the words. */
export interface Destination {
  readonly label: string;
  readonly href: string;
}

const KIND_WORDS: Readonly<Record<string, RateKind>> = {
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
  `a an the on in for at as of to is it was be are can no do i me my what what's whats how much show find please since bought issued worth vs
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
const MAX_PHRASE_LENGTH = 4;

/** Takes the longest run of words that `read` understands out of the list. */
function takePhrase<T>(words: string[], read: (phrase: string) => T | undefined): T | undefined {
  for (let length = Math.min(MAX_PHRASE_LENGTH, words.length); length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const meaning = read(words.slice(start, start + length).join(" "));
      if (meaning === undefined) continue;
      words.splice(start, length);
      return meaning;
    }
  }
  return undefined;
}

/** A month stands for its last day, or for today while it runs. */
function daysIn(phrase: string): { days: Day[]; month?: string } | undefined {
  const [days, today] = [dayReadings(phrase), utcDay(new Date())];
  if (!days[0]) return undefined;
  if (!isMonthAlone(phrase)) return { days };
  const end = endOfMonth(days[0]);
  return { days: [days[0] <= today && today < end ? today : end], month: end.slice(0, 7) };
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
const kindNamed = (word: string): RateKind | undefined =>
  Object.hasOwn(KIND_WORDS, word) ? KIND_WORDS[word] : undefined;
const namesOf = ({ words }: SitePage): string[] => words.map((word) => wordsOf(word).join(" "));

/** A name of several words, such as "cost of capital" or "IFRS 16", whose parts would be read as something else. */
function pagesNamed(phrase: string): SitePage[] | undefined {
  const parts = phrase.split(" ");
  if (parts.length < 2 || parts.every((word) => isFiller(word) || kindNamed(word))) return undefined;
  const pages = SITE_PAGES.filter((page) => namesOf(page).some((name) => name === phrase || `${name}s` === phrase));
  return pages.length > 0 ? pages : undefined;
}

function pagesFor(phrase: string): SitePage[] {
  if (phrase.length < 2) return [];
  const fits = (test: (name: string) => boolean): SitePage[] => SITE_PAGES.filter((page) => namesOf(page).some(test));
  const hasAll = (page: SitePage): boolean =>
    phrase.split(" ").every((part) => part.length > 1 && namesOf(page).some((name) => name.startsWith(part)));
  const pages = unique([
    ...fits((name) => name === phrase),
    ...fits((name) => name.startsWith(phrase)),
    ...SITE_PAGES.filter(hasAll),
  ]);
  return pages.length > 0 ? pages : fits((name) => `${name}s` === phrase);
}

/** "is", "in" and "at" are Iceland, India and Austria only in capitals, among words that are not. */
function takeMarket(words: string[], text: string): MarketId | undefined {
  const isCode = (word: string): boolean => /[a-z]/.test(text) && text.split(/\W+/).includes(word.toUpperCase());
  const read = (phrase: string): MarketId | undefined =>
    isFiller(phrase) && !isCode(phrase) ? undefined : findMarket(phrase);
  const market = takePhrase(words, read);
  // "UK gilt" names it twice.
  takePhrase(words, (phrase) => (read(phrase) === market ? market : undefined));
  return market;
}

/** "1970s", and "70s" for the latest such decade that has begun. */
function decadeNamed(word: string): string | undefined {
  const [, century, tens] = /^'?(18|19|20)?(\d0)'?s$/.exec(word) ?? [];
  return tens && (century ?? (tens < "30" ? "20" : "19")) + tens;
}

/** "Real rates in the 1970s". */
function decadeIn(text: string, scope: TextParameters): Destination[] {
  const words = wordsOf(text);
  const decade = takePhrase(words, decadeNamed);
  const market = takeMarket(words, text) ?? findMarket(scope.market ?? "") ?? DEFAULT_MARKET;
  if (!decade || !words.every((word) => isFiller(word) || /^(real|inflation|were)$/.test(word))) return [];
  const label = `The ${decade}s, year by year · ${MARKETS[market].name}`;
  return [{ label, href: `${href("/decades", { market, decade })}#years` }];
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

/** What the words say. `unparsed` has those that were not understood. */
interface Search {
  readonly pages: readonly SitePage[];
  readonly isByName: boolean;
  readonly days?: readonly Day[];
  /** YYYY-MM or YYYY. */
  readonly period?: string;
  readonly start?: number;
  readonly years?: number;
  readonly market?: MarketId;
  /** The words that name a page or a kind of rate. */
  readonly rest: string;
  readonly kind?: RateKind;
  readonly compounding?: string;
  readonly unparsed: readonly string[];
}

function parseSearch(text: string): Search {
  const words = wordsOf(text);
  const byName = takePhrase(words, pagesNamed);
  const { days, month } = takePhrase(words, daysIn) ?? {};
  const period = month ?? takePhrase(words, (word) => (isYearAlone(word) ? word : undefined));
  const [start, years = takePhrase(words, yearsIn)] = takePhrase(words, forwardIn) ?? [];
  const before = [...words];
  const market = takeMarket(words, text);
  const rest = words.filter((word) => !isFiller(word)).join(" ");
  // What stands beside a name may only say more of the same page, as in "IFRS 16 lease".
  const found =
    byName?.filter((page) => !rest || pagesFor(rest).includes(page)) ??
    pagesFor(rest || words.join(" ").replace(/ calculator$/, ""));
  // An "EE bond" is not Estonia's.
  const isStrayCode = market && before.includes(market) && !isFiller(market) && MARKETS[market].frequency === "monthly";
  const pages = found.filter(({ markets }) => !market || (!isStrayCode && (markets?.includes(market) ?? true)));
  const kind = takePhrase(words, kindNamed) ?? (start ? "forward" : undefined);
  const compounding = takePhrase(words, (word) => COMPOUNDINGS.find((each) => word.startsWith(each)));
  return {
    pages,
    isByName: byName !== undefined,
    days,
    period,
    start,
    years,
    market,
    rest,
    kind,
    compounding,
    unparsed: words,
  };
}

function rateFor({ years, start, kind, compounding }: Search, asked: TextParameters, context: string): Destination {
  const what = [
    `${years ? formatTenor(years) : (asked.term ?? "10-year")} ${RATE_KINDS[kind ?? "par"].name}`,
    kind === "forward" && `starting in ${formatYears(start ?? 1)}`,
    compounding,
  ];
  return {
    label: `${capitalised(what.filter(Boolean).join(", "))} · ${context}`,
    href: href("/rate", { ...asked, kind, start: start ? termText(start) : undefined, compounding }),
  };
}

/** Nothing for a page that would pass over the term or the year. */
function pageFor(page: SitePage, search: Search, asked: TextParameters, market: MarketId): Destination[] {
  const { title, path, parameters, longestTerm = 0 } = page;
  const { years = 0, days, period, start } = search;
  if (start || years > longestTerm || (period && !days && !page.period)) return [];
  const inPeriod = period && page.period ? { [page.period]: period, date: undefined } : undefined;
  const detail = [
    years && formatYears(years),
    search.market && MARKETS[market].name,
    inPeriod ? `from ${period}` : days && asked.date,
  ];
  return [
    {
      label: writeDates([title, ...detail.filter(Boolean)].join(" · ")),
      href: href(path, { ...asked, ...parameters?.(market), ...inPeriod }),
    },
  ];
}

/** Every meaning of the text, the likeliest first. No word is passed over: with one that it cannot read, there is none. */
export function destinationsFor(text: string, scope: TextParameters): Destination[] {
  if (wordsOf(text).some(decadeNamed)) return decadeIn(text, scope);
  const search = parseSearch(text);
  const { days, period, start, years, kind, rest, unparsed } = search;
  const market = search.market ?? findMarket(scope.market ?? "") ?? DEFAULT_MARKET;
  if (start === 5 && years === 5 && market === DEFAULT_MARKET && /^(forward )?(breakeven|inflation)/.test(rest))
    return [{ label: "US 5-year, 5-year forward breakeven inflation", href: "/history?series=us-breakeven-5y5y" }];
  const isAsked =
    (days ?? years ?? search.market ?? kind) !== undefined || unparsed.some((word) => /^(rate|yield)/.test(word));
  const isRate = !search.isByName && unparsed.every(isFiller) && isAsked && (!start || kind === "forward");
  const named = { market: search.market ?? scope.market, term: years === undefined ? scope.term : termText(years) };
  // A whole year has no one rate, and its history opens on par yields.
  if (isRate && period && !days) {
    const address = href("/history", { ...named, from: period, to: period });
    return (kind ?? "par") === "par"
      ? [{ label: `History of ${period} · ${MARKETS[market].name}`, href: address }]
      : [];
  }

  return (days ?? [scope.date]).flatMap((date) => {
    const asked = { ...named, date };
    const rate = rateFor(search, asked, `${MARKETS[market].name} · ${writeDates(date ?? "newest")}`);
    const pages = search.pages.flatMap((page) => pageFor(page, search, asked, market));
    if (!isRate) return pages;
    return years !== undefined || !rest ? [rate, ...pages] : [...pages, rate];
  });
}
