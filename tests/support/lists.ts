import { expect } from "vitest";
import { readList } from "@/lib/files/list/reading";
import { readRows } from "@/lib/files/list/rows";
import { listOptions } from "@/lib/files/list/options";
import { readUserTables } from "@/lib/files/user-file";
import { Refusal } from "@/lib/core/refusal";

export function readingOf(content, settings = {}) {
  return readList(readUserTables(Buffer.from(content), 1e6), listOptions.parse(settings));
}

export function rowsOf(content, settings = {}) {
  const reading = readingOf(content, settings);
  expect(reading.questions).toEqual([]);
  return readRows(reading, listOptions.parse(settings), "2026-10-20");
}

/** Each row as "market date term", or why it has none. */
export function asked(content, settings = {}) {
  return rowsOf(content, settings).map((row) => {
    if (row instanceof Refusal) return row.message;
    return row.skipped
      ? "passed"
      : `${row.market} ${row.date ?? "newest"} ${row.term.maturity ?? Number(row.term.years.toFixed(3))}`;
  });
}

export const FIVE = "us 2023-05-17 5";
