import { pageRoute } from "@/app/_server/route";
import { jsonContent } from "@/lib/operations/operation";
import { heatMap, heatMapQuery } from "../heat-map";

export const GET = pageRoute(heatMapQuery, (store, { market, from, to }) =>
  jsonContent(heatMap(store, market, from, to) ?? null),
);
