import { z } from "zod";
import type { Day, DaySpan } from "@/lib/finance/days";
import { jsonOf, numberColumn, textColumn } from "./connection";
import type { Transaction } from "./database";

export const ALL_DAYS: DaySpan = { first: "1700-01-01", last: "2999-12-31" };

const columns = z.tuple([z.object({ dates: jsonOf(textColumn), values: jsonOf(numberColumn) })]);

/** A series as a job sees it, oldest first. With `source`, only what that source's publisher has sent. */
export async function columnsWithin(
  transaction: Transaction,
  series: string,
  { first, last }: DaySpan,
  source: string | null = null,
): Promise<{ dates: Day[]; values: number[] }> {
  const rows = await transaction.$queryRaw`
    SELECT json_group_array(date) AS dates, json_group_array(value) AS "values" FROM (
      SELECT date, value FROM Observation o WHERE series = ${series} AND date BETWEEN ${first} AND ${last}
        AND (${source} IS NULL
          OR EXISTS (SELECT 1 FROM Batch b WHERE b.id = o.batchId AND b.origin = 'publisher' AND b.source = ${source}))
      ORDER BY date)`;
  return columns.parse(rows)[0];
}
