import { z } from "zod";
import type { Day, DaySpan } from "@/lib/finance/days";
import { jsonOf, numberColumn, textColumn } from "./connection";
import type { Transaction } from "./database";

export const ALL_DAYS: DaySpan = { first: "1700-01-01", last: "2999-12-31" };

const rows = z.array(
  z.object({ columns: jsonOf(z.object({ series: z.string(), dates: textColumn, values: numberColumn })) }),
);

/**
 * Series as a job sees them, each oldest first. With `source`, only what that source's publisher has sent.
 * One query reads them all, since Prisma takes longer over a query than SQLite does over a year of values.
 */
export async function columnsWithin(
  transaction: Transaction,
  series: readonly string[],
  { first, last }: DaySpan,
  source: string | null = null,
): Promise<{ series: string; dates: Day[]; values: number[] }[]> {
  const found = await transaction.$queryRaw`
    SELECT (
      SELECT json_object('series', id.value, 'dates', json_group_array(date), 'values', json_group_array(figure)) FROM (
        SELECT date, o.value AS figure FROM Observation o WHERE series = id.value AND date BETWEEN ${first} AND ${last}
          AND (${source} IS NULL
            OR EXISTS (SELECT 1 FROM Batch b WHERE b.id = o.batchId AND b.origin = 'publisher' AND b.source = ${source}))
        ORDER BY date)) AS columns
    FROM json_each(${JSON.stringify(series)}) id`;
  return rows.parse(found).map(({ columns }) => columns);
}
