export type NextRun = (source: string) => Date | undefined;

// The command owns the schedule, and Next loads its own copy of every module. The process is all that they share.
const KEY = Symbol.for("riskfree.nextRun");
const shared = globalThis as { [KEY]?: NextRun };

export function announceSchedule(nextRun: NextRun): void {
  shared[KEY] = nextRun;
}

/** Nothing where this process runs no schedule. */
export function nextRunOf(source: string): Date | undefined {
  return shared[KEY]?.(source);
}
