/** `invalid`: the question is wrong. `unavailable`: nothing was published for it. `overdue`: the store is behind. */
export type RefusalKind = "invalid" | "unavailable" | "overdue";

/** Tells apart the refusals on which some caller acts. */
export type RefusalCode = "truncated" | "ambiguous-date-order";

/** A question that gets no answer, with a message fit to show to whoever asked. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    message: string,
    /** The parameter or form field at fault. */
    readonly field?: string,
    readonly code?: RefusalCode,
  ) {
    // It is an answer and not a bug, so the time that a stack takes is saved.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }

  /** The message, led by the parameter's name for readers who see no form. */
  get detail(): string {
    return this.field === undefined ? this.message : `${this.field}: ${this.message}`;
  }
}

export function invalid(message: string, field?: string): Refusal {
  return new Refusal("invalid", message, field);
}

export function unavailable(message: string, field?: string): Refusal {
  return new Refusal("unavailable", message, field);
}

/** For a file or a reply that may only have been cut short on its way. */
export function truncated(message: string): Refusal {
  return new Refusal("invalid", message, undefined, "truncated");
}

/** Returns a refusal as a value. Any other error is a bug, and is still thrown. */
export function attempt<T>(ask: () => T): T | Refusal {
  try {
    return ask();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** For a figure that the caller can do without. */
export function optional<T>(ask: () => T): T | undefined {
  const answer = attempt(ask);
  return answer instanceof Refusal ? undefined : answer;
}

/** Quotes outside text in a message: short, on one line, and with no terminal escapes. */
export function quoted(text: string, limit = 40): string {
  const shown = text.slice(0, limit).replace(/\p{Cc}/gu, " ");
  return `"${shown}${text.length > limit ? "…" : ""}"`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** An answer, or why there is none. Unlike a `Refusal`, it is plain data that can be sent to a browser. */
export type OrMissing<T> = T | { readonly missing: string };

export function orMissing<T>(ask: () => T): OrMissing<T> {
  const answer = attempt(ask);
  if (!(answer instanceof Refusal)) return answer;
  if (answer.kind === "invalid") throw answer;
  return { missing: answer.message };
}

export function required<T extends object>(answer: OrMissing<T>): T {
  if ("missing" in answer) throw unavailable(answer.missing);
  return answer;
}
