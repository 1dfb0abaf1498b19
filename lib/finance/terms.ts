import { invalid, quoted } from "@/lib/core/refusal";
import { addDays, addMonths, type Day, daysBetween, isDay, monthsBetween } from "./days";
import { withoutNoise } from "./units";

/** A length of time, or a maturity date that becomes one once the starting day is known. */
export type Term = { readonly text: string } & ({ readonly years: number } | { readonly maturity: Day });

export const DAYS_PER_YEAR = 365;
export const MAX_TERM = 100;
const SHORTEST_TERM = 1 / DAYS_PER_YEAR;

const PART =
  /(\d+(?:\.\d+)?|\.\d+)[ -]?(y(?:ears?|rs?)?|m(?:onths?|os?|ths?)?|w(?:eeks?|ks?)?|d(?:ays?)?)(?![a-z]) ?/gy;

function partInYears(count: number, unit: string): number {
  if (unit.startsWith("y")) return count;
  if (unit.startsWith("m")) return count / 12;
  return (unit.startsWith("w") ? count * 7 : count) / DAYS_PER_YEAR;
}

/** "1,095d" is three years to some and a day to others. So it is for weeks and months, up to the longest term. */
const COMMA_IN_DOUBT = /(?<![\d.,])([1-9]\d*,\d{3}[ -]?d|[1-5],\d{3}[ -]?w|1,([01]\d\d|200)[ -]?m)/i;

/** Years in `45d`, `13w`, `18m`, `1y6m`, `10 years` or a bare number; nothing for other text. */
export function lengthInYears(text: string): number | undefined {
  const plain = text.trim().toLowerCase().replace(/\s+/g, " ");
  if (COMMA_IN_DOUBT.test(plain)) return undefined;
  const pointed = plain.replace(/(\d),(\d)/, "$1.$2");
  if (/^(\d+(\.\d+)?|\.\d+)$/.test(pointed)) return Number(pointed);
  let [years, read, lastUnit] = [0, 0, Infinity];
  for (const [part, count = "", unit = ""] of pointed.matchAll(PART)) {
    // Units run from long to short, so a forward's 5y5y is not ten years.
    if (partInYears(1, unit) >= lastUnit) return undefined;
    lastUnit = partInYears(1, unit);
    years += partInYears(Number(count), unit);
    read += part.length;
  }
  return read > 0 && read === pointed.length ? years : undefined;
}

export function parseTerm(written: string, shortest = SHORTEST_TERM): Term {
  const text = written.trim();
  if (isDay(text)) return { text, maturity: text };
  const years = text.length <= 40 ? lengthInYears(text) : undefined;
  if (years === undefined) {
    if (text.length <= 40 && COMMA_IN_DOUBT.test(text))
      throw invalid(
        `${quoted(text)} could be ${text.replace(",", ".")} or ${text.replace(",", "")}. Write the one that you mean.`,
      );
    throw invalid(
      `${quoted(text)} is not a term. Write 45d, 13w, 18m, 10y, 1y6m, a number of years or a maturity date.`,
    );
  }
  if (years < shortest || years > MAX_TERM) {
    throw invalid(`${quoted(text)} is out of range. A term runs from one day to ${MAX_TERM} years.`);
  }
  return { text, years };
}

export function termOfYears(years: number): Term {
  return { text: tenorOf(years), years };
}

/** Days over 365, as every curve counts them. */
export function yearsBetween(from: Day, to: Day): number {
  return daysBetween(from, to) / DAYS_PER_YEAR;
}

export function yearsOf(term: Term, from: Day, field = "term"): number {
  if ("years" in term) return term.years;
  const years = yearsBetween(from, term.maturity);
  if (years <= 0) throw invalid(`${term.maturity} must come after ${from}.`, field);
  if (years <= MAX_TERM) return years;
  if (term.maturity <= addMonths(from, 12 * MAX_TERM)) return MAX_TERM;
  throw invalid(`${term.maturity} is over ${MAX_TERM} years after ${from}.`, field);
}

/** The whole months, in years, to a maturity on an anniversary. A contract that counts its last day ends a day before. */
export function calendarYearsOf(term: Term, from: Day): number | undefined {
  if ("years" in term) return undefined;
  const ends = [term.maturity, addDays(term.maturity, 1)];
  const months = ends.map((end) => monthsBetween(from, end)).find((count) => ends.includes(addMonths(from, count)));
  return months ? months / 12 : undefined;
}

export function maturityOf(term: Term, from: Day): Day {
  if ("maturity" in term) return term.maturity;
  const months = withoutNoise(term.years * 12);
  return Number.isInteger(months) ? addMonths(from, months) : addDays(from, Math.round(term.years * DAYS_PER_YEAR));
}

/** The one spelling that series ids use: `1.5m`, `18m`, `10y`. */
export function tenorOf(years: number): string {
  const short = (count: number): number => Number(count.toFixed(4));
  const months = short(years * 12);
  const inMonths = years < 2 && years !== 1 && Number.isInteger(months * 2);
  return inMonths ? `${months}m` : `${short(years)}y`;
}

/** For telling whether two terms are one: `10` and `120m` give `10y`. Other text comes back as it is. */
export function asTenor(text: string): string {
  const years = lengthInYears(text);
  return years === undefined ? text : tenorOf(years);
}
