import { z } from "zod";
import { workingSchema } from "@/lib/rates/schemas";
import { warningFields, withSentences } from "@/lib/warnings/reply";
import type { Calculation } from "./evaluate";
import { INPUT_ORIGINS } from "./form/form";
import { COLUMN_TYPES, formatCell, plainCell, type ResultTable, writeCells } from "./table";

const inputSchema = z.object({
  value: z.union([z.number(), z.string()]),
  origin: z
    .enum(INPUT_ORIGINS)
    .describe("market: auto-filled from published data. derived: worked out from other fields."),
  source: z.string().optional(),
  date: z.string().optional(),
  evidence: z.string().optional().describe("The page that shows how an auto-filled figure was found."),
});

const valueRow = z.array(z.union([z.number(), z.string(), z.null()]));

export const tableSchema = z.object({
  title: z.string(),
  columns: z.array(z.string()),
  columnTypes: z.array(z.enum(COLUMN_TYPES)),
  rows: z.array(z.array(z.string())).describe("As the page shows them."),
  values: z.array(valueRow).describe("The same rows as numbers and dates, with null for an empty cell."),
  opening: z.array(z.string()).optional().describe("The balances before the first row."),
  openingValues: valueRow.optional(),
  total: z.array(z.string()).optional(),
  totalValues: valueRow.optional(),
});

export const calculationSchema = z.object({
  name: z.string(),
  inputs: z.record(z.string(), inputSchema),
  results: z.record(z.string(), z.number()),
  assumed: z
    .record(z.string(), z.array(z.string()))
    .describe("For each result that rests on made-up inputs, those fields. Type them to replace them."),
  curveDate: z.string().optional().describe("The day of the curve that was used, if one was."),
  valuationDate: z.string().optional().describe("The day from which maturities were counted, if any were."),
  currency: z.string().describe("Of any amounts."),
  verdict: z.string().describe("What the answer means, in a sentence."),
  notes: z.array(z.string()),
  workings: z.array(workingSchema).readonly(),
  tables: z.array(tableSchema),
  ...warningFields,
});

export function replyToTable(table: ResultTable, currency: string): z.infer<typeof tableSchema> {
  const { rows, opening, total } = writeCells(table, currency, formatCell);
  const values = writeCells(table, currency, plainCell);
  return {
    title: table.title,
    columns: table.columns.map(({ label }) => label),
    columnTypes: table.columns.map(({ type }) => type),
    rows,
    values: values.rows,
    opening,
    openingValues: values.opening,
    total,
    totalValues: values.total,
  };
}

/** As the API and the command give it. */
export function replyToCalculation(calculation: Calculation): z.infer<typeof calculationSchema> {
  const tables = calculation.tables.map((table) => replyToTable(table, calculation.currency));
  return withSentences({ ...calculation, figures: undefined, tables });
}
