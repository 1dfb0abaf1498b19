import type { z } from "zod";
import { asResponse, contentReply, errorReply } from "@/lib/api/http-reply";
import { parametersOf } from "@/lib/api/router";
import type { Content } from "@/lib/operations/operation";
import { parseParameters } from "@/lib/parameters/schemas";
import type { Snapshot } from "@/lib/store/reader";
import { read } from "./store";

/** A page's own download: its parameters checked, its refusals explained, and the API's caching. */
export function pageRoute<Schema extends z.ZodObject>(
  schema: Schema,
  bodyOf: (store: Snapshot, query: z.output<Schema>) => Content,
): (request: Request) => Promise<Response> {
  return async ({ url, headers }) => {
    try {
      const query = parseParameters(schema, parametersOf(new URL(url).searchParams));
      const [body, version] = read((store) => [bodyOf(store, query), store.version()] as const);
      // Accept-Encoding is left out: the server compresses all that the pages send, and would do so a second time.
      return asResponse(await contentReply({ "if-none-match": headers.get("if-none-match") }, body, version));
    } catch (error) {
      return asResponse(errorReply(error));
    }
  };
}
