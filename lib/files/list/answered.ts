// What every answered list has, whatever it asked for.
import { z } from "zod";
import { invalid } from "@/lib/core/refusal";
import type { CsvCell } from "@/lib/text/csv";
import { formatNumber } from "@/lib/text/format";
import { normalised } from "../table";
import type { ListReading } from "./reading";

const MAX_LIST_ROWS = 100_000;
export const MAX_LIST_BYTES = 50_000_000;

export const listSchema = z.object({
  columns: z.array(z.string()),
  rows: z
    .array(z.array(z.union([z.string(), z.number(), z.boolean()])))
    .describe("The file's cells, then one for each added column."),
  failed: z.int(),
  passed: z.int().describe("Rows that ask for nothing, such as totals."),
  reading: z.record(z.string(), z.string()).describe("How the file was read."),
});
export type AnsweredList = z.infer<typeof listSchema>;

export type OnProgress = (done: number, all: number) => void;

/** A list whose reading is ambiguous is not answered at all. */
export function checkAnswerable({ body, questions }: ListReading): void {
  if (body.length > MAX_LIST_ROWS)
    throw invalid(
      `The list has ${formatNumber(body.length, 0)} rows, and the limit is ${formatNumber(MAX_LIST_ROWS, 0)}. Split it.`,
    );
  if (questions[0]) throw invalid(questions[0].text, questions[0].setting);
}

/** The user's columns, and then ours. One of ours whose name is taken gets a prefix. */
export function withAdded<Name extends string>(
  { headings, body }: ListReading,
  added: readonly Name[],
  answers: readonly Partial<Record<Name, CsvCell>>[],
): Pick<AnsweredList, "columns" | "rows"> {
  const taken = headings.map(normalised);
  return {
    columns: [...headings, ...added.map((name) => (taken.includes(normalised(name)) ? `riskfree_${name}` : name))],
    rows: body.map(({ cells }, at) => [
      ...headings.map((_, column) => cells[column] ?? ""),
      ...added.map((name) => answers[at]?.[name] ?? ""),
    ]),
  };
}
