import { schedule } from "node-cron";
import { type SourceId, SOURCES } from "@/lib/catalog/sources";

export interface Schedule {
  nextRun(source: SourceId): Date | undefined;
  stop(): Promise<void>;
}

export interface ScheduleOptions {
  sources: readonly SourceId[];
  /** Runs one sync. It must not reject. */
  sync(sources: SourceId[]): Promise<void>;
  /** The sources whose last sync failed in a way that may have passed. */
  worthRetrying(): SourceId[];
}

const HOURLY = "7 * * * *";

/** Sources that share a time ask within moments of each other, and go in one sync. */
const GATHER_MS = 100;

/** Syncs everything now, each source after its publisher's release time, and failed ones every hour. One sync runs at a time. */
export function startSchedule(options: ScheduleOptions): Schedule {
  const due = new Set<SourceId>();
  let running: Promise<void> | undefined;

  async function drain(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, GATHER_MS));
    while (due.size > 0) {
      const sources = [...due];
      due.clear();
      await options.sync(sources);
    }
    running = undefined;
  }

  function request(sources: readonly SourceId[]): void {
    for (const source of sources) due.add(source);
    running ??= drain();
  }

  const tasks = new Map(
    options.sources.map((id) => {
      const task = schedule(SOURCES[id].schedule, () => request([id]), { timezone: SOURCES[id].publisher.timeZone });
      // A laptop that slept through the time should catch up on waking.
      task.on("execution:missed", () => request([id]));
      return [id, task];
    }),
  );
  const retries = schedule(HOURLY, () => request(options.worthRetrying()), {
    timezone: "UTC",
    suppressMissedWarning: true,
  });
  request(options.sources);

  return {
    nextRun: (source) => tasks.get(source)?.getNextRun() ?? undefined,
    async stop() {
      due.clear();
      for (const task of [...tasks.values(), retries]) await task.destroy();
      await running;
    },
  };
}
