import { pageRoute } from "@/app/_server/route";
import { compareCurves, comparisonCsv, comparisonQuery } from "../comparison";

export const GET = pageRoute(comparisonQuery, (store, query) => {
  const comparison = compareCurves(store, query);
  return {
    type: "text/csv; charset=utf-8",
    text: comparisonCsv(comparison),
    fileName: "curves.csv",
    warnings: comparison.warnings,
  };
});
