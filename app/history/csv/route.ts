import { read } from "@/app/_server/store";
import { answerResponse, problemResponse } from "@/lib/api/responses";
import { parametersOf } from "@/lib/api/router";
import { historyCsv, historyViewQuery } from "@/lib/market/history-view";
import { parseParameters } from "@/lib/market/parameters";

export const dynamic = "force-dynamic";

export function GET(request: Request): Response {
  try {
    const query = parseParameters(historyViewQuery, parametersOf(new URL(request.url).searchParams));
    return read((store) =>
      answerResponse(
        request,
        { type: "text/csv; charset=utf-8", text: historyCsv(store, query), fileName: "history.csv" },
        store.version(),
      ),
    );
  } catch (error) {
    return problemResponse(error);
  }
}
