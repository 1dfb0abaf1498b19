import pLimit from "p-limit";
import { latestDay } from "@/lib/clock";
import { Refusal } from "@/lib/refusal";
import type { Settings } from "@/lib/settings";
import { HostDown, type HttpClient, MOST_ATTEMPTS, REQUESTS_PER_HOST } from "@/lib/sources/http-client";
import { type Feed, type Source, SourceFailure, type Span } from "@/lib/sources/source";
import type { SyncLedger, YearRecord } from "@/lib/store/sync-ledger";
import { checkValues, newestYearWithData, yearsAnswered } from "./check-reply";
import { describeSpan, planSpans } from "./plan";
import type { SourceProgress } from "./progress";

/** After so many failed requests in a row, the rest of the history is left for the next sync. */
const FAILURES_BEFORE_GIVING_UP = 3;

/** The schedule leaves this share of a publisher's daily quota for syncs run by hand. */
const QUOTA_RESERVE = 0.2;
const ONE_DAY_MS = 86_400_000;

export interface SyncContext {
  readonly settings: Settings;
  readonly http: HttpClient;
  readonly full: boolean;
  readonly scheduled: boolean;
  readonly now: () => Date;
  readonly report: (progress: SourceProgress) => void;
}

interface FeedState {
  readonly feed: Feed;
  readonly spans: Span[];
  years: YearRecord[];
}

/** One sync of one source. A failed request is recorded and the others go on. */
export class SourceSync {
  private readonly progress: SourceProgress;
  private failuresInARow = 0;
  private givenUp = false;
  private heldBack = false;

  constructor(
    private readonly source: Source,
    private readonly ledger: SyncLedger,
    private readonly context: SyncContext,
  ) {
    this.progress = { source: source.id, requests: 0, planned: 0, added: 0, changed: 0, done: false };
  }

  async run(): Promise<SourceProgress> {
    const { full, now, report } = this.context;
    const feeds: FeedState[] = [];
    for (const feed of this.source.feeds) {
      const years = await this.ledger.years(feed.id);
      feeds.push({ feed, years, spans: planSpans(feed, years, latestDay(now()), full) });
    }
    this.progress.planned = feeds.flatMap(({ spans }) => spans).length;
    await this.ledger.started(now());
    report(this.progress);
    for (const state of feeds) await this.syncFeed(state);
    if (!this.progress.error && !this.heldBack) await this.ledger.succeeded(now());
    await this.ledger.ended();
    this.progress.done = true;
    report(this.progress);
    return this.progress;
  }

  private async syncFeed(state: FeedState): Promise<void> {
    const { feed } = state;
    const waiting = [...state.spans];
    // One at a time until the newest data is in: it shows first, and it tells which earlier years are finished.
    for (let span = waiting.shift(); span; span = waiting.shift()) {
      if ((await this.fetchSpan(state, span)) > 0) break;
    }
    const atOnce = pLimit(this.source.dailyQuota ? 1 : REQUESTS_PER_HOST);
    await atOnce.map(waiting, (span) => this.fetchSpan(state, span));
    if (newestYearWithData(state.years) === 0 && !feed.rolling && !this.progress.error && !this.heldBack) {
      await this.fail(
        new SourceFailure("failed", "The address answers, but has never given a value. It may have changed."),
        feed.id,
      );
    }
  }

  /** Returns how many values arrived. */
  private async fetchSpan(state: FeedState, span: Span): Promise<number> {
    if (this.givenUp || (await this.isNearQuota())) return 0;
    const { feed } = state;
    const { http, settings, now, full, report } = this.context;
    const request = feed.request(span, settings);
    const sent = { address: request.url, retrievedAt: now().toISOString(), requests: 0 };
    try {
      const values = feed.parse(await http.fetch(request, () => (sent.requests += 1)), span);
      checkValues(values, span, latestDay(now()));
      const years = yearsAnswered(feed, span, values, state.years, full);
      const { added, changed } = await this.ledger.storeReply(feed.id, sent, values, years);
      state.years = [...state.years.filter((old) => !years.some(({ year }) => year === old.year)), ...years];
      this.progress.added += added;
      this.progress.changed += changed;
      this.failuresInARow = 0;
      return values.length;
    } catch (error) {
      const failure = error instanceof Refusal ? new SourceFailure("failed", error.message) : error;
      if (!(failure instanceof SourceFailure)) {
        this.givenUp = true;
        throw failure;
      }
      this.failuresInARow += 1;
      this.givenUp ||=
        failure instanceof HostDown || failure.kind === "quota" || this.failuresInARow >= FAILURES_BEFORE_GIVING_UP;
      await this.ledger.storeFailedRequest(sent, this.withoutKey(failure.message));
      await this.fail(failure, describeSpan(feed, span));
      return 0;
    } finally {
      this.progress.requests += 1;
      report(this.progress);
    }
  }

  private async isNearQuota(): Promise<boolean> {
    const { scheduled, settings, now } = this.context;
    const quota = scheduled ? this.source.dailyQuota?.(settings) : undefined;
    if (quota === undefined) return false;
    const used = await this.ledger.requestsSince(new Date(now().getTime() - ONE_DAY_MS));
    this.heldBack = used + MOST_ATTEMPTS > quota * (1 - QUOTA_RESERVE);
    return this.heldBack;
  }

  /** The first failure is the one shown, and at once: the sync may have minutes to go. */
  private async fail({ kind, message }: SourceFailure, what: string): Promise<void> {
    if (this.progress.error) return;
    this.progress.error = `${this.withoutKey(message)} (Request: ${what}.)`;
    await this.ledger.failed(this.context.now(), kind, this.progress.error);
  }

  private withoutKey(message: string): string {
    const { blsKey } = this.context.settings;
    return blsKey ? message.replaceAll(blsKey, "[key]") : message;
  }
}
