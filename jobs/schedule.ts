import { createTask, type ScheduledTask } from "node-cron";
import { messageOf } from "@/lib/core/refusal";
import { sourceNamed } from "@/lib/publishers/registry";
import type { Crash, ScheduleState } from "@/lib/series/sources/schedule-state";

export interface Schedule {
  stop(): Promise<void>;
}

/** What a sync left undone: a failure that may pass, or a missing span that has been asked for only once. */
export type Unfinished = "failure" | "missing span";

export interface ScheduleOptions {
  sources: readonly string[];
  /** The wait before a source's first retry. Each later one is four times as long, up to an hour. */
  firstRetryMs: number;
  /** Rejects if the sync could not record its own outcome. The message is shown on the status page. */
  sync(source: string): Promise<void>;
  unfinished(source: string): Unfinished | undefined;
  onChange(state: ScheduleState): void;
}

/** A timer sleeps with a laptop, so the wall clock is read this often instead. */
const TICK_MS = 5000;
const MAX_RETRY_MS = 3_600_000;

interface Plan {
  readonly source: string;
  /** Never started: it only tells the next time. Its own timer has missed runs after sleep and clock changes. */
  readonly releases: ScheduledTask;
  dueAt: number;
  retries: number;
  /** What its last sync left. */
  left?: Unfinished;
  running?: Promise<void>;
  crash?: Crash;
}

function nextRelease({ releases }: Plan): number {
  return releases.getNextRuns(1)[0]?.getTime() ?? Infinity;
}

function stateOf(plans: readonly Plan[]): ScheduleState {
  return {
    isBusy: plans.some(({ running }) => running !== undefined),
    sources: Object.fromEntries(plans.map(({ source, dueAt, crash }) => [source, { dueAt, crash }])),
  };
}

/** Syncs everything now, each source after its publisher's release time, and failed ones again. None waits for another. */
export function startSchedule(options: ScheduleOptions): Schedule {
  let lastTick = Date.now();
  const plans = options.sources.map((source): Plan => {
    const { schedule, publisher } = sourceNamed(source);
    const releases = createTask(schedule, () => undefined, { timezone: publisher.timeZone });
    return { source, releases, dueAt: lastTick, retries: 0 };
  });

  function planRetry(plan: Plan, left: Unfinished | undefined): void {
    // A missing span gets one early second chance, also after failures. Then it waits for the publisher's own times.
    const hadSecondChance = left === "missing span" && plan.left === "missing span";
    plan.left = left;
    if (left !== "failure") plan.retries = 0;
    if (!left || hadSecondChance) return;
    const wait = Math.min(options.firstRetryMs * 4 ** plan.retries++, MAX_RETRY_MS);
    plan.dueAt = Math.min(plan.dueAt, Date.now() + wait);
  }

  async function run(plan: Plan): Promise<void> {
    plan.dueAt = nextRelease(plan);
    try {
      await options.sync(plan.source);
      planRetry(plan, options.unfinished(plan.source));
      plan.crash = undefined;
    } catch (error) {
      plan.crash = { at: new Date().toISOString(), message: messageOf(error) };
      planRetry(plan, "failure");
    }
  }

  function tick(): void {
    const now = Date.now();
    // A clock that was set back would otherwise put off every run by as much.
    if (now < lastTick) for (const plan of plans) plan.dueAt = Math.min(plan.dueAt, nextRelease(plan));
    lastTick = now;
    for (const plan of plans.filter(({ dueAt }) => dueAt <= now)) {
      plan.running ??= run(plan).then(() => {
        plan.running = undefined;
        options.onChange(stateOf(plans));
      });
    }
    options.onChange(stateOf(plans));
  }

  const timer = setInterval(tick, TICK_MS);
  tick();
  return {
    async stop() {
      clearInterval(timer);
      for (const { releases } of plans) await releases.destroy();
      await Promise.all(plans.flatMap(({ running }) => running ?? []));
    },
  };
}
