import type { Day } from "@/lib/finance/days";
import { formatExact } from "./format";

interface Flagged {
  readonly series: string;
  readonly date: Day;
  readonly value: number;
  readonly jumpedFrom?: number | null;
}

/** A sentence for each of these figures that is flagged as a lone jump. */
export function jumpWarnings(figures: readonly Flagged[]): string[] {
  return figures.flatMap(({ series, date, value, jumpedFrom }) =>
    typeof jumpedFrom === "number"
      ? `${series} for ${date} may be wrong: it jumped from ${formatExact(jumpedFrom, 4)} to ${formatExact(value, 4)}, and no other figure bears that out. Check it with the publisher.`
      : [],
  );
}
