export type CsvCell = string | number | boolean | null | undefined;

const SIGNED_NUMBER = /^[+-][\d.,]+%?$/;

function csvCell(cell: CsvCell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  // A spreadsheet would run such text as a formula. The apostrophe makes it text again.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toCsv(rows: readonly (readonly CsvCell[])[]): string {
  return rows.map((row) => `${row.map(csvCell).join(",")}\n`).join("");
}

export function recordsToCsv<K extends string>(
  columns: readonly K[],
  records: readonly Partial<Record<K, CsvCell>>[],
): string {
  return toCsv([columns, ...records.map((record) => columns.map((column) => record[column]))]);
}

/** For a file that Excel may open: without the byte-order mark, it garbles all but ASCII. */
export function markedAsUtf8(csv: string): string {
  return /\P{ASCII}/u.test(csv) ? `\uFEFF${csv}` : csv;
}
