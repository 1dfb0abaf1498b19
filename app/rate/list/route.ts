import { read } from "@/app/_server/store";
import { asResponse, errorReply } from "@/lib/api/http-reply";
import { parametersOf } from "@/lib/api/router";
import { parseParameters } from "@/lib/market/parameters";
import { answerRateList, listQuery, MOST_LIST_BYTES } from "@/lib/market/rate-list";
import { bytesWithin, readUserTable } from "@/lib/tables/user-file";

/** A POST only because a list does not fit in a URL. It writes nothing. */
export async function POST(request: Request): Promise<Response> {
  try {
    const choices = parseParameters(listQuery, parametersOf(new URL(request.url).searchParams));
    const bytes = await bytesWithin((request.body ?? []) as AsyncIterable<Uint8Array>, MOST_LIST_BYTES);
    const table = await readUserTable(bytes, MOST_LIST_BYTES);
    return Response.json(read((store) => answerRateList(store, table, choices)));
  } catch (error) {
    return asResponse(errorReply(error));
  }
}
