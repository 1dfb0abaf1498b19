import Papa from "papaparse";
import { invalid, type Refusal } from "@/lib/refusal";
import { formatNumber } from "@/lib/text/format";
import { occurrences } from "@/lib/text/occurrences";
import { halfWidth } from "@/lib/text/width";

export interface Row {
  /** Counted from 1, as a spreadsheet shows it. */
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Table {
  /** Trimmed, and without the empty rows. */
  readonly rows: readonly Row[];
  /** False when the last row has no line end, which is how a broken download looks. */
  readonly endsCleanly: boolean;
  readonly sheet?: { readonly name: string; readonly isHidden: boolean };
}

const MOST_CELLS = 8_000_000;
const MOST_ROWS = 1_500_000;
/** A publisher's header stands within so many rows of the top. */
export const HEADER_WITHIN = 50;
const LONGEST_ROW = 100_000;
const MOST_SHARED_CELLS = 100_000;

/** A value from JSON has no row to name. */
export function rowProblem({ line }: { readonly line?: number }, reason: string): Refusal {
  return invalid(`${line === undefined ? "" : `Row ${line}: `}${reason}.`);
}

function cleanCell(cell: string): string {
  // Spreadsheets force text with ="..." or a leading apostrophe.
  return cell
    .replaceAll("\u200B", "")
    .trim()
    .replace(/^=?"([^"]*)"$|^'(?=[\d+-])/, "$1")
    .trim();
}

/** A heading as layouts match it: lower case, with single spaces for any spacing. */
export function normalised(heading: string): string {
  return heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .trim();
}

/** For a table of publishers' ids and figures. A user's own cells are given back as they came. */
export function inHalfWidth(table: Table): Table {
  const rows = table.rows.map((row) =>
    row.cells.every((cell) => halfWidth(cell) === cell) ? row : { ...row, cells: row.cells.map(halfWidth) },
  );
  return { ...table, rows };
}

/** Collects rows within the limits, so that an oversized table is refused before it fills memory. */
export function rowCollector(): { rows: Row[]; add: (cells: readonly string[], line?: number) => void } {
  const rows: Row[] = [];
  let [line, cellCount] = [0, 0];
  // Dates, ids and rates repeat so much that one copy of each halves a large table.
  const known = new Map<string, string>();
  function shared(raw: string): string {
    const cell = known.get(raw) ?? cleanCell(raw);
    if (known.size < MOST_SHARED_CELLS) known.set(raw, cell);
    return cell;
  }
  function add(raw: readonly string[], at = line + 1): void {
    line = at;
    cellCount += raw.length;
    if (line > MOST_ROWS || cellCount > MOST_CELLS) throw tooLarge();
    if (raw.reduce((length, cell) => length + cell.length + 1, 0) > LONGEST_ROW)
      throw rowProblem({ line }, `it is over the limit of ${formatNumber(LONGEST_ROW, 0)} characters`);
    const cells = raw.map(shared);
    if (cells.some(Boolean)) rows.push({ line, cells });
  }
  return { rows, add };
}

export function tooLarge(): Refusal {
  return invalid(
    `The table is over the limit of ${formatNumber(MOST_ROWS, 0)} rows or ${formatNumber(MOST_CELLS, 0)} cells. Split it.`,
  );
}

/** The separator found on most lines. A comma wins only outright, since it may be a decimal mark. */
function separatorOf(text: string): string {
  const lines = text
    .slice(0, 200_000)
    .replace(/"[^"]*"/g, "")
    .split("\n", 60);
  const linesWith = (separator: string): number => lines.filter((line) => line.includes(separator)).length;
  const [best = ","] = ["\t", ";", "|"].sort((a, b) => linesWith(b) - linesWith(a));
  return linesWith(best) * 2 > linesWith(",") ? best : ",";
}

export function parseTable(text: string): Table {
  const [hint = "", declared] = /^"?sep=(.)"?\n/i.exec(text) ?? [];
  const delimiter = declared ?? separatorOf(text);
  const lineEnds = occurrences(text, "\n", MOST_ROWS);
  if (lineEnds >= MOST_ROWS || lineEnds + occurrences(text, delimiter, MOST_CELLS) >= MOST_CELLS) throw tooLarge();
  const { rows, add } = rowCollector();
  if (hint) add([]);
  // 0x1A is the end-of-file mark of old DOS tools.
  Papa.parse<string[]>(text.slice(hint.length).replace("\x1A", ""), {
    delimiter,
    newline: "\n",
    fastMode: false,
    step({ data, errors }) {
      add(data);
      const last = rows.at(-1);
      if (last && errors.some(({ code }) => code === "MissingQuotes"))
        throw rowProblem(last, "a quotation mark is never closed");
    },
  });
  return { rows, endsCleanly: text.endsWith("\n") };
}
