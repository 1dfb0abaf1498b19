import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { ACCEPTS_GZIP, type HttpReply, MIN_COMPRESSED } from "@/lib/api/http-reply";
import type { PlainRequest } from "./plain-request";

/** A page fits in one, so the thread pool is visited once. */
const CHUNK_BYTES = 48 * 1024;
const TEXT = /^text\/|json|javascript|xml/;
const gzipInPool = promisify(gzip);

export function acceptsGzip({ headers }: PlainRequest): boolean {
  return ACCEPTS_GZIP.test(headers["accept-encoding"] ?? "");
}

/** A text as the client can take it, with its length. */
export async function gzippedIfAccepted(request: PlainRequest, reply: HttpReply, level: number): Promise<HttpReply> {
  const { status, headers, body } = reply;
  if (!body || status === 204 || status === 304) return reply;
  const isWorthIt = body.length >= MIN_COMPRESSED && status !== 206 && TEXT.test(headers["content-type"] ?? "");
  const gzipped = isWorthIt && acceptsGzip(request) && (await gzipInPool(body, { level, chunkSize: CHUNK_BYTES }));
  return {
    status,
    headers: {
      ...headers,
      ...(isWorthIt && { vary: [headers.vary ?? [], "accept-encoding"].flat().join(", ") }),
      ...(gzipped && { "content-encoding": "gzip" }),
      "content-length": String((gzipped || body).length),
    },
    body: gzipped || body,
  };
}
