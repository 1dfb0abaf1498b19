import { z } from "zod";
import type { Day, DaySpan } from "@/lib/finance/days";
import { type Connection, jsonOf, numberColumn, scalarQuery, textColumn } from "./connection";
import {
  type JumpRecord,
  jumpRecord,
  type MissingSpanRecord,
  missingSpanRecord,
  type Observation,
  type RevisionRecord,
  revisionRecord,
  type SourceRecord,
  sourceRecord,
  type StoredValue,
  storedValue,
} from "./records";
import { inMemoryQuery, type SeriesInMemory } from "./series-in-memory";

export interface Queries {
  version(): number;
  /** The editions of the starter that it was given; nothing for a store that has never been written to. */
  starterEditions(): string[] | undefined;
  /** False for a store of an older format that has yet to be searched for lone jumps. */
  areJumpsFlagged(): boolean;
  /** When the first value was written. Nothing in the store was retrieved earlier. */
  firstRetrieval(): string;
  seriesIds(): string[];
  /** Oldest first. */
  observations(series: string): Observation[];
  /** The same as two lists. */
  columns(series: string): { dates: Day[]; values: number[] };
  /** A series' values with where they came from, oldest first: all of them, or those within a span. */
  storedValues(series: string, span?: DaySpan): StoredValue[];
  valuesOn(series: readonly string[], date: Day): StoredValue[];
  /** The newest day, up to and including `date`, on which any of the series has a value. */
  dayOnOrBefore(series: readonly string[], date: Day): Day | undefined;
  dayAfter(series: readonly string[], date: Day): Day | undefined;
  /** A whole series, for when thousands of its days will be asked for. */
  inMemory(series: string): SeriesInMemory;
  /** The days whose value came with the starter, and has not been synced or imported since. */
  bundledDays(series: string): Day[];
  /** The days whose value the publisher has taken back. */
  withdrawnDays(series: string): Day[];
  sources(): SourceRecord[];
  missingSpans(): MissingSpanRecord[];
  /** Newest first. */
  revisions(limit: number): RevisionRecord[];
  /** The values that are flagged as lone jumps, newest first. */
  jumps(): JumpRecord[];
}

const STORED_VALUES = `
  SELECT json_group_array(json_object(
    'series', o.series, 'date', o.date, 'value', o.value,
    'origin', b.origin, 'address', b.address, 'retrievedAt', b.retrievedAt,
    'revisedFrom', (
      SELECT r.oldValue FROM Revision r JOIN Batch old ON old.id = r.oldBatchId
      WHERE r.series = o.series AND r.date = o.date AND old.origin <> 'starter' ORDER BY r.id DESC LIMIT 1),
    'jumpedFrom', (SELECT jumpedFrom FROM Jump j WHERE j.series = o.series AND j.date = o.date)))
  FROM Observation o JOIN Batch b ON b.id = o.batchId`;

// At most one seek in the primary key for each series, however long the table is. Most days are found at the first.
const DAY_ON_OR_BEFORE = `
  SELECT coalesce(
    (SELECT date FROM json_each(?2) id CROSS JOIN Observation ON series = id.value AND date = ?1),
    (SELECT max((SELECT max(date) FROM Observation WHERE series = id.value AND date <= ?1)) FROM json_each(?2) id))`;
const DAY_AFTER = `
  SELECT coalesce(
    (SELECT date FROM json_each(?2) id CROSS JOIN Observation ON series = id.value AND date = date(?1, '+1 day')),
    (SELECT min((SELECT min(date) FROM Observation WHERE series = id.value AND date > ?1)) FROM json_each(?2) id))`;

const SOURCES = `
  SELECT json_group_array(json_object(
    'id', id, 'latestDate', (SELECT max(newest) FROM Period WHERE source = s.id), 'startedAt', startedAt,
    'lastSuccess', lastSuccess, 'lastFailure', lastFailure, 'error', error, 'errorKind', errorKind, 'missingDays', missingDays,
    'yearsDone', yearsDone, 'yearsPlanned', yearsPlanned))
  FROM SourceState s`;

