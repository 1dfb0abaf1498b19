import { LRUCache } from "lru-cache";
import type { HttpReply } from "@/lib/api/http-reply";
import type { PlainRequest } from "./plain-request";
import { acceptsGzip, encodedFor } from "./compress";
import { contentSecurityPolicy, newNonce } from "./security-headers";

type Draw = (asked: PlainRequest) => Promise<HttpReply>;

/** A reply of Next's, and the nonce that it was drawn with, which no client's policy allows. */
interface Drawn extends HttpReply {
  readonly nonce: string;
}

const MAX_BYTES = 24_000_000;
const MAX_BYTES_PER_PAGE = 2_000_000;
/** The API reference names the address by which it was reached. */
const SHAPING_HEADERS = ["host", "x-forwarded-proto"];
/** Scripts are packed once and kept, so they are worth the slower, smaller form. */
const GZIP_LEVELS = { page: 1, asset: 6 } as const;

function newCache<T extends HttpReply>(): LRUCache<string, T> {
  return new LRUCache<string, T>({
    maxSize: MAX_BYTES,
    maxEntrySize: MAX_BYTES_PER_PAGE,
    sizeCalculation: ({ body }, key) => (body?.length ?? 0) + key.length + 2000,
  });
}

function isDocument({ headers }: HttpReply): boolean {
  return headers["content-type"]?.startsWith("text/html") ?? false;
}

async function drawWithNonce(draw: Draw, asked: PlainRequest): Promise<Drawn> {
  const nonce = newNonce();
  // Next reads the nonce for its own inline scripts from the request.
  const headers = { ...asked.headers, "content-security-policy": contentSecurityPolicy(nonce) };
  return { ...(await draw({ ...asked, headers })), nonce };
}

/** A nonce that is sent twice protects nothing, so each sending of a page has its own. */
function withFreshNonce({ nonce, ...page }: Drawn): HttpReply {
  if (!page.body || !isDocument(page)) return page;
  const [fresh, body] = [newNonce(), Buffer.from(page.body)];
  for (let at = body.indexOf(nonce); at >= 0; at = body.indexOf(nonce, at + 1)) body.write(fresh, at);
  const headers = Object.entries(page.headers).map(([name, value]) => [name, value.replaceAll(nonce, fresh)] as const);
  return {
    status: page.status,
    headers: { ...Object.fromEntries(headers), "content-security-policy": contentSecurityPolicy(fresh) },
    body,
  };
}

/** Whole documents only. The status page tells the time of the next run, which no token follows. */
function keyOf({ method, url, headers }: PlainRequest, stateToken: () => string): string | undefined {
  if (!["GET", "HEAD"].includes(method) || headers.rsc !== undefined || url.startsWith("/status")) return undefined;
  try {
    return [stateToken(), ...SHAPING_HEADERS.map((name) => headers[name]), url].join("\n");
  } catch {
    return undefined; // The page will meet the same fault of the store, and explain it.
  }
}

/** Serves a page again while `stateToken` is unchanged. The token is read for every request, so no page outlives its data. */
export function pageServer(stateToken: () => string): (asked: PlainRequest, draw: Draw) => Promise<HttpReply> {
  const [pages, assets] = [newCache<Drawn>(), newCache<HttpReply>()];

  async function page(asked: PlainRequest, draw: Draw): Promise<HttpReply> {
    const key = keyOf(asked, stateToken);
    const known = key === undefined ? undefined : pages.get(key);
    const drawn = known ?? (await drawWithNonce(draw, asked));
    if (!known && key !== undefined && drawn.status === 200 && isDocument(drawn)) pages.set(key, drawn);
    const reply = await encodedFor(asked, withFreshNonce(drawn), GZIP_LEVELS.page);
    const status = `riskfree; ${known ? "hit" : "fwd=miss"}`;
    return key === undefined ? reply : { ...reply, headers: { ...reply.headers, "cache-status": status } };
  }

  /** Kept here, so that a page's scripts do not wait behind other pages. */
  async function asset(asked: PlainRequest, draw: Draw): Promise<HttpReply> {
    const key = `${acceptsGzip(asked)} ${asked.url}`;
    const reply = assets.get(key) ?? (await encodedFor(asked, await draw(asked), GZIP_LEVELS.asset));
    if (reply.status === 200) assets.set(key, reply);
    return reply;
  }

  return (asked, draw) =>
    asked.method === "GET" && asked.url.startsWith("/_next/static/") && asked.headers.range === undefined
      ? asset(asked, draw)
      : page(asked, draw);
}
