import { read } from "@/app/_server/store";
import { answerReply, asResponse, errorReply } from "@/lib/api/http-reply";
import { parametersOf } from "@/lib/api/router";
import { parseParameters } from "@/lib/parameters";
import { historyCsv, historyViewQuery } from "../selection";

export const dynamic = "force-dynamic";

export function GET({ url, headers }: Request): Response {
  try {
    const query = parseParameters(historyViewQuery, parametersOf(new URL(url).searchParams));
    const [text, version] = read((store) => [historyCsv(store, query), store.version()] as const);
    const body = { type: "text/csv; charset=utf-8", text, fileName: "history.csv" };
    // Accept-Encoding is left out: Next compresses for itself, and would do so a second time.
    return asResponse(answerReply({ "if-none-match": headers.get("if-none-match") }, body, version));
  } catch (error) {
    return asResponse(errorReply(error));
  }
}
