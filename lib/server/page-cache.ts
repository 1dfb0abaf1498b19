import type { IncomingMessage, OutgoingHttpHeaders, RequestListener, ServerResponse } from "node:http";
import { LRUCache } from "lru-cache";

interface Page {
  readonly headers: OutgoingHttpHeaders;
  readonly body: Buffer;
}

const MOST_BYTES = 24_000_000;
const MOST_BYTES_PER_PAGE = 2_000_000;
/** The API reference names the address by which it was reached. */
const SHAPING_HEADERS = ["accept-encoding", "host", "x-forwarded-proto"];

/** Whole documents only. The status page tells the time of the next run, which no token follows. */
function isCacheable({ method, url = "", headers }: IncomingMessage): boolean {
  return method === "GET" && headers.rsc === undefined && !/^\/(api\/|_next\/|status)/.test(url);
}

/** Calls back with the bytes as they went out, which is after they were compressed. */
function record(response: ServerResponse, done: (body: Buffer) => void): void {
  const chunks: Uint8Array[] = [];
  for (const method of ["write", "end"] as const) {
    const send = response[method].bind(response) as (...parts: unknown[]) => never;
    response[method] = (...parts: unknown[]): never => {
      const [chunk] = parts;
      if (typeof chunk === "string" || chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk));
      return send(...parts);
    };
  }
  response.on("finish", () => done(Buffer.concat(chunks)));
}

/** Serves a page again while `stateToken` is unchanged. The token is read for every request, so no page outlives its data. */
export function withPageCache(handle: RequestListener, stateToken: () => string): RequestListener {
  const pages = new LRUCache<string, Page>({
    maxSize: MOST_BYTES,
    maxEntrySize: MOST_BYTES_PER_PAGE,
    sizeCalculation: ({ body }, key) => body.length + key.length + 2000,
  });

  function keyOf(request: IncomingMessage): string | undefined {
    try {
      if (!isCacheable(request)) return undefined;
      return [stateToken(), ...SHAPING_HEADERS.map((name) => request.headers[name]), request.url].join("\n");
    } catch {
      return undefined; // The page will meet the same fault of the store, and explain it.
    }
  }

  return (request, response) => {
    const key = keyOf(request);
    if (key === undefined) return handle(request, response);
    const page = pages.get(key);
    if (page) return void response.writeHead(200, page.headers).end(page.body);
    record(response, (body) => {
      const headers = response.getHeaders();
      if (response.statusCode === 200 && String(headers["content-type"]).startsWith("text/html"))
        pages.set(key, { headers, body });
    });
    handle(request, response);
  };
}
