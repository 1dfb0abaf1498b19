import { LRUCache } from "lru-cache";
import type { Queries } from "./queries";

/** Enough for the few pages that are being drawn at once. */
const MOST_ANSWERS = 1000;

/** One page asks the same small questions many times. Their answers hold until anyone writes anything. */
export function remembered(queries: Queries): { queries: Queries; forget: () => void } {
  const answers = new LRUCache<string, { value: unknown }>({ max: MOST_ANSWERS });
  function keeping<Question extends (string | readonly string[])[], Answer>(
    name: string,
    ask: (...question: Question) => Answer,
  ): (...question: Question) => Answer {
    return (...question) => {
      const key = `${name} ${question.join(" ")}`;
      const known = answers.get(key) ?? { value: ask(...question) };
      answers.set(key, known);
      return known.value as Answer;
    };
  }
  return {
    forget: () => answers.clear(),
    queries: {
      ...queries,
      version: keeping("version", queries.version.bind(queries)),
      sources: keeping("sources", queries.sources.bind(queries)),
      gaps: keeping("gaps", queries.gaps.bind(queries)),
      valuesOn: keeping("on", queries.valuesOn.bind(queries)),
      dayOnOrBefore: keeping("before", queries.dayOnOrBefore.bind(queries)),
      dayAfter: keeping("after", queries.dayAfter.bind(queries)),
    },
  };
}
