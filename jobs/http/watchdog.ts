import { SourceFailure } from "@/lib/publishers/failure";

export interface Watchdog {
  /** Aborts with a `SourceFailure` once a limit is passed. */
  readonly signal: AbortSignal;
  /** Something arrived, so the silence starts again. */
  heard(): void;
  stop(): void;
}

/** Ends a download that has fallen silent, or that trickles on for ever. A slow but steady one may take its time. */
export function startWatchdog(silenceMs: number, wholeMs: number): Watchdog {
  const controller = new AbortController();
  const end = (message: string): void => controller.abort(new SourceFailure("unreachable", "wait or narrow", message));
  let timesHeard = 0;

  const silence = setTimeout(() => {
    const before = timesHeard;
    // If this process was busy parsing, the bytes may be waiting unread.
    setImmediate(() => {
      if (timesHeard === before) end(`No answer came within ${silenceMs / 1000} s.`);
    });
  }, silenceMs);
  const whole = setTimeout(() => end(`The download was not over after ${wholeMs / 1000} s.`), wholeMs);

  return {
    signal: controller.signal,
    heard() {
      timesHeard += 1;
      silence.refresh();
    },
    stop: () => [silence, whole].forEach(clearTimeout),
  };
}
