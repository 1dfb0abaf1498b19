/** `quota` also covers a refused key: in both cases, asking again soon cannot help. */
export const FAILURE_KINDS = ["unreachable", "missing", "quota", "failed"] as const;

export type FailureKind = (typeof FAILURE_KINDS)[number];
