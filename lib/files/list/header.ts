import { itemAt, range } from "@/lib/core/arrays";
import { invalid } from "@/lib/core/refusal";
import { lengthInYears } from "@/lib/finance/terms";
import { looksLikeDate } from "@/lib/text/dates";
import { filledCells, type Row, type Table, widthOf } from "../table";
import { columnOf, holdsTerms, isFigureOrDate, type ListColumn } from "./columns";
import { dateMeaning, termMeaning } from "./headings";
import { unitNamed } from "./units";

const LIST_HEADER_WITHIN = 40;
export const MAX_LIST_COLUMNS = 2000;
/** A row is tried as the header on a corner of the table, so that a wide one costs little. */
const TRIAL = { rows: 30, columns: 200 };
const WHOLE = { rows: 2000, columns: MAX_LIST_COLUMNS };

/** Whether a column is, by both heading and cells, one that the list is expected to have. */
export type Fits = (column: ListColumn) => boolean;

type Grid = Pick<Table, "rows" | "columns">;

export interface TableWithHeader {
  /** Its line in the file, or 0 for a list that has no header. */
  readonly headerRow: number;
  readonly header: Row;
  /** The rows above the header, each as one text. */
  readonly titles: readonly string[];
  /** How many columns the headings span. */
  readonly width: number;
  readonly headings: readonly string[];
  readonly columns: readonly ListColumn[];
  readonly body: readonly Row[];
}

function isUnitsRow(row: Row | undefined): boolean {
  return (
    row !== undefined &&
    !filledCells(row).some((cell) => isFigureOrDate(cell) || lengthInYears(cell) !== undefined) &&
    row.cells.some(unitNamed)
  );
}

/** "Months" or "Date" alone takes its meaning from the band above it, which a merged cell holds only at its left. */
function withBand(heading: string, at: number, band: Row | undefined): string {
  const isVague = termMeaning(heading) === "unit alone" || dateMeaning(heading) === "date";
  const isBand =
    band !== undefined && (filledCells(band).length > 1 || band.cells[0] === "") && !band.cells.some(isFigureOrDate);
  return isVague && isBand ? `${band.cells.slice(0, at + 1).findLast(Boolean) ?? ""} ${heading}` : heading;
}

function sampleEvenly(rows: readonly Row[], limits: number): Row[] {
  const step = Math.ceil(rows.length / limits);
  return rows.filter((_, at) => at % step === 0);
}

export function isDateOrTerm(column: ListColumn): boolean {
  if (column.holds === "dates") return dateMeaning(column.heading) !== "other";
  return holdsTerms(column) && !["other", "other length", "some length"].includes(termMeaning(column.heading));
}

function headedAt({ rows, columns: inFile }: Grid, index: number, limits = WHOLE): TableWithHeader {
  const [above, header, below] = [rows[index - 1], itemAt(rows, index), rows[index + 1]];
  const units = isUnitsRow(below) ? below : undefined;
  const body = rows.slice(index + (units ? 2 : 1));
  const widest = rows.slice(index).reduce((width, row) => Math.max(width, widthOf(row)), 0);
  const some = sampleEvenly(body, limits.rows);
  // A row of one cell is a note, unless all are.
  const full = some.filter((row) => filledCells(row).length > 1);
  const sample = full.length > 0 ? full : some;
  const headings = range(0, Math.min(widest, limits.columns) - 1).map((at) => {
    const [own = "", unit = ""] = [header.cells[at], units?.cells[at]];
    return unit ? `${own} (${unit.replace(/^\((.*)\)$/, "$1")})`.trim() : own;
  });
  const band = above?.line === header.line - 1 ? above : undefined;
  const columns = headings.map((name, at) =>
    columnOf({ at, inFile: inFile?.[at] ?? at, name, heading: name && withBand(name, at, band) }, sample),
  );
  return {
    headerRow: header.line,
    header,
    titles: rows.slice(0, index).map((row) => filledCells(row).join(" ")),
    width: header.line === 0 ? headings.length : headings.findLastIndex(Boolean) + 1,
    headings,
    columns,
    body,
  };
}

/** Two cells a row need no header: a date and a term. */
function headless(rows: readonly Row[]): TableWithHeader | undefined {
  const dateAt = rows[0]?.cells.findIndex(looksLikeDate) ?? -1;
  if (dateAt < 0 || dateAt > 1 || rows.some(({ cells }) => cells.slice(2).some(Boolean)) || !rows[0]?.cells[1 - dateAt])
    return undefined;
  const cells = dateAt === 0 ? ["date", "term"] : ["term", "date"];
  return headedAt({ rows: [{ line: 0, cells }, ...rows] }, 0);
}

/** The header is the row whose headings the cells beneath bear out best, and of two such the lower. */
export function findHeader(
  table: Table,
  line: number | undefined,
  fits: Fits = isDateOrTerm,
): TableWithHeader | undefined {
  const { rows } = table;
  if (line !== undefined) {
    const index = rows.findIndex((row) => row.line === line);
    if (line === 0) return headedAt({ ...table, rows: [{ line: 0, cells: [] }, ...rows] }, 0);
    if (index < 0) throw invalid(`Row ${line} is empty.`, "headerRow");
    return headedAt(table, index);
  }
  const top = rows.slice(0, LIST_HEADER_WITHIN + TRIAL.rows);
  const trials = top.slice(0, LIST_HEADER_WITHIN).flatMap((row, index) => {
    const words = filledCells(row).filter((cell) => !isFigureOrDate(cell));
    const isUnderHeader =
      isUnitsRow(row) &&
      filledCells(row).every((cell) => unitNamed(cell) ?? dateMeaning(cell) !== "date") &&
      row.cells[0] === "" &&
      index > 0;
    return words.length > 0 && !isUnderHeader
      ? [{ index, row, words: words.length, fit: headedAt({ rows: top }, index, TRIAL).columns.filter(fits).length }]
      : [];
  });
  const best = Math.max(0, ...trials.map(({ fit }) => fit));
  if (best > 0) {
    // A header that is repeated further down has rows of its list above it.
    const candidates = trials.filter(({ fit }) => fit === best);
    const firstData = top.findIndex(
      (row, at) =>
        at > itemAt(candidates, 0).index &&
        filledCells(row).filter(isFigureOrDate).length >= Math.min(best, 2) &&
        filledCells(row).length > 2,
    );
    const chosen = candidates.findLast(({ index }) => firstData < 0 || index < firstData) ?? itemAt(candidates, 0);
    return headedAt(table, chosen.index);
  }
  const [wordiest] = trials
    .filter(({ row, words }) => words === filledCells(row).length)
    .sort((a, b) => b.words - a.words);
  const guessed = headless(rows) ?? (wordiest && headedAt(table, wordiest.index));
  // A list that begins with an item has no header, and its columns are asked for by their letters.
  return guessed ?? (rows[0]?.cells.some(looksLikeDate) ? findHeader(table, 0) : undefined);
}
