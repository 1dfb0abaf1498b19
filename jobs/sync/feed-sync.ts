import { setTimeout as sleep } from "node:timers/promises";
import { range, unique } from "@/lib/core/arrays";
import { type Day, yearOf } from "@/lib/finance/days";
import { asFailure, NoConnection, SourceFailure } from "@/lib/publishers/failure";
import type { Download, Feed, Reply, Span } from "@/lib/publishers/feed";
import type { Source } from "@/lib/publishers/publisher";
import { latestDay } from "@/lib/runtime/clock";
import { withoutSecrets } from "@/lib/settings/secrets";
import type { MissingSpan, Request, SyncedDays, SyncLedger, YearRecord } from "@/lib/store/sync-ledger";
import type { Written } from "@/lib/store/write-batch";
import { REQUESTS_PER_HOST } from "../http/http-client";
import { attemptsAllowed, backOffMs, MAX_ATTEMPTS } from "./attempts";
import { awaitAll, type SyncContext } from "./context";
import { findMissingSpans, yearsOfSpan } from "./missing-spans";
import { completeYears, describeSpan, isArchiveDue, spanOfYears, Windows, yearsOfFeed } from "./plan";
import { withPolicyAsSteps } from "./policy-steps";
import { mayHaveNoDataYet, readAnswer } from "./read-answer";
import { newestYearWithData, reconcile } from "./reconcile";
import { checkFigures } from "./wrong-figures";

/** After so many failed windows in a row, the rest is left for the next sync. */
const FAILURES_BEFORE_GIVING_UP = { answering: 3, silent: 2 } as const;

/** What a feed needs of its source, and tells it. */
export interface FeedOwner {
  readonly source: Source;
  readonly ledger: SyncLedger;
  readonly quota: number | undefined;
  stored(written: Written): void;
  fetched(years: number): Promise<void>;
  failed(failure: SourceFailure, request: string): Promise<void>;
  deferred(): void;
}

/** One sync of one feed. It gives up on its own, so a dead feed costs its source nothing else. */
export class FeedSync {
  private readonly today: Day;
  private years: YearRecord[] = [];
  private due: number[] = [];
  private hasAnswered = false;
  private failuresInARow = 0;
  private stopped = false;

  constructor(
    readonly feed: Feed,
    private readonly owner: FeedOwner,
    private readonly context: SyncContext,
  ) {
    this.today = latestDay(context.now());
  }

  /** Returns how many years it is going to fetch. */
  async plan(): Promise<number> {
    const { feed, context } = this;
    this.years = await this.owner.ledger.years(feed.id);
    const complete =
      context.full || !feed.years ? undefined : completeYears(this.years, await this.missingSpans(), context.now());
    const always = feed.years?.everySync ?? 0;
    this.due = yearsOfFeed(feed, this.today).filter((year, age) => age < always || !complete?.has(year));
    return this.due.length;
  }

  async run(): Promise<void> {
    const { feed, owner } = this;
    if (await this.isArchiveCurrent()) return owner.fetched(this.due.length);
    const windows = new Windows(feed, this.due, owner.quota ? undefined : yearOf(this.today));
    // One at a time until the newest data is in: it shows first, and it tells which earlier years are finished.
    await this.work(windows, () => this.hasAnswered && newestYearWithData(this.years) > 0);
    const atOnce = feed.years?.perRequest === 1 && !owner.quota ? REQUESTS_PER_HOST : 1;
    await awaitAll(range(1, atOnce).map(() => this.work(windows)));

    await owner.ledger.storeMissingSpans(feed.id, await this.missingSpans());
    if (newestYearWithData(this.years) === 0 && !feed.rolling && !feed.isArchive && !this.stopped) {
      const message = "The address answers, but is empty and has never given a value. It may have changed.";
      await owner.failed(new SourceFailure("failed", "stop", message), feed.id);
    }
  }

  /** Judged when its turn comes, since the newest figures show whether a day is missing before them. */
  private async isArchiveCurrent(): Promise<boolean> {
    const { feed, context } = this;
    if (!feed.isArchive || context.full) return false;
    return !isArchiveDue(this.years, await this.syncedDays(), context.now());
  }

  private syncedDays(): Promise<SyncedDays> {
    return this.owner.ledger.syncedDays(unique(this.feed.coverage.map(({ series }) => series)));
  }

  /** Within what the publisher has answered for. Years that have not been fetched yet are not missing. */
  private async missingSpans(): Promise<MissingSpan[]> {
    const { coverage, years } = this.feed;
    const answered = new Set(this.years.map(({ year }) => year));
    const thisYear = spanOfYears(this.feed, [yearOf(this.today)], this.today);
    // Late figures are only overdue, but a whole year without any is missing.
    const isSilent =
      !this.feed.isArchive &&
      this.years.some(({ year, count }) => year === yearOf(this.today) && count === 0) &&
      !mayHaveNoDataYet(this.feed, thisYear, this.today);
    const spans = await this.context.oneAtATime(async () =>
      findMissingSpans(coverage, await this.syncedDays(), isSilent ? this.today : undefined),
    );
    return spans.filter((missing) => !years || yearsOfSpan(missing).every((year) => answered.has(year)));
  }

