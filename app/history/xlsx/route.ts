import { pageRoute } from "@/app/_server/route";
import { tableAsWorkbook } from "@/lib/operations/table";
import { historyTable, historyViewQuery } from "../selection";

export const GET = pageRoute(historyViewQuery, (store, query) =>
  tableAsWorkbook(store, historyTable(store, query), "history"),
);
