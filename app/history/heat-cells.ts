import { isOutside, onStraightLine } from "@/lib/finance/quotes";
import { lengthInYears } from "@/lib/finance/terms";
import { rate } from "@/lib/finance/units";
import type { HeatMap } from "./heat-map";

/**
 * The value that shades each cell, by column. A tenor that the day lacks lies on the straight line between its
 * neighbours, as its rate does. Beyond the day's shortest and longest tenor there is none.
 */
export function shadedValues({ tenors, columns }: HeatMap): (number | null)[][] {
  const terms = tenors.map((tenor) => lengthInYears(tenor) ?? 0);
  return columns.map((column) => {
    const quotes = terms.flatMap((years, row) => {
      const value = column?.values[row] ?? null;
      return value === null ? [] : { years, rate: rate(value) };
    });
    return terms.map((years) =>
      quotes.length === 0 || isOutside(quotes, years) ? null : onStraightLine(quotes, years),
    );
  });
}
