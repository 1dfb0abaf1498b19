import { itemAt, unique } from "@/lib/lists";
import { columnNamed, distinct, holdsTerms, type ListColumn } from "./columns";
import { type DateMeaning, dateMeaning, termMeaning, wordsOf } from "./headings";
import { namesOf, type OrAsked } from "./question";
import type { ListSettings } from "./settings";
import { unitBorneOut } from "./spans";

function meaning(columns: readonly ListColumn[], ...meanings: DateMeaning[]): ListColumn[] {
  // A column that is headed as a date and holds none fails row by row, which says more than passing it over would.
  const isDated = ({ holds, heading }: ListColumn): boolean =>
    holds === "dates" ||
    (holds !== "lengths" && ["date", "start"].includes(dateMeaning(heading)) && wordsOf(heading).includes("date"));
  return distinct(columns.filter((column) => isDated(column) && meanings.includes(dateMeaning(column.heading))));
}

export function endCandidates(columns: readonly ListColumn[]): ListColumn[] {
  return meaning(columns, "end");
}

/** The starts from which some term column measures the time to an end. */
function borneOut(
  starts: readonly ListColumn[],
  columns: readonly ListColumn[],
  { dateOrder }: ListSettings,
): ListColumn[] {
  const terms = columns.filter(
    (column) => holdsTerms(column) && !["other", "remaining"].includes(termMeaning(column.heading)),
  );
  return starts.filter((start) =>
    endCandidates(columns).some((end) => terms.some((term) => unitBorneOut(term, start, end, dateOrder))),
  );
}

/** The column that gives each row the day of its rate. Null where one day serves all. */
export function chooseDate(
  columns: readonly ListColumn[],
  settings: ListSettings,
): OrAsked<{ date: ListColumn | null }> {
  if (settings.dateColumn) return { date: columnNamed(columns, settings.dateColumn, "dateColumn") };
  const ask = (text: string): OrAsked<{ date: null }> => ({ date: null, question: { setting: "dateColumn", text } });
  const tiers: DateMeaning[][] = [["date"], ["start", "as of"], ["lesser start"]];
  const surest = tiers.map((tier) => meaning(columns, ...tier)).find(({ length }) => length > 0);
  const unnamed = meaning(columns, "some date", "other");
  const proven = borneOut([...meaning(columns, ...tiers.flat()), ...unnamed], columns, settings);
  if (surest) {
    const rivals = unique([...surest, ...(proven.some((column) => surest.includes(column)) ? [] : proven)]);
    return rivals.length === 1
      ? { date: itemAt(rivals, 0) }
      : ask(`${namesOf(rivals)} could each be the date of the rate.`);
  }
  if (proven.length === 1) return { date: itemAt(proven, 0) };
  const [only] = unnamed;
  if (only && unnamed.length === 1 && dateMeaning(only.heading) === "some date") return { date: only };
  if (only && (!settings.date || meaning(columns, "some date").length > 0))
    return ask(
      `${namesOf(unnamed)} ${unnamed.length > 1 ? "hold" : "holds"} dates, but no heading says that it is the date of the rate. Name the column, or "none" for one curve for all rows.`,
    );
  return { date: null };
}
