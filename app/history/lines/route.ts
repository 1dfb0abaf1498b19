import { z } from "zod";
import { pageRoute } from "@/app/_server/route";
import { pointsOf } from "@/lib/charts/series-line";
import type { Day } from "@/lib/finance/days";
import { jsonContent } from "@/lib/operations/operation";
import { daySchema, textSchema } from "@/lib/parameters/schemas";
import { historyQuery } from "@/lib/series/history/answer";
import { historyAsOf } from "@/lib/series/history/as-of";
import { thinned } from "@/lib/series/history/downsample";
import { parseDay } from "@/lib/text/dates";
import { MAX_SERIES } from "../selection";

const POINTS = 420;

/** Each series with its last day, as in `us-par-10y:2024-10-11,us-cpi-yoy:`. */
function parseLines(text: string): { id: string; to?: Day }[] {
  return text.split(",", MAX_SERIES).map((line) => {
    const [id = "", to] = line.split(":");
    return { id, to: to ? parseDay(to) : undefined };
  });
}

const linesQuery = historyQuery.omit({ to: true }).extend({
  date: daySchema.optional(),
  lines: textSchema(parseLines, 500),
  /** Unused, but it keeps a shared cache from giving a newer page older points. */
  version: z.string().optional(),
});

/** A chart's points. Not from the API, which a proxy may send to another replica. */
export const GET = pageRoute(linesQuery, (store, { lines, points = POINTS, ...range }) =>
  jsonContent(
    lines.map(({ id, to }) => {
      const { observations, gaps } = thinned(historyAsOf(store, id, { ...range, to }), points);
      return pointsOf(observations, gaps);
    }),
  ),
);
