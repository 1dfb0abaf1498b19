import { z } from "zod";
import { pageRoute } from "@/app/_server/route";
import { jsonContent } from "@/lib/operations/operation";
import { daySchema, marketSchema } from "@/lib/parameters/schemas";
import { heatMap } from "../heat-map";

export const dynamic = "force-dynamic";

export const GET = pageRoute(
  z.object({ market: marketSchema, from: daySchema, to: daySchema }),
  (store, { market, from, to }) => jsonContent(heatMap(store, market, from, to) ?? null),
);
