// The rows of a list that are none of its items. A doubtful one counts as an item, since it then fails aloud.
import { looksLikeDate } from "@/lib/text/dates";
import type { Row } from "../table";
import { cellText, isFigureOrDate, type ListColumn } from "./columns";
import { dateMeaning, termMeaning } from "./headings";
import type { ListReading } from "./reading";

const SUM = "(grand |sub-? ?|weighted[ -])?(totals?|sums?|average)";
/** Such as "Total Vehicles", but also the name of a gym. */
const BEGINS_OR_ENDS_AS_TOTAL = new RegExp(`^\\W*${SUM}\\b|\\b(sub-?)?totals?:?$`, "i");
const ITEMS = "of|for|all|leases|loans|grants|options|awards|contracts|items|rows|portfolio|term|life|average";
const ONLY_A_TOTAL = new RegExp(`^\\W*${SUM}([\\W\\d]+(${ITEMS}))*[\\W\\d]*$`, "i");

export interface ItemTraits {
  /** What an item gets, such as a rate. */
  readonly answer: string;
  /** Besides the date and the term, the columns that a total leaves empty. */
  readonly unsummed?: readonly ListColumn[];
}

function isTotal(row: Row, { date, term, end }: ListReading, unsummed: readonly ListColumn[]): boolean {
  const label = row.cells.find((cell) => BEGINS_OR_ENDS_AS_TOTAL.test(cell));
  if (label === undefined) return false;
  const isBlank = (cell: string): boolean => cell === "" || cell === label || /^[-–—]+$/.test(cell);
  if (!isBlank(cellText(row, date)) || !isBlank(cellText(row, end))) return false;
  // Terms get summed or averaged too, but only a label that could be nothing else says so.
  const isPlain = label.length < 60 && ONLY_A_TOTAL.test(label) && label === row.cells.find(Boolean);
  return isPlain || [term, ...unsummed].every((column) => isBlank(cellText(row, column)));
}

/** Why a row gets no answer, if it is a total, a note or the header again. */
export function whySkipped(row: Row, reading: ListReading, { answer, unsummed = [] }: ItemTraits): string | undefined {
  const { headings, body, width } = reading;
  const [date, term] = [cellText(row, reading.date), cellText(row, reading.term ?? reading.end)];
  if (/^\d/.test(date)) return undefined;
  if (isTotal(row, reading, unsummed)) return `A total, so it has no ${answer}.`;
  if (/\d/.test(reading.date ? date : term)) return undefined;
  if (row.cells.every((cell, at) => cell === (headings[at] ?? ""))) return "The header again.";
  const [first = "", filled] = [row.cells[0], row.cells.filter(Boolean)];
  // Quotation marks around a whole row make one cell of it.
  const isRowInOneCell =
    first
      .split(/[,;\t]/)
      .slice(1)
      .some(looksLikeDate) && !first.includes(", ");
  const isNote =
    (filled.length === 1 && first !== "" && width > 2 && !isRowInOneCell) ||
    filled.every((cell) => /^[-–=_]+$/.test(cell));
  const isSum = row === body.at(-1) && first === "" && !date && !term;
  return isNote || isSum ? `It has no date and no term, so it has no ${answer}.` : undefined;
}

/** Under other headings, the same places may hold other things. */
export function isAnotherHeader(row: Row, reading: ListReading): boolean {
  const used = [cellText(row, reading.date), cellText(row, reading.term ?? reading.end)];
  const isHeading = (cell: string): boolean => dateMeaning(cell) !== "other" || termMeaning(cell) !== "other";
  if (/\d/.test(used.join(""))) return false;
  // An item may be called "Term loan" and be "Open".
  return row.cells.filter(isHeading).length > 1 && (used.some(isHeading) || !row.cells.some(isFigureOrDate));
}
