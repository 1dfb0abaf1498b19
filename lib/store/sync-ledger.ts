import type { SeriesValue } from "@/lib/catalog/series-info";
import { itemAt } from "@/lib/core/arrays";
import type { FailureKind } from "@/lib/core/failure-kinds";
import type { Day, DaySpan } from "@/lib/finance/days";
import { utcDay } from "@/lib/runtime/clock";
import { ALL_DAYS, columnsWithin } from "./columns-within";
import type { Database } from "./database";
import type { MissingSpan as MissingSpanRow, Period } from "./generated/client";
import type { SeriesDay } from "./records";
import { type BatchInfo, writeBatch, type Written } from "./write-batch";

export type YearRecord = Omit<Period, "source" | "feed">;
export type MissingSpan = Omit<MissingSpanRow, "source" | "feed">;
export type Request = Required<Pick<BatchInfo, "address" | "retrievedAt" | "requests">>;

/** What a reply changes in the store. */
export interface StoreChanges {
  readonly values: readonly SeriesValue[];
  readonly withdrawn: readonly SeriesDay[];
  readonly years: readonly YearRecord[];
}

/** The days on which each series has a value, oldest first. */
export type SyncedDays = ReadonlyMap<string, readonly Day[]>;

export type SyncedValues = ReadonlyMap<string, ReadonlyMap<Day, number>>;

/** What the store remembers of one source's syncs. */
export class SyncLedger {
  constructor(
    private readonly database: Database,
    private readonly source: string,
  ) {}

  years(feed: string): Promise<YearRecord[]> {
    return this.database.period.findMany({ where: { source: this.source, feed } });
  }

  /** Only what this source itself has sent: a bundled or imported value says nothing of a sync. */
  async syncedDays(ids: readonly string[]): Promise<SyncedDays> {
    const held = await columnsWithin(this.database, ids, ALL_DAYS, this.source);
    return new Map(held.map(({ series, dates }) => [series, dates]));
  }

  async syncedValues(ids: readonly string[], span: DaySpan): Promise<SyncedValues> {
    const held = await columnsWithin(this.database, ids, span, this.source);
    return new Map(
      held.map(({ series, dates, values }) => [series, new Map(dates.map((day, at) => [day, itemAt(values, at)]))]),
    );
  }

  /** The values and the memory of having fetched them commit together. */
  storeReply(feed: string, request: Request, { values, withdrawn, years }: StoreChanges): Promise<Written> {
    const key = { source: this.source, feed };
    return this.database.$transaction(async (transaction) => {
      const written = await writeBatch(
        transaction,
        { ...request, origin: "publisher", source: this.source },
        values,
        withdrawn,
      );
      await transaction.period.deleteMany({ where: { ...key, year: { in: years.map(({ year }) => year) } } });
      await transaction.period.createMany({ data: years.map((year) => ({ ...year, ...key })) });
      return written;
    });
  }

  async storeMissingSpans(feed: string, spans: readonly MissingSpan[]): Promise<void> {
    const key = { source: this.source, feed };
    await this.database.$transaction([
      this.database.missingSpan.deleteMany({ where: key }),
      this.database.missingSpan.createMany({ data: spans.map((missing) => ({ ...missing, ...key })) }),
    ]);
  }

  /** A feed takes a new id when it must fetch its history again. What was known of the old one then goes. */
  async forgetOtherFeeds(feeds: string[]): Promise<void> {
    const where = { source: this.source, feed: { notIn: feeds } };
    await this.database.$transaction([
      this.database.period.deleteMany({ where }),
      this.database.missingSpan.deleteMany({ where }),
    ]);
  }

  async storeFailedRequest(request: Request, error: string): Promise<void> {
    await this.database.batch.create({ data: { ...request, origin: "publisher", source: this.source, error } });
  }

  async requestsSince(instant: Date): Promise<number> {
    const { _sum } = await this.database.batch.aggregate({
      where: { source: this.source, retrievedAt: { gte: instant.toISOString() } },
      _sum: { requests: true },
    });
    return _sum.requests ?? 0;
  }

  async lastOutcome(): Promise<{ failed: boolean; missingDays: number }> {
    const state = await this.database.sourceState.findUnique({ where: { id: this.source } });
    return { failed: Boolean(state?.error), missingDays: state?.missingDays ?? 0 };
  }

  async started(now: Date, yearsPlanned: number): Promise<void> {
    const state = { startedAt: now.toISOString(), yearsPlanned, yearsDone: 0 };
    await this.database.sourceState.upsert({
      where: { id: this.source },
      create: { id: this.source, ...state },
      update: state,
    });
  }

  async advanced(yearsDone: number): Promise<void> {
    await this.database.sourceState.update({ where: { id: this.source }, data: { yearsDone } });
  }

  async failed(now: Date, errorKind: FailureKind, error: string): Promise<void> {
    const where = { id: this.source };
    const { lastMissingDay } = await this.database.sourceState.findUniqueOrThrow({ where });
    const today = utcDay(now);
    const missing =
      errorKind === "missing" && lastMissingDay !== today
        ? { missingDays: { increment: 1 }, lastMissingDay: today }
        : {};
    await this.database.sourceState.update({
      where,
      data: { lastFailure: now.toISOString(), error, errorKind, ...missing },
    });
  }

  async succeeded(now: Date): Promise<void> {
    await this.database.sourceState.update({
      where: { id: this.source },
      data: { lastSuccess: now.toISOString(), error: null, errorKind: null, missingDays: 0, lastMissingDay: null },
    });
  }

  async ended(): Promise<void> {
    await this.database.sourceState.update({ where: { id: this.source }, data: { startedAt: null } });
  }
}
