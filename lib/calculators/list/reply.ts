import { z } from "zod";
import { listSchema } from "@/lib/files/list/answered";
import { replyToTable, tableSchema } from "../reply";
import type { CalculatedList } from "./answer";

export const calculatorListSchema = listSchema.extend({
  totals: z
    .record(
      z.string(),
      z.looseObject({
        rows: z.int().describe("How many are in the totals."),
        failed: z.int().describe("How many are not. One whose currency is not known counts in each."),
      }),
    )
    .describe("By currency. A sum or a weighted mean stands under the name of its result."),
  tables: z
    .array(tableSchema.extend({ currency: z.string(), section: z.string() }))
    .describe("The totals, and what else sums the list up."),
  notes: z.array(z.string()).describe("What the totals leave out."),
});
export type CalculatorList = z.infer<typeof calculatorListSchema>;

export function replyToList({ columns, rows, failed, passed, reading, totals }: CalculatedList): CalculatorList {
  const { byCurrency, notes } = totals;
  return {
    columns,
    rows,
    failed,
    passed,
    reading,
    totals: Object.fromEntries(
      byCurrency.map((each) => [
        each.currency,
        { rows: each.rows, failed: each.failed, ...each.figures, ...each.details },
      ]),
    ),
    tables: byCurrency.flatMap(({ currency, sections }) =>
      [...sections].flatMap(([section, tables]) =>
        tables.map((table) => ({ currency, section, ...replyToTable(table, currency) })),
      ),
    ),
    notes: [...notes],
  };
}
