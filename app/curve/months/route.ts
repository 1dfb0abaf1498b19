import { pageRoute } from "@/app/_server/route";
import { curveQuery } from "@/lib/rates/curve";
import { monthEndFrames } from "../frames";

export const dynamic = "force-dynamic";

export const GET = pageRoute(curveQuery, (store, query) => ({
  type: "application/json",
  text: JSON.stringify(monthEndFrames(store, query)),
}));
