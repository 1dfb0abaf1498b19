import { z } from "zod";
import { itemAt } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import { type Connection, jsonOf, numberColumn, scalarQuery, textColumn } from "./connection";
import type { StoredValue } from "./records";

export interface SeriesInMemory {
  /** Oldest first. */
  readonly dates: readonly Day[];
  valueAt(index: number): StoredValue | undefined;
}

const COLUMNS = `
  SELECT json_object('dates', json_group_array(date), 'values', json_group_array(value), 'batches', json_group_array(batchId),
    'annotated', (SELECT json_group_array(date) FROM (
      SELECT date FROM Revision WHERE series = ?1 UNION SELECT date FROM Jump WHERE series = ?1)))
  FROM (SELECT date, value, batchId FROM Observation WHERE series = ?1 ORDER BY date)`;

const columns = z.object({
  dates: textColumn,
  values: numberColumn,
  batches: numberColumn,
  annotated: textColumn,
});

/** Where a value came from is asked once for each batch, and for each day that was revised or is flagged. */
export function inMemoryQuery(
  connection: Connection,
  storedOn: (series: string, date: Day) => StoredValue | undefined,
): (series: string) => SeriesInMemory {
  const query = scalarQuery(connection, COLUMNS, jsonOf(columns));
  return (series) => {
    const { dates, values, batches, annotated } = query(series);
    const [annotatedDays, ofBatch] = [new Set(annotated), new Map<number, StoredValue>()];
    function valueAt(index: number): StoredValue | undefined {
      const [date, batch] = [itemAt(dates, index), itemAt(batches, index)];
      if (annotatedDays.has(date)) return storedOn(series, date);
      const sibling = ofBatch.get(batch) ?? storedOn(series, date);
      if (!sibling) return undefined;
      ofBatch.set(batch, sibling);
      const { origin, address, retrievedAt } = sibling;
      const value = itemAt(values, index);
      return { series, date, value, origin, address, retrievedAt, revisedFrom: null, jumpedFrom: null };
    }
    return { dates, valueAt };
  };
}
