import { pageRoute } from "@/app/_server/route";
import { compareCurves, comparisonCsv, comparisonQuery } from "../comparison";

export const dynamic = "force-dynamic";

export const GET = pageRoute(comparisonQuery, (store, query) => ({
  type: "text/csv; charset=utf-8",
  text: comparisonCsv(compareCurves(store, query)),
  fileName: "curves.csv",
}));
