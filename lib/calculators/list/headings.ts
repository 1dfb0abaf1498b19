// Which field a heading names. As in a list of rates, it must be understood word for word.
import { memoize } from "@/lib/core/memoize";
import { currencyNamed } from "@/lib/files/currencies";
import { wordsOf } from "@/lib/files/list/headings";
import { unitNamed } from "@/lib/files/list/units";
import type { Calculator } from "../calculator";
import type { Field } from "../form/fields";
import { hintsOf, synonymsOf } from "./synonyms";

export const RENT_PERIODS = { month: 12, quarter: 4, year: 1 } as const;
export type RentPeriod = keyof typeof RENT_PERIODS;

const PERIOD_WORDS: Readonly<Record<RentPeriod, RegExp>> = {
  month: /\b(monthly|mthly|(per |a )?(month|mo|mth)|pcm|p m)\b/g,
  quarter: /\b(quarterly|qtrly|(per |a )?(quarter|qtr)|p q)\b/g,
  year: /\b(annual|annuali[sz]ed|yearly|(per |a )?(year|yr|annum)|pa|p a)\b/g,
};
const FILLER = /^(the|of|in|lease|bond|lcy|local|yyyy|yy|mm|dd|mmm)$/;
/** A heading with one of these speaks of another rate or amount than the field's. */
const UNRELATED = /^(vat|gst|fx|exchange|tax|occupancy|accrued|total|riskfree)$/;

/** The span of time that a heading's rent is for, as in "Annual rent". */
export function rentPeriodIn(heading: string): RentPeriod | undefined {
  const text = wordsOf(heading).join(" ");
  return (Object.keys(PERIOD_WORDS) as RentPeriod[]).find((period) => text.search(PERIOD_WORDS[period]) >= 0);
}

function withoutPeriods(words: readonly string[], periods: readonly RegExp[]): string[] {
  return periods
    .reduce((text, period) => text.replace(period, " "), words.join(" "))
    .split(" ")
    .filter(Boolean);
}

/** Its words, less those that give only this field's unit. */
function meaningOf(heading: string, name: string, { view, kind }: Field<unknown>): string[] {
  const isPercent = view.suffix === "%";
  const periods = name === "payment" ? Object.values(PERIOD_WORDS) : isPercent ? [PERIOD_WORDS.year] : [];
  function isUnit(word: string): boolean {
    if (view.control === "date" || kind === "month") return word === "date" || word === "dt";
    if (view.money) return currencyNamed(word.toUpperCase()) !== undefined;
    if (isPercent || view.suffix === "bp") return /^(percent|pct|bps?)$/.test(word);
    const unit = unitNamed(word);
    return unit !== undefined && (kind === "term" || unit === view.suffix);
  }
  const words = withoutPeriods(wordsOf(heading), periods).filter((word) => !FILLER.test(word));
  const rest = words.filter((word) => !isUnit(word));
  return (rest.length > 0 ? rest : words).toSorted();
}

interface Names {
  readonly name: string;
  readonly field: Field<unknown>;
  /** Of its name and label. */
  readonly own: readonly string[];
  readonly synonyms: readonly string[];
  /** The words of each phrase that a longer heading may hold. */
  readonly hints: readonly string[][];
}

const namesIn = memoize((calculator: Calculator): Names[] =>
  Object.entries(calculator.fields).map(([name, field]) => {
    const [synonyms, { label }] = [synonymsOf(calculator.name, name), field.view];
    const meanings = (phrases: string[]): string[][] => phrases.map((phrase) => meaningOf(phrase, name, field));
    const joined = (phrases: string[]): string[] => meanings(phrases).map((words) => words.join());
    // Any register has dates that are not the day of the valuation.
    const hints = meanings([...(name === "date" ? [] : [name]), ...synonyms, ...hintsOf(name)]);
    const own = joined([name, name.toLowerCase(), label, label.replace(/^Or (the |its )?|,.*/g, "")]);
    return { name, field, own, synonyms: joined(synonyms), hints };
  }),
);

/** By its name or its label, or failing that by a synonym. */
export function fieldHeaded(calculator: Calculator, heading: string): string | undefined {
  if (Object.hasOwn(calculator.fields, heading)) return heading;
  const among = (list: "own" | "synonyms"): string | undefined =>
    namesIn(calculator).find((each) => each[list].includes(meaningOf(heading, each.name, each.field).join()))?.name;
  return heading ? (among("own") ?? among("synonyms")) : undefined;
}

/** Whether a heading that is not understood has the words of a field's. */
export function hintsAt(calculator: Calculator, field: string, heading: string): boolean {
  const [words, hints = []] = [wordsOf(heading), namesIn(calculator).find(({ name }) => name === field)?.hints];
  return hints.some(
    (hint) =>
      hint.every((word) => words.includes(word)) && words.every((word) => hint.includes(word) || !UNRELATED.test(word)),
  );
}
