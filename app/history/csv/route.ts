import { pageRoute } from "@/app/_server/route";
import { historyCsv, historyViewQuery } from "../selection";

export const GET = pageRoute(historyViewQuery, (store, query) => ({
  type: "text/csv; charset=utf-8",
  ...historyCsv(store, query),
  fileName: "history.csv",
}));
