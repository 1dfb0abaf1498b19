import { LRUCache } from "lru-cache";
import type { HttpReply } from "@/lib/api/http-reply";
import { acceptsGzip, gzippedIfAccepted } from "./compress";
import type { PlainRequest } from "./plain-request";
import { contentSecurityPolicy, newNonce } from "./security-headers";

type Render = (request: PlainRequest) => Promise<HttpReply>;

/** A reply of Next's, and the nonce that it was rendered with, which no client's policy allows. */
interface Rendered extends HttpReply {
  readonly nonce: string;
}

const MAX_BYTES = 24_000_000;
const MAX_BYTES_PER_PAGE = 2_000_000;
/** The API reference names the address by which it was reached. */
const KEY_HEADERS = ["host", "x-forwarded-proto"];
/** Scripts are gzipped once and kept, so they are worth the slower, smaller form. */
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

async function renderWithNonce(render: Render, request: PlainRequest): Promise<Rendered> {
  const nonce = newNonce();
  // Next reads the nonce for its own inline scripts from the request.
  const headers = { ...request.headers, "content-security-policy": contentSecurityPolicy(nonce) };
  return { ...(await render({ ...request, headers })), nonce };
}

/** A nonce that is sent twice protects nothing, so each sending of a page has its own. */
function withFreshNonce({ nonce, ...page }: Rendered): HttpReply {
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
    return [stateToken(), ...KEY_HEADERS.map((name) => headers[name]), url].join("\n");
  } catch {
    return undefined; // The page will meet the same fault of the store, and explain it.
  }
}

/** Serves a page again while `stateToken` is unchanged. The token is read for every request, so no page outlives its data. */
export function pageServer(stateToken: () => string): (request: PlainRequest, render: Render) => Promise<HttpReply> {
  const [pages, assets] = [newCache<Rendered>(), newCache<HttpReply>()];

  async function page(request: PlainRequest, render: Render): Promise<HttpReply> {
    const key = keyOf(request, stateToken);
    const cached = key === undefined ? undefined : pages.get(key);
    const rendered = cached ?? (await renderWithNonce(render, request));
    if (!cached && key !== undefined && rendered.status === 200 && isDocument(rendered)) pages.set(key, rendered);
    const reply = await gzippedIfAccepted(request, withFreshNonce(rendered), GZIP_LEVELS.page);
    const status = `riskfree; ${cached ? "hit" : "fwd=miss"}`;
    return key === undefined ? reply : { ...reply, headers: { ...reply.headers, "cache-status": status } };
  }

  /** Kept here, so that a page's scripts do not wait behind other pages. */
  async function asset(request: PlainRequest, render: Render): Promise<HttpReply> {
    const key = `${acceptsGzip(request)} ${request.url}`;
    const reply = assets.get(key) ?? (await gzippedIfAccepted(request, await render(request), GZIP_LEVELS.asset));
    if (reply.status === 200) assets.set(key, reply);
    return reply;
  }

  return (request, render) =>
    request.method === "GET" && request.url.startsWith("/_next/static/") && request.headers.range === undefined
      ? asset(request, render)
      : page(request, render);
}