  private async work(windows: Windows, isEnough = (): boolean => false): Promise<void> {
    try {
      for (let window; !this.stopped && !isEnough() && (window = windows.next());)
        await this.fetchWindow(window, windows);
    } catch (error) {
      this.stopped = true;
      throw error;
    }
  }

  private async fetchWindow(window: readonly number[], windows: Windows): Promise<void> {
    const { feed, owner } = this;
    const span = spanOfYears(feed, window, this.today);
    const attempts = await this.attemptsFor(window);
    if (attempts === 0) return;
    // Only a host that has shown that it is up is worth asking for less.
    const mayHalve = window.length > 1 && this.hasAnswered && !owner.quota;
    const isHalved = ({ remedy }: SourceFailure): boolean => mayHalve && remedy.endsWith("narrow");

    let failure = await this.fetchWithRetries(feed, span, feed.fallback ? 1 : attempts, isHalved);
    if (failure && feed.fallback) failure = await this.fetchWithRetries(feed.fallback, span, attempts, isHalved);
    if (!failure) {
      [this.hasAnswered, this.failuresInARow] = [true, 0];
      return owner.fetched(window.length);
    }
    if (isHalved(failure)) return this.backOff(failure, 1).then(() => windows.halve(window));

    this.failuresInARow += 1;
    const maxFailures = owner.quota ? 1 : FAILURES_BEFORE_GIVING_UP[this.hasAnswered ? "answering" : "silent"];
    this.stopped ||= failure.remedy === "stop" || failure.waitMs > 0 || this.failuresInARow >= maxFailures;
    await owner.failed(failure, describeSpan(feed, span));
  }

  private async attemptsFor(window: readonly number[]): Promise<number> {
    const { quota, ledger } = this.owner;
    // A feed that has only failed so far gets one more chance, not three.
    if (!quota) return this.failuresInARow > 0 && !this.hasAnswered ? 1 : MAX_ATTEMPTS;
    const isFinished = (year: number): boolean => this.years.some((known) => known.year === year && known.finished);
    const purpose = !this.context.full && window.every(isFinished) ? "backfill" : "other";
    const attempts = await attemptsAllowed(quota, purpose, ledger, this.context);
    if (attempts === 0 && purpose === "other") {
      this.stopped = true;
      this.owner.deferred();
    }
    return attempts;
  }

  /** Asks until a reply is stored, and otherwise gives the last failure. */
  private async fetchWithRetries(
    download: Download,
    span: Span,
    attempts: number,
    isHalved: (failure: SourceFailure) => boolean,
  ): Promise<SourceFailure | undefined> {
    for (let tries = 1; ; tries++) {
      const failure = await this.attempt(download, span);
      const mayPass = failure?.remedy.startsWith("wait") && !isHalved(failure) && tries < attempts;
      if (!failure || !mayPass) return failure;
      await this.backOff(failure, tries);
    }
  }

  private async backOff(failure: SourceFailure, tries: number): Promise<void> {
    const { settings, signal } = this.context;
    if (failure.remedy !== "narrow") await sleep(backOffMs(failure, tries, settings.timeoutMs), undefined, { signal });
  }

  private async attempt(download: Download, span: Span): Promise<SourceFailure | undefined> {
    const { http, oneAtATime, settings, now } = this.context;
    const request = download.request(span, settings);
    const sent = (requests = 1): Request => ({ address: request.url, retrievedAt: now().toISOString(), requests });
    try {
      const reply = await http.fetch(request);
      return await oneAtATime(() => this.store(download, reply, span, sent()));
    } catch (error) {
      const failure = asFailure(error);
      const record = sent(failure instanceof NoConnection ? 0 : 1);
      await this.owner.ledger.storeFailedRequest(record, withoutSecrets(failure.message, settings));
      return failure;
    }
  }

  private async store(download: Download, reply: Reply, span: Span, sent: Request): Promise<SourceFailure | undefined> {
    const { feed, owner, context } = this;
    const parsed = readAnswer(feed, download, reply, span, this.today);
    const series = unique([...feed.coverage, ...parsed.values].map((each) => each.series));
    const syncedValues = await owner.ledger.syncedValues(series, { first: span.from, last: span.to });
    const answer = { ...parsed, values: withPolicyAsSteps(parsed.values, syncedValues) };
    if (!context.full) checkFigures(answer.values, syncedValues, owner.source);
    const syncedDays = new Map([...syncedValues].map(([id, byDay]) => [id, [...byDay.keys()]]));
    const state = { source: owner.source.id, years: this.years, syncedDays, full: context.full, now: context.now() };
    const changes = reconcile(feed, span, answer, state);
    owner.stored(await owner.ledger.storeReply(feed.id, sent, changes));
    const renewed = new Set(changes.years.map(({ year }) => year));
    this.years = [...this.years.filter(({ year }) => !renewed.has(year)), ...changes.years];
    return changes.shortfall;
  }
}
