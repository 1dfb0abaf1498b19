import { constants, setPriority } from "node:os";
import { setFlagsFromString } from "node:v8";

/** On a machine with memory to spare, V8 lets garbage pile up to four times the live heap before it collects. */
export function collectGarbageSooner(): void {
  setFlagsFromString("--heap-growing-percent=30");
}

/** Under this, a list's garbage is no burden, and collecting it sooner would cost a sixth of the time. */
const LARGE_LIST_BYTES = 1_000_000;

export function limitMemoryFor(list: Uint8Array): void {
  if (list.length > LARGE_LIST_BYTES) collectGarbageSooner();
}

/** For a job that may share its cores with a server. It costs nothing when they are idle. */
export function lowerPriority(): void {
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // Some sandboxes forbid it, and the job works all the same.
  }
}
