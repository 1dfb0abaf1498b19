import { SourceFailure } from "@/lib/publishers/failure";

export interface Watchdog {
  /** Aborts with a `SourceFailure` once a limit is passed. */
  readonly signal: AbortSignal;
  /** Something arrived, so the idle timeout starts again. */
  received(bytes: number): void;
  stop(): void;
}

/** So many bytes must arrive in each such period. */
export interface LowestSpeed {
  readonly bytes: number;
  readonly periodMs: number;
}

/** Ends a download that has fallen silent, or that only trickles. A slow but steady one may take its time. */
export function startWatchdog(idleMs: number, lowest: LowestSpeed): Watchdog {
  const controller = new AbortController();
  const end = (message: string): void => controller.abort(new SourceFailure("unreachable", "wait or narrow", message));
  let chunks = 0;
  let bytesInPeriod = 0;

  const idleTimer = setTimeout(() => {
    const before = chunks;
    // If this process was busy parsing, the bytes may be waiting unread.
    setImmediate(() => {
      if (chunks === before) end(`No answer came within ${idleMs / 1000} s.`);
    });
  }, idleMs);
  const speedTimer = setInterval(() => {
    if (bytesInPeriod < lowest.bytes)
      end(`The download all but stood still: ${bytesInPeriod} bytes came in ${lowest.periodMs / 1000} s.`);
    bytesInPeriod = 0;
  }, lowest.periodMs);

  return {
    signal: controller.signal,
    received(bytes) {
      chunks += 1;
      bytesInPeriod += bytes;
      idleTimer.refresh();
    },
    stop() {
      clearTimeout(idleTimer);
      clearInterval(speedTimer);
    },
  };
}
