import type { RequestListener, ServerResponse } from "node:http";
import { gzip } from "node:zlib";
import { ACCEPTS_GZIP } from "@/lib/api/http-reply";

const SMALLEST = 1400;
/** A page fits in one, so the thread pool is visited once. */
const CHUNK_BYTES = 48 * 1024;
const TEXT = /^text\/|json|javascript|xml/;

/** Holds back a text's pieces, and sends them as one. No page streams, so none is the later for it. */
function gather(response: ServerResponse, level: number): void {
  const [writeHead, write, end] = [
    response.writeHead.bind(response),
    response.write.bind(response),
    response.end.bind(response),
  ];
  const pieces: Uint8Array[] = [];
  function take(parts: readonly unknown[]): void {
    const [piece] = parts;
    if (typeof piece === "string" || piece instanceof Uint8Array) pieces.push(Buffer.from(piece));
    const done = parts.find((part) => typeof part === "function") as (() => void) | undefined;
    if (done) process.nextTick(done);
  }
  function send(body: Buffer, encoding?: string): void {
    Object.assign(response, { writeHead, write, end });
    if (encoding) response.setHeader("content-encoding", encoding);
    if (body.length > 0) response.removeHeader("transfer-encoding");
    if (body.length > 0) response.setHeader("content-length", body.length);
    response.appendHeader("vary", "accept-encoding");
    end(body);
  }
  let hasEnded = false;
  Object.assign(response, {
    flushHeaders: (): void => undefined,
    writeHead(status: number, ...rest: unknown[]): ServerResponse {
      const headers = (rest.find((part) => typeof part === "object") ?? {}) as Record<string, string>;
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
      response.statusCode = status;
      return response;
    },
    write: (...parts: unknown[]): boolean => (take(parts), true),
    end(...parts: unknown[]): ServerResponse {
      take(parts);
      if (hasEnded) return response;
      hasEnded = true;
      const body = Buffer.concat(pieces.splice(0));
      const isText = TEXT.test(String(response.getHeader("content-type")));
      if (body.length < SMALLEST || response.statusCode === 206 || !isText) send(body);
      // In Node's thread pool, while the next page is drawn.
      else
        gzip(body, { level, chunkSize: CHUNK_BYTES }, (error, packed) => (error ? send(body) : send(packed, "gzip")));
      return response;
    },
  });
}

/** Scripts are fetched once and kept, so they are worth the slower, smaller form. */
export function withCompression(handle: RequestListener): RequestListener {
  return (request, response) => {
    if (ACCEPTS_GZIP.test(request.headers["accept-encoding"] ?? ""))
      gather(response, request.url?.startsWith("/_next/") ? 6 : 1);
    handle(request, response);
  };
}
