import { sum } from "@/lib/core/arrays";
import { feedsOf, type RegisteredSource } from "@/lib/publishers/registry";
import { withoutSecrets } from "@/lib/settings/secrets";
import type { SyncLedger } from "@/lib/store/sync-ledger";
import { awaitAll, type SyncContext } from "./context";
import { type FeedOwner, FeedSync } from "./feed-sync";
import type { SourceProgress } from "./progress";

/** Syncs a source's feeds side by side, and keeps its state in the store as they go. */
export async function syncSource(
  source: RegisteredSource,
  ledger: SyncLedger,
  context: SyncContext,
): Promise<SourceProgress> {
  const { settings, now, onProgress } = context;
  const progress: SourceProgress = {
    source: source.id,
    planned: 0,
    fetched: 0,
    added: 0,
    changed: 0,
    withdrawn: 0,
    deferred: false,
    done: false,
  };
  const owner: FeedOwner = {
    source,
    ledger,
    quota: source.dailyQuota?.(settings),
    stored({ added, changed, withdrawn }) {
      progress.added += added;
      progress.changed += changed;
      progress.withdrawn += withdrawn;
    },
    async fetched(years) {
      progress.fetched += years;
      await ledger.advanced(progress.fetched);
      onProgress?.(progress);
    },
    // The first failure is the one shown, and at once: the sync may have minutes to go.
    async failed({ kind, message }, request) {
      if (progress.error) return;
      progress.error = `${withoutSecrets(message, settings)} (Request: ${request}.)`;
      await ledger.failed(now(), kind, progress.error);
    },
    deferred: () => void (progress.deferred = true),
  };

  const feeds = (await feedsOf(source)).map((feed) => new FeedSync(feed, owner, context));
  await ledger.forgetOtherFeeds(feeds.map(({ feed }) => feed.id));
  progress.planned = sum(await awaitAll(feeds.map((feed) => feed.plan())));
  await ledger.started(now(), progress.planned);
  onProgress?.(progress);
  await awaitAll(feeds.filter(({ feed }) => !feed.isArchive).map((feed) => feed.run()));
  // After the newest figures, and one by one, since each takes tens of megabytes.
  for (const archive of feeds.filter(({ feed }) => feed.isArchive)) await archive.run();
  if (!progress.error && (progress.fetched > 0 || !progress.deferred)) await ledger.succeeded(now());
  await ledger.ended();
  progress.done = true;
  onProgress?.(progress);
  return progress;
}
