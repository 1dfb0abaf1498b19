import { differenceId } from "@/lib/catalog/difference-ids";
import { findSeries } from "@/lib/series/describe";

export interface DifferenceOffer {
  readonly label: string;
  /** The series to show in place of the chosen ones. */
  readonly series: string;
}

/** Two series offer their difference, and once it is drawn, the same the other way round. */
export function differenceOffer(ids: readonly string[]): DifferenceOffer | undefined {
  const [first, second, drawn, ...more] = ids;
  if (!first || !second || more.length > 0) return undefined;
  const [forth, back] = [differenceId(first, second), differenceId(second, first)];
  if (!findSeries(forth) || (drawn && drawn !== forth && drawn !== back)) return undefined;
  return {
    label: drawn ? "Reverse the difference" : "Show the difference",
    series: [first, second, drawn === forth ? back : forth].join(),
  };
}
