import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { z } from "zod";
import { Refusal } from "@/lib/core/refusal";
import { writeWorkbook } from "@/lib/files/workbook/write";
import type { Content } from "@/lib/operations/operation";
import { describeWarning, type Warning } from "@/lib/warnings/warning";

export const problemDetails = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string().describe("The cause, in plain words."),
  parameter: z.string().optional(),
  code: z
    .string()
    .optional()
    .describe("Why a question was refused: invalid, unavailable, overdue, or a narrower cause."),
});
export type Problem = z.infer<typeof problemDetails>;

/** Plain data, which Node's server sends as it is and a Next route wraps in a `Response`. */
export interface HttpReply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: Uint8Array<ArrayBuffer>;
}

export type RequestHeaders = Readonly<Partial<Record<"accept-encoding" | "if-none-match", string | null>>>;

export const CROSS_ORIGIN = {
  "access-control-allow-origin": "*",
  "access-control-expose-headers": "etag, riskfree-warning",
} as const;

/** A browser asks again every time, and usually gets a 304. A shared cache in front may answer for ten seconds. */
const CACHE_CONTROL = "public, max-age=0, s-maxage=10";
/** Below one network packet, compressing costs more than it saves. */
export const MIN_COMPRESSED = 1400;
const MAX_WARNING_LENGTH = 1000;
export const ACCEPTS_GZIP = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/;

function withBody(status: number, headers: HttpReply["headers"], body: Uint8Array<ArrayBuffer>): HttpReply {
  return { status, headers: { ...headers, "content-length": String(body.length) }, body };
}

/** Proxies refuse long headers, and allow only ASCII in them. */
function warningHeader(warnings: readonly Warning[]): string {
  return warnings
    .map(describeWarning)
    .join(" ")
    .replaceAll("−", "-")
    .replace(/[^ -~]/g, "?")
    .slice(0, MAX_WARNING_LENGTH);
}

export function contentHeaders({ type, fileName }: Content): Record<string, string> {
  const disposition = fileName && `attachment; filename="${fileName.replace(/[^\w.-]/g, "_")}"`;
  return { "content-type": type, ...(disposition && { "content-disposition": disposition }) };
}

/** The tag also hashes the reply, since "stale" and a source's state change without the data. */
function answerReply(
  asked: RequestHeaders,
  content: Content,
  dataVersion: number,
  cacheControl = CACHE_CONTROL,
): HttpReply {
  const { text, warnings = [] } = content;
  const tag = `"${dataVersion}-${createHash("sha1").update(text).digest("base64url").slice(0, 16)}"`;
  const headers: Record<string, string> = {
    ...CROSS_ORIGIN,
    etag: `W/${tag}`,
    "cache-control": cacheControl,
    vary: "accept-encoding",
  };
  if (warnings.length > 0) headers["riskfree-warning"] = warningHeader(warnings);
  if (asked["if-none-match"]?.includes(tag)) return { status: 304, headers };

  Object.assign(headers, contentHeaders(content));
  const isCompressed = text.length >= MIN_COMPRESSED && ACCEPTS_GZIP.test(asked["accept-encoding"] ?? "");
  if (isCompressed) headers["content-encoding"] = "gzip";
  return withBody(200, headers, isCompressed ? gzipSync(text, { level: 2 }) : Buffer.from(text));
}

const STATUSES = {
  invalid: { title: "Bad Request", status: 400 },
  unavailable: { title: "Not Found", status: 404 },
  overdue: { title: "Service Unavailable", status: 503 },
} as const;

function problemOf(error: unknown): Omit<Problem, "type"> {
  if (!(error instanceof Refusal)) {
    console.error(error);
    return {
      title: "Internal Server Error",
      status: 500,
      detail: "The request could not be answered. The server's log has the cause.",
    };
  }
  return { ...STATUSES[error.kind], detail: error.detail, parameter: error.field, code: error.code ?? error.kind };
}

/** RFC 9457. */
export function problemReply(problem: Omit<Problem, "type">, extra: HttpReply["headers"] = {}): HttpReply {
  const headers = {
    ...CROSS_ORIGIN,
    ...extra,
    "content-type": "application/problem+json",
    "cache-control": "no-store",
  };
  return withBody(problem.status, headers, Buffer.from(JSON.stringify({ type: "about:blank", ...problem })));
}

export function busyReply(cause: string, retryAfterSeconds: number): HttpReply {
  return problemReply(
    { ...STATUSES.overdue, detail: `${cause} Try again in ${retryAfterSeconds} seconds.` },
    { "retry-after": String(retryAfterSeconds) },
  );
}

/** Only a refusal's own words reach the client: never a stack or a path. */
export function errorReply(error: unknown): HttpReply {
  return problemReply(problemOf(error));
}

export function asResponse({ body, ...init }: HttpReply): Response {
  return new Response(body, init);
}

async function workbookReply(asked: RequestHeaders, body: Content, dataVersion: number): Promise<HttpReply> {
  const reply = answerReply({ "if-none-match": asked["if-none-match"] }, body, dataVersion);
  return reply.status === 200
    ? withBody(200, reply.headers, new Uint8Array(await writeWorkbook(body.sheets ?? [])))
    : reply;
}

/** Only a workbook has to be waited for. */
export function contentReply(
  asked: RequestHeaders,
  content: Content,
  dataVersion: number,
  cacheControl?: string,
): HttpReply | Promise<HttpReply> {
  return content.sheets
    ? workbookReply(asked, content, dataVersion).catch(errorReply)
    : answerReply(asked, content, dataVersion, cacheControl);
}
