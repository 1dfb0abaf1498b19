import { Cron } from "croner";
import { sourceNamed } from "@/lib/publishers/list";
import type { Scheduled } from "@/lib/series/sources/next-run";

export interface Schedule extends Scheduled {
  stop(): Promise<void>;
}

/** What a sync left undone: a failure that may pass, or a gap that has been asked for only once. */
export type Unfinished = "failure" | "gap";

export interface ScheduleOptions {
  sources: readonly string[];
  /** The wait before a source's first retry. Each later one is four times as long, up to an hour. */
  firstRetryMs: number;
  /** Runs one sync. It must not reject. */
  sync(sources: string[]): Promise<void>;
  unfinished(source: string): Unfinished | undefined;
}

/** A timer sleeps with a laptop, so the wall clock is read this often instead. */
const TICK_MS = 5000;
const LONGEST_RETRY_MS = 3_600_000;

interface Plan {
  readonly source: string;
  readonly releases: Cron;
  dueAt: number;
  retries: number;
}

/** Syncs everything now, each source after its publisher's release time, and failed ones again. One sync runs at a time. */
export function startSchedule(options: ScheduleOptions): Schedule {
  let lastTick = Date.now();
  let running: Promise<void> | undefined;
  const plans = options.sources.map((source): Plan => {
    const { schedule, publisher } = sourceNamed(source);
    return { source, releases: new Cron(schedule, { timezone: publisher.timeZone }), dueAt: lastTick, retries: 0 };
  });

  const releaseAfter = ({ releases }: Plan, instant: number): number =>
    releases.nextRun(new Date(instant))?.getTime() ?? Infinity;

  function planRetry(plan: Plan): void {
    const left = options.unfinished(plan.source);
    if (!left) plan.retries = 0;
    // A gap gets one early second chance. After that it waits for the publisher's own times.
    if (!left || (left === "gap" && plan.retries > 0)) return;
    const wait = Math.min(options.firstRetryMs * 4 ** plan.retries++, LONGEST_RETRY_MS);
    plan.dueAt = Math.min(plan.dueAt, Date.now() + wait);
  }

  async function run(due: readonly Plan[]): Promise<void> {
    for (const plan of due) plan.dueAt = releaseAfter(plan, lastTick);
    await options.sync(due.map(({ source }) => source));
    due.forEach(planRetry);
    running = undefined;
  }

  function tick(): void {
    const now = Date.now();
    // A clock that was set back would otherwise put off every run by as much.
    if (now < lastTick) for (const plan of plans) plan.dueAt = Math.min(plan.dueAt, releaseAfter(plan, now));
    lastTick = now;
    const due = plans.filter(({ dueAt }) => dueAt <= now);
    if (due.length > 0) running ??= run(due);
  }

  const timer = setInterval(tick, TICK_MS);
  tick();
  return {
    nextRun(source) {
      const plan = plans.find((each) => each.source === source);
      return plan && new Date(plan.dueAt);
    },
    isBusy: () => running !== undefined,
    async stop() {
      clearInterval(timer);
      await running;
    },
  };
}
