import { firstOfEach } from "@/lib/core/arrays";
import { optional, quoted } from "@/lib/core/refusal";
import { lengthInYears } from "@/lib/finance/terms";
import { looksLikeDate } from "@/lib/text/dates";
import { formatList } from "@/lib/text/format";
import { parseDecimal } from "@/lib/text/numbers";
import { halfWidth } from "@/lib/text/width";
import { isUncalculated } from "../table";
import { endCandidates } from "./choose-dates";
import { columnNamed, holdsTerms, isBareNumber, isMostly, type ListColumn } from "./columns";
import { yearsIn } from "./figures";
import {
  dateMeaning,
  isContractual,
  isUnderstood,
  namesFigures,
  namesTermUnits,
  type TermMeaning,
  termMeaning,
  unitIn,
} from "./headings";
import type { ListOptions } from "./options";
import { type ListOption, type ListQuestion, namesOf, type WithQuestion } from "./question";
import { unitImpliedByDates } from "./spans";
import { type Unit, UNITS } from "./units";

export interface TermReading {
  readonly term: ListColumn | null;
  /** Where there is no term column, each term runs to this date. Otherwise it is a check on the term. */
  readonly end: ListColumn | null;
  /** Of the term's bare numbers. */
  readonly unit?: Unit;
  readonly unitColumn?: ListColumn;
  readonly unitReason?: string;
}

interface Context {
  readonly columns: readonly ListColumn[];
  readonly titles: readonly string[];
  readonly date: ListColumn | null;
  readonly options: ListOptions;
}

function provenUnit(term: ListColumn, { columns, date, options }: Context): Unit | undefined {
  return endCandidates(columns).flatMap(
    (end) => (date && unitImpliedByDates(term, date, end, options.dateOrder)) ?? [],
  )[0];
}

/** "Term (years)" of 5 and "Term (months)" of 60 are one candidate. */
function distinctTerms(columns: readonly ListColumn[]): ListColumn[] {
  const lengthsOf = ({ heading, sample }: ListColumn): string => {
    const unit = UNITS.find((each) => each === unitIn(heading)) ?? "years";
    return sample.map((cell) => optional(() => yearsIn(cell, unit))?.toFixed(1) ?? cell).join();
  };
  return firstOfEach(columns, lengthsOf);
}

/** The columns that could be the term, by the best evidence that there is. */
function termCandidates(context: Context): ListColumn[] {
  const { columns, date } = context;
  const meaning = (...meanings: TermMeaning[]): ListColumn[] =>
    columns.filter((column) => {
      const own = termMeaning(column.heading);
      return (
        column !== date &&
        meanings.includes(own) &&
        (holdsTerms(column) ||
          (own === "term" && column.sample.some((cell) => !isBareNumber(cell) && lengthInYears(cell) !== undefined)) ||
          (column.holds !== "dates" && (own === "term" || column.sample.some((cell) => /^\d/.test(cell)))))
      );
    });
  const [expected, remaining] = [meaning("expected"), meaning("remaining")];
  if (expected.length > 0)
    return [...expected, ...meaning("term", "whole").filter(({ heading }) => !isContractual(heading))];
  if (meaning("term").length > 0) return meaning("term");
  // What remains of a term runs from a day of valuation, never from the start.
  const isFromStart = date !== null && dateMeaning(date.heading).endsWith("start");
  const whole = [meaning("whole"), meaning("unit alone")].find(({ length }) => length > 0) ?? [];
  const named = [...whole, ...(isFromStart && whole.length === 0 ? [] : remaining)];
  const proven = [...named, ...meaning("some term", "some length", "other length")].filter((column) =>
    provenUnit(column, context),
  );
  const provenAndNamed = proven.filter((column) => named.includes(column));
  if (named.length > 0) return provenAndNamed.length > 0 ? provenAndNamed : named;
  if (endCandidates(columns).length > 0) return proven.slice(0, 1);
  return meaning("some term");
}

