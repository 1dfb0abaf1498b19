import { itemAt, unique } from "@/lib/core/arrays";
import { quoted } from "@/lib/core/refusal";
import { columnNamed, distinct, holdsTerms, isMostly, type ListColumn } from "./columns";
import type { TableWithHeader } from "./header";
import {
  type DateMeaning,
  dateMeaning,
  isContractual,
  mayReplaceStart,
  namesFigures,
  takesDayNumbers,
  termMeaning,
  unitIn,
  wordsOf,
} from "./headings";
import type { ListOptions } from "./options";
import { namesOf, type WithQuestion } from "./question";
import { unitImpliedByDates } from "./spans";

type Choice = WithQuestion<{ date: ListColumn | null }>;

function meaning(columns: readonly ListColumn[], ...meanings: DateMeaning[]): ListColumn[] {
  // A column that is headed as a date and holds none fails row by row, which says more than passing it over would.
  const isDated = ({ holds, heading }: ListColumn): boolean =>
    holds === "dates" ||
    (holds !== "lengths" && ["date", "start"].includes(dateMeaning(heading)) && wordsOf(heading).includes("date"));
  return distinct(columns.filter((column) => isDated(column) && meanings.includes(dateMeaning(column.heading))));
}

/** A day number from 1990 to 2036, or a date in eight digits. */
const DATE_IN_DIGITS = /^((3[3-9]|4\d)\d{3}(\.\d+)?|(19|20)\d\d[01]\d[0-3]\d|[0-3]?\d[0-3]\d(19|20)\d\d)$/;
const DATE_IN_TEXT =
  /\d{4}-\d\d-\d\d|\d[./-]\d\d?[./-]\d\d|\d(st|nd|rd|th)?[ -]\p{L}{3,9}[ -](19|20)\d\d|\p{L}{3} \d\d?, \d{4}/u;

export function datedTitle(titles: readonly string[]): string | undefined {
  return titles.find((each) => DATE_IN_TEXT.test(each));
}

function mayHoldDates(column: ListColumn): boolean {
  const { holds, heading } = column;
  if (holds !== "numbers" || termMeaning(heading) !== "other") return false;
  const isHeadedAsStart = takesDayNumbers(heading) && !["end", "other"].includes(dateMeaning(heading));
  return isHeadedAsStart || (!namesFigures(heading) && isMostly(column, (cell) => DATE_IN_DIGITS.test(cell)));
}

export function endCandidates(columns: readonly ListColumn[]): ListColumn[] {
  return meaning(columns, "end");
}

/** The starts from which some term column measures the time to an end. */
function confirmedStarts(
  starts: readonly ListColumn[],
  columns: readonly ListColumn[],
  { dateOrder }: ListOptions,
): ListColumn[] {
  const terms = columns.filter(
    (column) => holdsTerms(column) && !["other", "other length", "remaining"].includes(termMeaning(column.heading)),
  );
  function fits(term: ListColumn, start: ListColumn, end: ListColumn): boolean {
    const unit = unitImpliedByDates(term, start, end, dateOrder);
    // In some unit or other, any figure may fit by chance.
    return unit !== undefined && [undefined, "unknown", unit].includes(unitIn(term.heading));
  }
  return starts.filter((start) => endCandidates(columns).some((end) => terms.some((term) => fits(term, start, end))));
}

/** Other dates that may be meant, though this one's heading is the surer. */
function alternativesTo({ heading, sample }: ListColumn, columns: readonly ListColumn[]): ListColumn[] {
  const dated = columns.filter(({ holds }) => holds === "dates");
  const own = dateMeaning(heading);
  if (own === "start") return dated.filter((column) => mayReplaceStart(column.heading));
  // One date in every row may be that of the report.
  const isSameInAll = sample.length > 1 && unique(sample).length === 1;
  if (own === "date") return isSameInAll ? meaning(dated, "start", "lesser start") : [];
  if (own !== "as of") return [];
  // A whole term runs from the day that the loan was made, whatever that is called.
  const wholeTerms = columns.filter(
    (column) => holdsTerms(column) && ["term", "whole", "unit alone"].includes(termMeaning(column.heading)),
  );
  const mayRunFromStart = wholeTerms.some((term) => isSameInAll || isContractual(term.heading));
  return mayRunFromStart ? meaning(dated, "lesser start", "some date") : [];
}

/** The column that gives each row the day of its rate. Null where one day serves all. */
export function chooseDate({ columns, titles }: TableWithHeader, options: ListOptions): Choice {
  if (options.dateColumn) return { date: columnNamed(columns, options.dateColumn, "dateColumn") };
  const ask = (text: string): Choice => ({ date: null, question: { setting: "dateColumn", text } });
  const title = datedTitle(titles);
  const inTitle = title ? `, such as that of the title ${quoted(title, 60)}` : "";
  const orNone = `Name the column, or "none" for one curve for all rows: the newest, unless you give a date${inTitle}.`;
  const tiers: DateMeaning[][] = [["date"], ["start", "as of"], ["lesser start"]];
  const surest = tiers.map((tier) => meaning(columns, ...tier)).find(({ length }) => length > 0);
  const unnamed = meaning(columns, "some date", "other");
  const proven = confirmedStarts([...meaning(columns, ...tiers.flat()), ...unnamed], columns, options);
  if (surest) {
    const isProven = proven.some((column) => surest.includes(column));
    const others = surest.flatMap((each) => alternativesTo(each, columns));
    const candidates = distinct([...surest, ...(isProven ? [] : proven), ...others]);
    if (candidates.length > 1) return ask(`${namesOf(candidates)} could each be the date of the rate.`);
    return { date: itemAt(candidates, 0) };
  }
  if (proven.length === 1) return { date: itemAt(proven, 0) };
  const [only] = unnamed;
  if (only && unnamed.length === 1 && dateMeaning(only.heading) === "some date") return { date: only };
  if (only && (!options.date || meaning(columns, "some date").length > 0))
    return ask(
      `${namesOf(unnamed)} ${unnamed.length > 1 ? "hold" : "holds"} dates, but no heading says that it is the date of the rate. ${orNone}`,
    );
  if (options.date) return { date: null };
  const inDigits = columns.filter(mayHoldDates);
  if (inDigits.length > 0) return ask(`The figures in ${namesOf(inDigits)} could be dates. ${orNone}`);
  if (!title) return { date: null };
  const text = `The title ${quoted(title, 60)} has a date, and no column gives each row's. The rows could take that day's curve or the newest.`;
  return { date: null, question: { setting: "date", text } };
}
