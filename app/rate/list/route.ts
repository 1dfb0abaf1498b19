import { read } from "@/app/_server/store";
import { asResponse, errorReply } from "@/lib/api/http-reply";
import { parametersOf } from "@/lib/api/router";
import { bytesWithin, readUserTable } from "@/lib/files/user-file";
import { parseParameters } from "@/lib/parameters";
import { answerRateList, listQuery, MOST_LIST_BYTES } from "@/lib/rates/rate-list";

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
