export interface Scheduled {
  nextRun(source: string): Date | undefined;
  /** True from the moment that a sync is started, which is before it has written anything. */
  isBusy(): boolean;
}

// The command owns the schedule, and Next loads its own copy of every module. The process is all that they share.
const KEY = Symbol.for("riskfree.schedule");
const shared = globalThis as { [KEY]?: Scheduled };

export function announceSchedule(schedule: Scheduled): void {
  shared[KEY] = schedule;
}

/** Nothing where this process runs no schedule. */
export function announcedSchedule(): Scheduled | undefined {
  return shared[KEY];
}
