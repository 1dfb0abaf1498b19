import { SourceFailure } from "@/lib/publishers/failure";

export interface Watchdog {
  /** Aborts with a `SourceFailure` once a limit is passed. */
  readonly signal: AbortSignal;
  /** Something arrived, so the silence starts again. */
  heard(bytes: number): void;
  stop(): void;
}

/** So many bytes must arrive in each such period. */
export interface LowestSpeed {
  readonly bytes: number;
  readonly periodMs: number;
}

/** Ends a download that has fallen silent, or that only trickles. A slow but steady one may take its time. */
export function startWatchdog(silenceMs: number, lowest: LowestSpeed): Watchdog {
  const controller = new AbortController();
  const end = (message: string): void => controller.abort(new SourceFailure("unreachable", "wait or narrow", message));
  let timesHeard = 0;
  let bytesInPeriod = 0;

  const silence = setTimeout(() => {
    const before = timesHeard;
    // If this process was busy parsing, the bytes may be waiting unread.
    setImmediate(() => {
      if (timesHeard === before) end(`No answer came within ${silenceMs / 1000} s.`);
    });
  }, silenceMs);
  const speed = setInterval(() => {
    if (bytesInPeriod < lowest.bytes)
      end(`The download all but stood still: ${bytesInPeriod} bytes came in ${lowest.periodMs / 1000} s.`);
    bytesInPeriod = 0;
  }, lowest.periodMs);

  return {
    signal: controller.signal,
    heard(bytes) {
      timesHeard += 1;
      bytesInPeriod += bytes;
      silence.refresh();
    },
    stop() {
      clearTimeout(silence);
      clearInterval(speed);
    },
  };
}
