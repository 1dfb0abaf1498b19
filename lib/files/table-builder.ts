import { itemAt, partitionPoint, range } from "@/lib/core/arrays";
import { parseDecimal } from "@/lib/text/numbers";
import type { Row, Table } from "./table";
import { LONG_TEXT, MAX_CELLS, MAX_ROW_LENGTH, MAX_ROWS, rowTooLong, tooLarge, tooMuchText } from "./table-limits";

export interface WrittenRow extends Row {
  /** The column of each cell, from 0. Left out where they run on from the first. */
  readonly columns?: readonly number[];
}

/** Cells that are merged down a column. */
export interface Merge {
  readonly column: number;
  readonly lines: readonly [first: number, last: number];
}

const MAX_SHARED_CELLS = 100_000;
/** A longer run of empty columns is no part of a table's layout: a stray cell lies beyond it. */
const MAX_EMPTY_COLUMNS = 26;

function cleanCell(cell: string): string {
  // Spreadsheets force text with ="..." or a leading apostrophe.
  return cell
    .replaceAll("\u200B", "")
    .trim()
    .replace(/^=?"([^"]*)"$|^'(?=[\d+-])/, "$1")
    .trim();
}

/** Most rows are laid out as the one above, and can share its array. */
function sameAs<T>(items: readonly T[], above: readonly T[] | undefined): readonly T[] {
  return above?.length === items.length && items.every((item, at) => item === above[at]) ? above : items;
}

/** The filled columns and those between them, with one empty column standing for each long run of them. */
function keptColumns(filled: ReadonlySet<number>): number[] {
  return [...filled]
    .sort((a, b) => a - b)
    .flatMap((column, at, all) => {
      const first = (all[at - 1] ?? -1) + 1;
      return column - first > MAX_EMPTY_COLUMNS ? [first, column] : range(first, column);
    });
}

/** Collects a file's tables within the limits, at a cost that follows the cells that are filled. */
export class TableBuilder {
  private rows: WrittenRow[] = [];
  private filled = new Set<number>();
  private readonly count = { rows: 0, cells: 0, characters: 0, longText: 0 };
  /** Dates, ids and rates repeat so much that one copy of each halves a large table. */
  private readonly known = new Map<string, string>();

  /** For a workbook, whose size does not bound its text. */
  constructor(private readonly limits = { characters: Infinity, longText: Infinity }) {}

  add({ line, cells: written, columns, symbols }: WrittenRow): void {
    if (++this.count.rows > MAX_ROWS) throw tooLarge();
    if (written.reduce((length, cell) => length + cell.length + 1, 0) > MAX_ROW_LENGTH) throw rowTooLong(line);
    this.countCells(written.length);
    for (const cell of written) this.countText(cell);
    const cells = written.map((cell) => this.cleaned(cell));
    if (!cells.some(Boolean)) return;
    cells.forEach((cell, at) => cell && this.filled.add(columns?.[at] ?? at));
    const above = this.rows.at(-1);
    this.rows.push({
      line,
      cells,
      ...(columns?.some((column, at) => column !== at) && { columns: sameAs(columns, above?.columns) }),
      ...(symbols?.some(Boolean) && { symbols: sameAs(symbols, above?.symbols) }),
    });
  }

  /** The rows since the last table, each with its cells in their places. */
  finish(merges: readonly Merge[] = []): Pick<Table, "rows" | "columns"> {
    const [{ rows }, kept] = [this, keptColumns(this.filled)];
    [this.rows, this.filled] = [[], new Set()];
    const hasDroppedColumns = kept.some((column, at) => column !== at);
    const places = new Map(kept.map((column, at) => [column, at]));
    // In place, so that a large table is not held twice.
    rows.forEach((row, at) => {
      if (row.columns ?? hasDroppedColumns) rows[at] = this.placed(row, places, rows[at - 1]);
    });
    for (const { column, lines } of merges) this.fillDown(rows, places.get(column), lines);
    return { rows, columns: hasDroppedColumns ? kept : undefined };
  }

  private placed({ line, cells, columns, symbols }: WrittenRow, places: ReadonlyMap<number, number>, above?: Row): Row {
    function inPlaces(texts: readonly string[]): string[] {
      const placed: string[] = [];
      texts.forEach((text, at) => {
        const place = places.get(columns?.[at] ?? at);
        if (place === undefined) return;
        while (placed.length < place) placed.push("");
        placed[place] = text;
      });
      // An array that was pushed to has room to spare.
      return placed.slice();
    }
    const row = { line, cells: inPlaces(cells) };
    this.countCells(row.cells.length - cells.length);
    return symbols ? { ...row, symbols: sameAs(inPlaces(symbols), above?.symbols) } : row;
  }

  /** A merged name or date holds for each row that it spans. A figure may be their sum, so it is not repeated. */
  private fillDown(rows: Row[], place: number | undefined, [first, last]: Merge["lines"]): void {
    const top = partitionPoint(rows, ({ line }) => line < first);
    const text = place !== undefined && rows[top]?.line === first && rows[top].cells[place];
    if (!text) return;
    const isFigure = parseDecimal(text) !== undefined;
    for (let at = top + 1; (rows[at]?.line ?? Infinity) <= last; at++) {
      const row = itemAt(rows, at);
      if (isFigure) {
        this.countCells(1 + (row.underMerged?.length ?? 0));
        rows[at] = { ...row, underMerged: [...(row.underMerged ?? []), place] };
        continue;
      }
      // Each row's array of cells is this builder's own.
      const cells = row.cells as string[];
      this.countCells(Math.max(1, place + 1 - cells.length));
      this.countText(text);
      while (cells.length < place) cells.push("");
      cells[place] ||= text;
    }
  }

  private countCells(cells: number): void {
    if ((this.count.cells += cells) > MAX_CELLS) throw tooLarge();
  }

  private countText({ length }: string): void {
    const { count, limits } = this;
    count.characters += length;
    if (length > LONG_TEXT.from) count.longText += length;
    if (count.characters > limits.characters || count.longText > limits.longText) throw tooMuchText();
  }

  private cleaned(written: string): string {
    const cell = this.known.get(written) ?? cleanCell(written);
    if (this.known.size < MAX_SHARED_CELLS) this.known.set(written, cell);
    return cell;
  }
}
