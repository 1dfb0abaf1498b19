import { isPolicyRate } from "@/lib/catalog/central-banks";
import type { SeriesValue } from "@/lib/catalog/series-info";
import { unique } from "@/lib/core/arrays";
import { type Transaction, withDatabase } from "./database";
import { flagJumps } from "./flag-jumps";
import { type Origin, ORIGINS, type SeriesDay } from "./records";

export interface BatchInfo {
  origin: Origin;
  source: string;
  address: string;
  retrievedAt: string;
  requests?: number;
}

export interface Written {
  /** New to the store, or now vouched for by a higher origin. */
  added: number;
  changed: number;
  withdrawn: number;
}

/** Bounds the memory of one statement. */
const CHUNK_SIZE = 20_000;

/** `{series: {date: value}}`, which SQLite unpacks far faster than it binds rows. */
function asJson(values: readonly SeriesValue[]): string {
  const bySeries: Record<string, Record<string, number>> = {};
  for (const { series, date, value } of values) (bySeries[series] ??= {})[date] = value;
  return JSON.stringify(bySeries);
}

async function writeChunk(
  transaction: Transaction,
  batchId: number,
  origin: Origin,
  json: string,
): Promise<Omit<Written, "withdrawn">> {
  const replaceable = JSON.stringify(ORIGINS.slice(0, ORIGINS.indexOf(origin) + 1));
  const changed = await transaction.$executeRaw`
    INSERT INTO Revision (series, date, oldValue, newValue, oldBatchId, newBatchId)
    SELECT o.series, o.date, o.value, day.value, o.batchId, ${batchId}
    FROM json_each(${json}) series CROSS JOIN json_each(series.value) day
    CROSS JOIN Observation o ON o.series = series.key AND o.date = day.key
    WHERE o.value <> day.value
      AND (SELECT origin FROM Batch WHERE id = o.batchId) IN (SELECT value FROM json_each(${replaceable}))`;
  const touched = await transaction.$executeRaw`
    INSERT INTO Observation (series, date, value, batchId)
    SELECT series.key, day.key, day.value, ${batchId}
    FROM json_each(${json}) series CROSS JOIN json_each(series.value) day WHERE true
    ON CONFLICT (series, date) DO UPDATE SET value = excluded.value, batchId = excluded.batchId
    WHERE EXISTS (
      SELECT 1 FROM Batch old WHERE old.id = Observation.batchId
        AND (Observation.value <> excluded.value OR old.origin <> ${origin})
        AND old.origin IN (SELECT value FROM json_each(${replaceable})))`;
  if (touched > 0) await transaction.$executeRaw`INSERT OR IGNORE INTO Series (id) SELECT key FROM json_each(${json})`;
  return { added: touched - changed, changed };
}

async function withdraw(transaction: Transaction, batchId: number, days: readonly SeriesDay[]): Promise<number> {
  const json = JSON.stringify(days);
  await transaction.$executeRaw`
    INSERT INTO Revision (series, date, oldValue, newValue, oldBatchId, newBatchId)
    SELECT o.series, o.date, o.value, NULL, o.batchId, ${batchId}
    FROM json_each(${json}) day CROSS JOIN Observation o ON o.series = day.value ->> 'series' AND o.date = day.value ->> 'date'`;
  return transaction.$executeRaw`
    DELETE FROM Observation WHERE (series, date) IN (SELECT value ->> 'series', value ->> 'date' FROM json_each(${json}))`;
}

/** A withdrawn value that is published again was merely revised, or not even that. */
async function settleWithdrawals(transaction: Transaction): Promise<void> {
  const updated = await transaction.$executeRaw`
    UPDATE Revision SET (newValue, newBatchId) = (SELECT value, batchId FROM Observation o WHERE o.series = Revision.series AND o.date = Revision.date)
    WHERE newValue IS NULL AND EXISTS (SELECT 1 FROM Observation o WHERE o.series = Revision.series AND o.date = Revision.date)`;
  if (updated > 0) await transaction.$executeRaw`DELETE FROM Revision WHERE newValue = oldValue`;
}

/** Of a policy rate, only what `storedSteps` keeps: a last known day gives way to the next. */
async function dropRepeatedSteps(transaction: Transaction, written: readonly SeriesDay[]): Promise<void> {
  const ids = unique(written.map(({ series }) => series)).filter(isPolicyRate);
  if (ids.length === 0) return;
  await transaction.$executeRaw`
    DELETE FROM Observation WHERE (series, date) IN (
      SELECT series, date FROM (
        SELECT series, date, value = lag(value) OVER year AND lead(date) OVER year IS NOT NULL AS repeats
        FROM Observation WHERE series IN (SELECT value FROM json_each(${JSON.stringify(ids)}))
        WINDOW year AS (PARTITION BY series, substr(date, 1, 4) ORDER BY date))
      WHERE repeats)`;
}

/** Stores values unless a higher origin holds them. An unchanged value keeps the batch that first brought it. */
export async function writeBatch(
  transaction: Transaction,
  batch: BatchInfo,
  values: readonly SeriesValue[],
  withdrawn: readonly SeriesDay[] = [],
): Promise<Written> {
  const { id } = await transaction.batch.create({ data: batch, select: { id: true } });
  const total: Written = { added: 0, changed: 0, withdrawn: 0 };
  for (let start = 0; start < values.length; start += CHUNK_SIZE) {
    const { added, changed } = await writeChunk(
      transaction,
      id,
      batch.origin,
      asJson(values.slice(start, start + CHUNK_SIZE)),
    );
    total.added += added;
    total.changed += changed;
  }
  if (total.added > 0) await settleWithdrawals(transaction);
  if (withdrawn.length > 0) total.withdrawn = await withdraw(transaction, id, withdrawn);
  if (total.added + total.changed + total.withdrawn === 0) return total;
  await dropRepeatedSteps(transaction, values);
  await flagJumps(transaction, [...values, ...withdrawn]);
  await transaction.dataVersion.updateMany({ data: { version: { increment: 1 } } });
  return total;
}

/** For a job that writes one batch and nothing else. */
export function commitBatch(folder: string, batch: BatchInfo, values: readonly SeriesValue[]): Promise<Written> {
  return withDatabase(folder, (database) => database.$transaction((within) => writeBatch(within, batch, values)));
}
