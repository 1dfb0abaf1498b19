import type { SeriesValue } from "../catalog/series";
import type { FailureKind } from "../catalog/sources";
import { utcDay } from "../clock";
import type { Database } from "./database";
import type { Period } from "./generated/client";
import { type BatchInfo, writeBatch, type Written } from "./write-batch";

export type YearRecord = Omit<Period, "source" | "feed">;
export type Request = Required<Pick<BatchInfo, "address" | "retrievedAt" | "requests">>;

/** What the store remembers of one source's syncs. */
export class SyncLedger {
  constructor(
    private readonly database: Database,
    private readonly source: string,
  ) {}

  years(feed: string): Promise<YearRecord[]> {
    return this.database.period.findMany({ where: { source: this.source, feed } });
  }

  /** The values and the memory of having fetched them commit together. */
  storeReply(
    feed: string,
    request: Request,
    values: readonly SeriesValue[],
    years: readonly YearRecord[],
  ): Promise<Written> {
    const key = { source: this.source, feed };
    return this.database.$transaction(async (transaction) => {
      const written = await writeBatch(transaction, { ...request, origin: "publisher", source: this.source }, values);
      await transaction.period.deleteMany({ where: { ...key, year: { in: years.map(({ year }) => year) } } });
      await transaction.period.createMany({ data: years.map((year) => ({ ...year, ...key })) });
      return written;
    });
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

  async missingDays(): Promise<number> {
    return (await this.database.sourceState.findUnique({ where: { id: this.source } }))?.missingDays ?? 0;
  }

  async started(now: Date): Promise<void> {
    const state = { startedAt: now.toISOString() };
    await this.database.sourceState.upsert({
      where: { id: this.source },
      create: { id: this.source, ...state },
      update: state,
    });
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
