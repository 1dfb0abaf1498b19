// A heading is understood only if each of its words is. One more word can turn "Months" into "Rent-free months",
// so a heading with a strange word is never more than a hint, which the cells must bear out.
import { unique } from "@/lib/core/arrays";
import { normalised } from "../table";
import { type Unit, unitNamed } from "./units";

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(" "));

const FILLER_WORDS = wordSet("the of in to at on a no number nr date dates dt day yyyy yy mm dd mmm iso code");
const SUBJECTS = wordSet(
  "lease loan contract agreement option award bond note deposit facility deal swap instrument debt warrant subscription rate",
);
const STARTS = wordSet(
  "awarded start starts starting commencement commence commences commenced grant granted origination originated inception begin begins beginning",
);
const AS_OF = wordSet("as asof valuation measurement trade pricing reporting report curve observation");
const LESSER_STARTS = wordSet(
  "effective issue issued issuance drawdown drawn disbursement settlement funding funded from open opened value",
);
const ENDS = wordSet(
  "end ends ending expiry expiration expires expire exp mat maturity matures termination until finish due repayable",
);
const TERMS = wordSet("term tenor length duration life maturity expiry expiration time horizon");
const WHOLE = wordSet("total original orig initial contractual final non cancellable cancelable accounting");
const EXPECTED = wordSet("expected estimated exp");
const REMAINING = wordSet("remaining residual unexpired rem left");
/** Other dates and lengths that registers hold. Such a column is never taken unasked. */
const UNRELATED =
  /\b(vest\w*|updated?|modifi\w*|created?|birth|hire[d]?|pay\w*|paid|due|break|review\w*|renew\w*|exten\w*|exercis\w*|notice|rent|free|useful|economic|asset|grace|amorti\w*|last|next|first|prior|previous|elapsed|age|cliff|interest|fixed|reset|print\w*|export\w*|run|entry|entered|post\w*|approv\w*|sign\w*|cancel(led|lation)?|forfeit\w*|short|long|credit|insur\w*|warranty)\b/;

export function wordsOf(heading: string): string[] {
  const spaced = normalised(heading.slice(0, 200).replace(/([a-z])([A-Z][a-z]|[A-Z]{2,}$)/g, "$1 $2"));
  return spaced.replace(/\(s\)/g, "s").match(/[\p{L}\d]+/gu) ?? [];
}

function has(words: readonly string[], set: ReadonlySet<string>): boolean {
  return words.some((word) => set.has(word));
}

function isOnly(words: readonly string[], ...sets: ReadonlySet<string>[]): boolean {
  return words.every((word) => [FILLER_WORDS, SUBJECTS, ...sets].some((set) => set.has(word)));
}

/** From the surest kind of date for a rate to the least sure, then the dates that are not it. */
export type DateMeaning = "date" | "start" | "as of" | "lesser start" | "some date" | "end" | "other";

export function dateMeaning(heading: string): DateMeaning {
  const words = wordsOf(heading);
  const term = wordSet("term");
  if (words.length > 0 && words.every((word) => FILLER_WORDS.has(word)) && has(words, wordSet("date day")))
    return "date";
  if (words.includes("award") && words.includes("date") && isOnly(words)) return "start";
  if (/^(valid|effective) (to|until|through|thru)( date)?$/.test(words.join(" "))) return "end";
  if (/^valid from( date)?$/.test(words.join(" "))) return "lesser start";
  if (has(words, STARTS) && isOnly(words, STARTS, term, WHOLE)) return "start";
  if (has(words, AS_OF) && isOnly(words, AS_OF)) return "as of";
  if (has(words, LESSER_STARTS) && isOnly(words, LESSER_STARTS)) return "lesser start";
  if (
    (has(words, ENDS) || ["to", "to date", "date to", "term", "tenor"].includes(words.join(" "))) &&
    isOnly(words, ENDS, TERMS, WHOLE)
  )
    return "end";
  return words.includes("date") && !has(words, ENDS) && !UNRELATED.test(words.join(" ")) ? "some date" : "other";
}

/** These may as well head a count or an amount, as "Granted" and "Loan value" do. */
const ALSO_FIGURES = wordSet(
  "awarded grant granted originated valuation trade pricing report reporting curve issue issued issuance drawdown drawn disbursement settlement funding funded open value due repayable termination",
);

