import { pageRoute } from "@/app/_server/route";
import { jsonContent } from "@/lib/operations/operation";
import { curveQuery } from "@/lib/rates/curve";
import { monthEndFrames } from "../frames";

export const GET = pageRoute(curveQuery, (store, query) => jsonContent(monthEndFrames(store, query)));