const MISSING_SPANS = `
  SELECT json_group_array(json(gap)) FROM (
    SELECT json_object('source', source, 'series', json_group_array(series), 'from', first, 'to', last,
      'confirmed', json(iif(EXISTS (
        SELECT 1 FROM Period p WHERE p.source = g.source AND p.feed = g.feed AND p.finished AND p.recheckedAt IS NULL
          AND p.year BETWEEN 0 + substr(first, 1, 4) AND 0 + substr(last, 1, 4)), 'false', 'true'))) AS gap
    FROM (SELECT * FROM Gap ORDER BY rowid) g GROUP BY source, feed, first, last ORDER BY source, first)`;

const REVISIONS = `
  SELECT json_group_array(json(revision)) FROM (
    SELECT json_object('series', series, 'date', date, 'oldValue', oldValue, 'newValue', newValue, 'revisedAt', new.retrievedAt) AS revision
    FROM Revision r JOIN Batch old ON old.id = r.oldBatchId JOIN Batch new ON new.id = r.newBatchId
    WHERE old.origin <> 'starter' ORDER BY r.id DESC LIMIT ?)`;

const JUMPS = `
  SELECT json_group_array(json(jump)) FROM (
    SELECT json_object('series', series, 'date', date, 'value', value, 'jumpedFrom', jumpedFrom) AS jump
    FROM Jump CROSS JOIN Observation USING (series, date) ORDER BY date DESC, series)`;

export function prepareQueries(connection: Connection): Queries {
  const list = <T>(sql: string, item: z.ZodType<T>): ((...parameters: (string | number)[]) => T[]) =>
    scalarQuery(connection, sql, jsonOf(z.array(item)));
  const dayQuery = (sql: string): Queries["dayAfter"] => {
    const query = scalarQuery(connection, sql, z.string().nullable());
    return (series, date) => query(date, JSON.stringify(series)) ?? undefined;
  };
  const valuesOn = list(
    `${STORED_VALUES} WHERE o.series IN (SELECT value FROM json_each(?)) AND o.date = ?`,
    storedValue,
  );
  const valuesWithin = list(`${STORED_VALUES} WHERE o.series = ? AND o.date BETWEEN ? AND ?`, storedValue);
  const columns = scalarQuery(
    connection,
    "SELECT json_object('dates', json_group_array(date), 'values', json_group_array(value)) FROM (SELECT date, value FROM Observation WHERE series = ? ORDER BY date)",
    jsonOf(z.object({ dates: textColumn, values: numberColumn })),
  );
  const isBlank = scalarQuery(connection, "SELECT NOT EXISTS (SELECT 1 FROM Batch)", z.number());
  const starterEditions = list("SELECT json_group_array(address) FROM Batch WHERE source = 'starter'", z.string());

  return {
    version: scalarQuery(connection, "SELECT version FROM DataVersion", z.number()),
    starterEditions: () => (isBlank() ? undefined : starterEditions()),
    areJumpsFlagged: scalarQuery(connection, "SELECT jumpsFlagged FROM DataVersion", z.number().transform(Boolean)),
    firstRetrieval: scalarQuery(connection, "SELECT coalesce(min(retrievedAt), '') FROM Batch", z.string()),
    seriesIds: list("SELECT json_group_array(id) FROM (SELECT id FROM Series ORDER BY id)", z.string()),
    columns,
    observations(series) {
      const { dates, values } = columns(series);
      return values.map((value, index) => ({ date: dates[index] as Day, value }));
    },
    storedValues: (series, span) => valuesWithin(series, span?.first ?? "", span?.last ?? "9999"),
    valuesOn: (series, date) => valuesOn(JSON.stringify(series), date),
    inMemory: inMemoryQuery(connection, (series, date) => valuesOn(JSON.stringify([series]), date)[0]),
    dayOnOrBefore: dayQuery(DAY_ON_OR_BEFORE),
    dayAfter: dayQuery(DAY_AFTER),
    bundledDays: list(
      "SELECT json_group_array(date) FROM Observation WHERE series = ? AND batchId IN (SELECT id FROM Batch WHERE origin = 'starter')",
      z.string(),
    ),
    withdrawnDays: list(
      "SELECT json_group_array(date) FROM Revision WHERE series = ? AND newValue IS NULL",
      z.string(),
    ),
    sources: list(SOURCES, sourceRecord),
    missingSpans: list(MISSING_SPANS, missingSpanRecord),
    revisions: list(REVISIONS, revisionRecord),
    jumps: list(JUMPS, jumpRecord),
  };
}
