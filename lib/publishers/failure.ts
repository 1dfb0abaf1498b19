import type { FailureKind } from "@/lib/core/failure-kinds";
import { Refusal } from "@/lib/core/refusal";

/**
 * What may help next.
 * - `wait`: the same request, a little later.
 * - `narrow`: a request for less.
 * - `wait or narrow`: either, as when a server is overloaded.
 * - `skip`: nothing, but the feed's other requests may work.
 * - `stop`: nothing, for any request of the feed.
 */
export type Remedy = "wait" | "narrow" | "wait or narrow" | "skip" | "stop";

/** A request that brought nothing usable. The message is shown on the status page. */
export class SourceFailure extends Error {
  /** The wait that the publisher asked for. */
  readonly waitMs: number;
  /** The message itself says what to try. */
  readonly hasAdvice: boolean;

  constructor(
    readonly kind: FailureKind,
    readonly remedy: Remedy,
    message: string,
    { waitMs = 0, hasAdvice = false } = {},
  ) {
    super(message);
    this.waitMs = waitMs;
    this.hasAdvice = hasAdvice;
  }
}

/** No connection was made, so the request counts against no quota. */
export class NoConnection extends SourceFailure {
  constructor(message: string, advice?: string) {
    super("unreachable", "stop", advice ? `${message} ${advice}` : message, { hasAdvice: advice !== undefined });
  }
}

/** A reply that a parser refuses is the publisher's failure. Any other error is ours, and is thrown on. */
export function asFailure(error: unknown): SourceFailure {
  if (error instanceof SourceFailure) return error;
  if (!(error instanceof Refusal)) throw error;
  // A cut is an accident. A new layout or an impossible figure would only come again.
  return new SourceFailure("failed", error.code === "truncated" ? "wait or narrow" : "narrow", error.message);
}
