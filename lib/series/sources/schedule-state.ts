/** A sync that ended without being able to write down why, as on a full disk. */
export interface Crash {
  readonly at: string;
  readonly message: string;
}

/** What only the server's schedule knows. Plain data, since it is handed to other threads. */
export interface ScheduleState {
  /** True from the moment that a sync is started, which is before it has written anything. */
  readonly isBusy: boolean;
  readonly sources: Readonly<Record<string, { readonly dueAt: number; readonly crash?: Crash } | undefined>>;
}

// Next loads its own copy of every module, and the global object is all that the copies share.
const KEY = Symbol.for("riskfree.schedule");
const shared = globalThis as { [KEY]?: ScheduleState };

export function announceSchedule(state: ScheduleState | undefined): void {
  shared[KEY] = state;
}

/** Nothing where this process runs no schedule. */
export function announcedSchedule(): ScheduleState | undefined {
  return shared[KEY];
}
