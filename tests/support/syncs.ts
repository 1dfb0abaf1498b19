import { onTestFinished } from "vitest";
import { runSync } from "@/jobs/sync/sync";
import { readSettings } from "@/lib/settings/environment";
import { startStandIn } from "./stand-in";
import { contents, storeWith } from "./stores";

const SYNC_TIME = new Date("2026-10-20T23:00:00Z");
export const daysLater = (days) => new Date(SYNC_TIME.getTime() + days * 86_400_000);

/** An empty store, a stand-in for the publishers, and the means to sync one from the other. */
export async function syncSetup({ variables = {}, starter = false, whenFinished = onTestFinished } = {}) {
  const [standIn, store] = [await startStandIn(), await storeWith([], { starter })];
  whenFinished(() => standIn.close());
  const env = { RISKFREE_MIRROR: standIn.address, RISKFREE_TIMEOUT_MS: "10000", ...variables };
  const settings = readSettings({ ...env, RISKFREE_DATA: store.folder });

  async function sync(sources = settings.sources, { at = SYNC_TIME, ...options } = {}) {
    standIn.log.length = 0;
    const results = await runSync(settings, { sources, now: () => at, ...options });
    return Object.fromEntries(results.map((result) => [result.source, result]));
  }
  const statusOf = (source) => store.get("status", SYNC_TIME).sources.find(({ id }) => id === source);
  return { ...store, standIn, env, sync, statusOf };
}

/** What a store holds after a sync in which nothing went wrong. */
export async function undisturbedContents() {
  const { sync, standIn, folder } = await syncSetup({ whenFinished: () => {} });
  await sync().finally(standIn.close);
  return contents(folder);
}
