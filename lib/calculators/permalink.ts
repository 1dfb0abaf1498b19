import type { Parameters } from "@/lib/text/typed";
import type { Calculator } from "./calculator";
import type { Calculation } from "./run";

/**
 * Parameters that give this same result after later syncs. The curve's day is pinned, and any auto-filled
 * figure from another day, such as a month's inflation, is written out.
 */
export function pinnedParameters(
  { fields }: Calculator,
  { inputs, curveDate, valuationDate }: Calculation,
  given: Parameters,
): Parameters {
  const date = "date" in fields ? given.date || (curveDate ?? valuationDate) : undefined;
  const drifting = Object.entries(inputs).filter(
    ([name, input]) =>
      input.origin === "market" && !fields[name]?.view.follows && !given.date && (!input.date || input.date !== date),
  );
  return {
    ...given,
    ...Object.fromEntries(drifting.map(([name, { value }]) => [name, String(value)])),
    ...(date ? { date } : {}),
  };
}
