import type { Queries } from "./queries";

export type Memo = <T>(key: string, compute: () => T) => T;

/** Computes each key once, for as long as the caller holds on to it. */
export function newMemo(): Memo {
  const answers = new Map<string, unknown>();
  return <T>(key: string, compute: () => T): T => {
    if (!answers.has(key)) answers.set(key, compute());
    return answers.get(key) as T;
  };
}

/** One page asks these many times, and of the same few days. */
export function memoizeQueries(queries: Queries, memo: Memo): Queries {
  return {
    ...queries,
    firstRetrieval: () => memo("first", () => queries.firstRetrieval()),
    sources: () => memo("sources", () => queries.sources()),
    valuesOn: (series, date) => memo(`on ${date} ${series.join()}`, () => queries.valuesOn(series, date)),
    dayOnOrBefore: (series, date) => memo(`before ${date} ${series.join()}`, () => queries.dayOnOrBefore(series, date)),
  };
}
