import { pageRoute } from "@/app/_server/route";
import { tableAsCsv } from "@/lib/operations/table";
import { historyTable, historyViewQuery } from "../selection";

export const GET = pageRoute(historyViewQuery, (store, query) => tableAsCsv(historyTable(store, query), "history"));
