import { pageRoute } from "@/app/_server/route";
import { jsonContent } from "@/lib/operations/operation";
import { choiceSchema } from "@/lib/parameters/schemas";
import { warningsOver } from "@/lib/series/quality/flagged";
import { curveSeries } from "@/lib/series/stored-days";
import { toCsv } from "@/lib/text/csv";
import { curveDays, heatMapQuery } from "../../heat-map";

const daysQuery = heatMapQuery.extend({ format: choiceSchema(["json", "csv"]).default("json") });

export const GET = pageRoute(daysQuery, (store, { market, from, to, format }) => {
  const days = curveDays(store, market, from, to);
  if (format === "json") return jsonContent(days);
  const text = toCsv([["date", ...days.tenors], ...days.rows]);
  const warnings = warningsOver(store, curveSeries(store, market), from, to);
  return { type: "text/csv; charset=utf-8", text, fileName: `${market}-heat-map.csv`, warnings };
});
