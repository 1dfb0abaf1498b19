import { z } from "zod";
import { pageRoute } from "@/app/_server/route";
import { jsonBody } from "@/lib/api/operation";
import { pointsOf } from "@/lib/charts/series-line";
import type { Day } from "@/lib/finance/days";
import { textSchema } from "@/lib/parameters";
import { answerHistory, historyQuery } from "@/lib/series/history";
import { parseDay } from "@/lib/text/dates";

export const dynamic = "force-dynamic";

const POINTS = 420;
const MOST_LINES = 3;

/** Each series with its last day, as in `us-par-10y:2024-10-11,us-cpi-yoy:`. */
function parseLines(text: string): { id: string; to?: Day }[] {
  return text.split(",", MOST_LINES).map((line) => {
    const [id = "", to] = line.split(":");
    return { id, to: to ? parseDay(to) : undefined };
  });
}

const linesQuery = historyQuery.pick({ from: true, frequency: true }).extend({
  lines: textSchema(parseLines, 200),
  /** Unused, but it keeps a shared cache from giving a newer page older points. */
  version: z.string().optional(),
});

/** The points of the dashboard's history. Not from the API, which a proxy may send to another replica. */
export const GET = pageRoute(linesQuery, (store, { lines, from, frequency }) =>
  jsonBody(
    lines.map(({ id, to }) => {
      const { observations, gaps } = answerHistory(store, id, {
        from,
        to,
        frequency,
        aggregate: "mean",
        points: POINTS,
      });
      return pointsOf(observations, gaps);
    }),
  ),
);
