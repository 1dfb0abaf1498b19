import type { Queries } from "./queries";

export type Remember = <T>(key: string, compute: () => T) => T;

/** Computes each key once, for as long as the caller holds on to it. */
export function newMemory(): Remember {
  const answers = new Map<string, unknown>();
  return <T>(key: string, compute: () => T): T => {
    if (!answers.has(key)) answers.set(key, compute());
    return answers.get(key) as T;
  };
}

/** Every request asks these, and their answers hold until anyone writes anything. */
export function rememberingState(queries: Queries, remember: Remember): Queries {
  return {
    ...queries,
    firstRetrieval: () => remember("first", () => queries.firstRetrieval()),
    sources: () => remember("sources", () => queries.sources()),
    gaps: () => remember("gaps", () => queries.gaps()),
    jumps: () => remember("jumps", () => queries.jumps()),
  };
}

/** One page asks these of the same few days many times. */
export function rememberingDays(queries: Queries, remember: Remember): Queries {
  return {
    ...queries,
    valuesOn: (series, date) => remember(`on ${date} ${series.join()}`, () => queries.valuesOn(series, date)),
    dayOnOrBefore: (series, date) =>
      remember(`before ${date} ${series.join()}`, () => queries.dayOnOrBefore(series, date)),
  };
}
