import type { ChipLink } from "@/app/_components/url/chips";
import { recordOf } from "@/lib/core/arrays";
import { attempt, Refusal } from "@/lib/core/refusal";
import type { TextParameters } from "@/lib/parameters/text";
import type { Snapshot } from "@/lib/store/reader";
import { read } from "./store";

/** The smallest step back first. */
const FALLBACKS: readonly (readonly [label: string, drops: readonly string[]])[] = [
  ["Show par yields", ["kind", "start"]],
  ["Show the 10-year", ["term"]],
  ["Show the newest day", ["date", "curveDate"]],
  ["Show the usual range", ["from", "to", "range"]],
  ["Show the usual series", ["series"]],
  ["Show the United States", ["market"]],
];

/** Why a page has no answer, as plain data, and a link to the nearest state of it that has one. */
export interface Refused {
  readonly message: string;
  readonly field?: string;
  readonly fallback: ChipLink;
}

type Ask<T> = (store: Snapshot, state: TextParameters) => T;

export function withFallback(
  store: Snapshot,
  state: TextParameters,
  { message, field }: Refusal,
  ask: Ask<unknown>,
): Refused {
  const answersWithout = (drops: readonly string[]): boolean =>
    drops.some((name) => state[name]) &&
    !(attempt(() => ask(store, { ...state, ...recordOf(drops, () => undefined) })) instanceof Refusal);
  const fallbacks = [...FALLBACKS, ...(field ? [[`Go on without this ${field}`, [field]] as const] : [])];
  const [label, drops] = fallbacks.find(([, names]) => answersWithout(names)) ?? ["Start again", Object.keys(state)];
  return { message, field, fallback: { label, changes: recordOf(drops, () => null) } };
}

/** For a page that shows a refusal in place of its answer. */
export function answerOrRefuse<T>(
  state: TextParameters,
  ask: Ask<T>,
): { answer: T; refused?: undefined } | { answer?: undefined; refused: Refused } {
  return read((store) => {
    const answer = attempt(() => ask(store, state));
    return answer instanceof Refusal ? { refused: withFallback(store, state, answer, ask) } : { answer };
  });
}