/** With no unit, 12, 24 and 36 are more often months than years, and 7, 14 and 30 are days. */
function couldBeShorter({ sample, heading }: ListColumn, isOwnLayout: boolean): boolean {
  const figures = sample.flatMap((cell) => parseDecimal(halfWidth(cell)) ?? []).sort((a, b) => a - b);
  if ((figures[Math.floor(figures.length / 2)] ?? 0) > (isOwnLayout ? 50 : 30)) return true;
  const asDays = figures.filter((figure) => figure % 7 === 0 || figure === 30 || figure === 1);
  if (asDays.length === figures.length && figures.some((figure) => [14, 21, 28].includes(figure)) && !isOwnLayout)
    return true;
  // The money market's tenors.
  const isUsual = figures.every((figure) => [1, 2, 3, 6, 9].includes(figure));
  if (isUsual && figures.some((figure) => figure >= 6) && !isOwnLayout && termMeaning(heading) !== "expected")
    return true;
  const quarterly = figures.filter((figure) => figure % 3 === 0);
  const likeMonths = quarterly.filter((figure) => figure % 6 === 0 && figure > (isOwnLayout ? 30 : 6) && figure !== 30);
  return likeMonths.length > 0 && quarterly.length >= figures.length / 2;
}

function chooseUnit(term: ListColumn, context: Context): WithQuestion<Omit<TermReading, "term" | "end">> {
  const { columns, titles, date, options } = context;
  const ask = (text: string): WithQuestion<object> => ({ question: { setting: "termUnit", text } });
  if (options.termUnit) return { unit: options.termUnit, unitReason: "as you said" };
  if (!term.sample.some((cell) => isBareNumber(halfWidth(cell)) && !looksLikeDate(cell))) return {};
  const [stated, proven, name] = [unitIn(term.heading), provenUnit(term, context), quoted(term.name)];
  const unitColumns = columns.filter(
    ({ at, heading, holds }) => holds === "units" && (at === term.at + 1 || namesTermUnits(heading)),
  );
  const unitColumn = unitColumns.find(
    ({ at, heading }) =>
      (namesTermUnits(heading) || heading === "") && (at === term.at + 1 || termMeaning(heading) !== "other"),
  );
  if (unitColumn && stated === undefined) return { unitColumn };
  if (proven && stated && stated !== "unknown" && stated !== proven)
    return ask(`${name} says ${stated}, but its figures are the ${proven} from each row's start to its end.`);
  if (stated && stated !== "unknown") return { unit: stated, unitReason: "by its heading" };
  if (proven) return { unit: proven, unitReason: "by the rows' start and end" };
  if (stated === "unknown") return ask(`The unit of ${name} is not one of the words ${formatList(UNITS, "or")}.`);
  if (unitColumns.length > 0) return ask(`${name} has no unit, and ${namesOf(unitColumns)} may or may not give it.`);
  if (!isUnderstood(term.heading) || term.symbols.some((symbol) => symbol !== "$"))
    return ask(`${name} may have a unit that is not known here, in its heading or its number format.`);
  const title = titles.find((each) => /(\bin |\()(months|weeks|days|quarters)\b/i.test(each));
  if (title) return ask(`${name} has no unit, and the title ${quoted(title)} may give it.`);
  const isOwnLayout = term.heading === "term" && (date?.heading ?? "date") === "date";
  const isMixed = term.sample.some((cell) => /\d ?[mwd]/i.test(cell)) && !isOwnLayout;
  if (isMixed || couldBeShorter(term, isOwnLayout))
    return ask(`${name} has no unit, and its figures could be years or months, or less.`);
  return { unit: "years", unitReason: "since no unit is given" };
}

/** What speaks against the chosen term, or against going by the end date: another length that may be meant, or the rows' own dates. */
function alternativesTo(term: ListColumn | undefined, end: ListColumn | null, context: Context): ListColumn[] {
  const { columns, date } = context;
  const meaning = (...meanings: TermMeaning[]): ListColumn[] =>
    columns.filter((column) => holdsTerms(column) && meanings.includes(termMeaning(column.heading)));
  if (!term) return end ? meaning("some expected", "some term", "some length") : [];
  if (termMeaning(term.heading) === "expected") return [];
  // An option's term is meant to be shorter than its life, and a user who wrote "term" has chosen.
  const mayDiffer =
    term.heading === "term" || termMeaning(term.heading) === "remaining" || /grant/i.test(date?.heading ?? "grant");
  const isBeside = (column: ListColumn): boolean =>
    Math.abs(column.at - term.at) === 1 && distinctTerms([term, column]).length > 1;
  return [
    ...meaning("some expected"),
    // Such as a revised one.
    ...meaning("some term").filter((column) => term.heading !== "term" && distinctTerms([term, column]).length > 1),
    // Years in one column and months in the next may be meant as a sum.
    ...meaning("unit alone").filter(isBeside),
    ...(end && !mayDiffer && contradicts(end, term, context) ? [end] : []),
  ];
}

/** Most rows have a start and an end, and in no unit is the term the time between them. */
function contradicts(end: ListColumn, term: ListColumn, context: Context): boolean {
  const { columns, date } = context;
  if (columns.some(({ holds }) => holds === "units") || isMostly(term, isUncalculated) || provenUnit(term, context))
    return false;
  return end.sample.filter((cell, row) => /\d/.test(cell) && date?.sample[row]).length > end.sample.length / 2;
}

function missingTermQuestion({ columns, date, options }: Context): ListQuestion {
  const others = columns.filter(
    (column) => column !== date && (column.holds === "dates" || (holdsTerms(column) && !namesFigures(column.heading))),
  );
  const hasRemainingTerm = others.some(({ heading }) => termMeaning(heading) === "remaining");
  if (date && hasRemainingTerm && others.some(({ holds }) => holds === "dates") && !options.dateColumn) {
    const text = `A remaining term does not run from ${quoted(date.name)}. Name the column of the day that it runs from.`;
    return { setting: "dateColumn", text };
  }
  const candidates = others.length > 0 ? ` It could be ${namesOf(others, "or")}.` : "";
  return { setting: "termColumn", text: `No column is plainly the term or its end.${candidates}` };
}

export function chooseTerm(context: Context): WithQuestion<TermReading> {
  const { columns, date, options } = context;
  const ask = (text: string, setting: ListOption = "termColumn"): WithQuestion<TermReading> => ({
    term: null,
    end: null,
    question: { setting, text },
  });
  const [givenTerm, givenEnd] = (["termColumn", "endColumn"] as const).map(
    (setting) => options[setting] && columnNamed(columns, options[setting], setting),
  );
  const terms = givenTerm ? [givenTerm] : givenTerm === null || givenEnd ? [] : distinctTerms(termCandidates(context));
  const foundEnds = endCandidates(columns).filter((column) => column !== date && !terms.includes(column));
  const ends = givenEnd === undefined ? foundEnds : givenEnd ? [givenEnd] : [];
  const [term, end = null] = [terms[0], ends[0]];
  if (terms.length > 1) return ask(`${namesOf(terms)} could each be the term.`);
  const alternatives = givenTerm === undefined && givenEnd === undefined ? alternativesTo(term, end, context) : [];
  if (alternatives.length > 0) {
    const names = namesOf([...(term ? [term] : end ? [end] : []), ...alternatives]);
    const mayAddUp = alternatives.some(({ heading }) => termMeaning(heading) === "unit alone");
    const advice = mayAddUp ? " If they add up, write each term in one cell, such as 5y6m." : "";
    return ask(`${names} could each give the term, and they differ.${advice}`);
  }
  if (term && end && !date && !options.date && !options.dateColumn && termMeaning(term.heading) !== "remaining")
    return ask(
      `${quoted(end.name)} says when each row ends, but no column says when it began. Name one, or "none" for the newest curve in all rows.`,
      "dateColumn",
    );
  if (term) return { term, end: ends.length === 1 ? end : null, ...chooseUnit(term, context) };
  if (ends.length > 1) return ask(`${namesOf(ends)} could each be the end of the term.`, "endColumn");
  if (end) return { term: null, end };
  return { term: null, end: null, question: missingTermQuestion(context) };
}
