import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { Refusal } from "../refusal";
import type { Body, Problem } from "./operation";

export const CROSS_ORIGIN = { "access-control-allow-origin": "*", "access-control-expose-headers": "etag" } as const;

/** A browser asks again every time, and usually gets a 304. A shared cache in front may answer for ten seconds. */
const CACHE_CONTROL = "public, max-age=0, s-maxage=10";

/** Below one network packet, compressing costs more than it saves. */
const SMALLEST_COMPRESSED = 1400;

function acceptsGzip(request: Request): boolean {
  return /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(request.headers.get("accept-encoding") ?? "");
}

/** The tag also hashes the reply, since "stale" and a source's state change without the data. */
export function answerResponse(
  request: Request,
  { type, text, fileName }: Body,
  dataVersion: number,
  cacheControl = CACHE_CONTROL,
): Response {
  const tag = `"${dataVersion}-${createHash("sha1").update(text).digest("base64url").slice(0, 16)}"`;
  const headers: Record<string, string> = {
    ...CROSS_ORIGIN,
    etag: `W/${tag}`,
    "cache-control": cacheControl,
    vary: "accept-encoding",
  };
  if (request.headers.get("if-none-match")?.includes(tag)) return new Response(null, { status: 304, headers });

  headers["content-type"] = type;
  if (fileName) headers["content-disposition"] = `attachment; filename="${fileName.replace(/[^\w.-]/g, "_")}"`;
  const isCompressed = text.length >= SMALLEST_COMPRESSED && acceptsGzip(request);
  if (isCompressed) headers["content-encoding"] = "gzip";
  const bytes = isCompressed ? gzipSync(text, { level: 3 }) : Buffer.from(text);
  headers["content-length"] = String(bytes.length);
  return new Response(bytes, { headers });
}

function problemOf(error: unknown): Omit<Problem, "type"> {
  if (!(error instanceof Refusal)) {
    console.error(error);
    return {
      title: "Internal Server Error",
      status: 500,
      detail: "The request could not be answered. The server's log has the cause.",
    };
  }
  const kind = error.kind === "invalid" ? { title: "Bad Request", status: 400 } : { title: "Not Found", status: 404 };
  return { ...kind, detail: error.detail, parameter: error.field };
}

/** RFC 9457. Only a refusal's own words reach the client: never a stack or a path. */
export function problemResponse(error: unknown): Response {
  const problem: Problem = { type: "about:blank", ...problemOf(error) };
  const headers = { ...CROSS_ORIGIN, "content-type": "application/problem+json", "cache-control": "no-store" };
  return new Response(JSON.stringify(problem), { status: problem.status, headers });
}