/** Whether a bare number beneath it is a spreadsheet's day number. */
export function takesDayNumbers(heading: string): boolean {
  const words = wordsOf(heading);
  if (has(words, wordSet("date dt"))) return true;
  return dateMeaning(heading) !== "other" && (has(words, wordSet("day on at yyyy")) || !has(words, ALSO_FIGURES));
}

export type TermMeaning =
  | "term"
  | "expected"
  | "whole"
  | "remaining"
  | "unit alone"
  | "some expected"
  | "some term"
  | "other length"
  | "some length"
  | "other";

export function termMeaning(heading: string): TermMeaning {
  const all = wordsOf(heading);
  const words = all.filter((word) => !unitNamed(word));
  if (all.join() === "term") return "term";
  const hasUnit = words.length < all.length;
  const isLength = has(words, TERMS) || (hasUnit && words.includes("period"));
  if ((isLength || hasUnit) && isOnly(words, TERMS, WHOLE, EXPECTED, REMAINING, wordSet("period"))) {
    if (has(words, REMAINING)) return "remaining";
    if (has(words, EXPECTED)) return "expected";
    return isLength || has(words, WHOLE) ? "whole" : "unit alone";
  }
  if ((isLength || hasUnit) && has(words, EXPECTED) && !/useful|vest/.test(words.join())) return "some expected";
  if (has(words, wordSet("term tenor")) && !UNRELATED.test(words.join(" "))) return "some term";
  if (!isLength && !hasUnit) return "other";
  return UNRELATED.test(words.join(" ")) ? "other length" : "some length";
}

/** The option's whole life, which an expected one replaces. */
export function isContractual(heading: string): boolean {
  return has(wordsOf(heading), wordSet("contractual contract original maximum max"));
}

/** The unit that a heading states, or "unknown" where it has something else in a unit's place. */
export function unitIn(heading: string): Unit | "unknown" | undefined {
  const [unit, another] = unique(wordsOf(heading).flatMap((word) => unitNamed(word) ?? []));
  const isOdd = /\b(half|semi|business|trading|working|periods|payments|fortnights?|semesters?)\b/.test(
    wordsOf(heading).join(" "),
  );
  if (another || isOdd) return "unknown";
  const bracketed = wordsOf(/[([](.*)[)\]]/.exec(heading)?.[1] ?? "");
  return unit ?? (isOnly(bracketed, WHOLE, EXPECTED, REMAINING) ? undefined : "unknown");
}

/** Whether each of its words is known, so that none of them can be a unit. */
export function isUnderstood(heading: string): boolean {
  return isOnly(wordsOf(heading), TERMS, WHOLE, EXPECTED, REMAINING);
}

const FIGURES = wordSet(
  "id no nr number ref reference code account zip postcode rent rental amount amt payment payments principal balance cost price liability notional fee value shares options units quantity qty area",
);

export function namesFigures(heading: string): boolean {
  return has(wordsOf(heading), FIGURES);
}

export function namesTermUnits(heading: string): boolean {
  const [words, units] = [wordsOf(heading), wordSet("unit units uom measure type basis")];
  return has(words, units) && isOnly(words, TERMS, units);
}

/** A later day on which a rate is set anew, or that of an issue, which may not be the start. */
export function mayReplaceStart(heading: string): boolean {
  return /\b(re ?measure\w*|reassess\w*|modification|amendment|issued?|issuance)\b/.test(wordsOf(heading).join(" "));
}

export function namesOwnPlace(heading: string): boolean {
  return has(wordsOf(heading), wordSet("entity company subsidiary lessee borrower region"));
}

export function namesProvince(heading: string): boolean {
  return has(wordsOf(heading), wordSet("province prov state territory"));
}

export type MarketMeaning = "currency" | "reporting currency" | "place" | "other";

/** The "reporting currency" is the one in which accounts are kept, which need not be the row's own. */
export function marketMeaning(heading: string): MarketMeaning {
  const words = wordsOf(heading);
  if (has(words, wordSet("currency ccy curr cur crcy")))
    return has(words, wordSet("reporting functional base group presentation home company"))
      ? "reporting currency"
      : "currency";
  if (has(words, wordSet("market curve")) && isOnly(words, wordSet("market curve"))) return "currency";
  return has(words, wordSet("country jurisdiction")) ? "place" : "other";
}
