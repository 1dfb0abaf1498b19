import { z } from "zod";
import { DEFAULT_MARKET, MARKETS } from "@/lib/catalog/markets";
import { invalid, quoted } from "@/lib/core/refusal";
import { marketSchema, type TextSchema, textSchema } from "@/lib/parameters/schemas";
import { describeSeries, parseSeriesId } from "@/lib/series/describe";
import type { Snapshot } from "@/lib/store/reader";
import { parseBasisPoints, parseDecimal } from "@/lib/text/numbers";
import type { Alerts } from "./alert";
import { curveAlerts } from "./curves";
import { seriesAlerts } from "./series";

function figure(parse: (text: string) => number | undefined, expected: string): TextSchema<number> {
  return textSchema((text) => {
    const value = parse(text);
    if (value === undefined) throw invalid(`${quoted(text)} is not ${expected}.`);
    return value;
  });
}

const level = figure(parseDecimal, "a number").optional();

export const alertQuery = z.object({
  market: marketSchema
    .optional()
    .describe(`Without a series: an entry for each new curve of this market. Default: ${DEFAULT_MARKET}.`),
  series: textSchema(parseSeriesId).optional().describe("A series id. With no condition, an entry for each new value."),
  above: level.describe("An entry each time that the series rises above this."),
  below: level.describe("An entry each time that it falls below this."),
  move: figure(parseBasisPoints, "a number of basis points over 0, such as 10 for 0.1%")
    .optional()
    .describe(
      "An entry each time that it moves so many basis points or more in a day, or a monthly series in a month.",
    ),
});

export function answerAlerts(store: Snapshot, { market, series, ...levels }: z.output<typeof alertQuery>): Alerts {
  if (series === undefined) {
    if ((levels.above ?? levels.below ?? levels.move) !== undefined)
      throw invalid("above, below and move need one, such as us-par-10y.", "series");
    return curveAlerts(store, market ?? DEFAULT_MARKET);
  }
  if (market !== undefined && describeSeries(series).market !== market)
    throw invalid(`${series} is not a series of ${MARKETS[market].name}. Leave the market out.`, "market");
  return seriesAlerts(store, series, levels);
}
