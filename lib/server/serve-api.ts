import { contentReply, CROSS_ORIGIN, errorReply, type HttpReply, problemReply } from "@/lib/api/http-reply";
import { route } from "@/lib/api/router";
import type { Reader } from "@/lib/store/reader";
import type { PlainRequest } from "./plain-request";

/** These tell of this very process, so no cache may answer for it. */
const UNCACHED = ["/api/health", "/api/v1/status"];

const PREFLIGHT: HttpReply = {
  status: 204,
  headers: {
    ...CROSS_ORIGIN,
    "access-control-allow-methods": "GET",
    "access-control-allow-headers": "*",
    "access-control-max-age": "86400",
  },
};

const ONLY_GET = problemReply(
  { title: "Method Not Allowed", status: 405, detail: "The API only reads. Use GET." },
  { allow: "GET, HEAD, OPTIONS" },
);

/** A feed's links must be whole addresses, and only the request says how this server is reached. */
function originOf({ host = "", "x-forwarded-proto": scheme }: PlainRequest["headers"]): string {
  const origin = `${scheme === "https" ? "https" : "http"}://${host}`;
  return /^[\w.:[\]-]+$/.test(host) && URL.canParse(origin) ? origin : "http://localhost";
}

/** These read a day or two, and take less time than the way to another thread and back. */
export function isQuick({ url }: PlainRequest): boolean {
  return /^\/api\/(health|v1\/(rate|curve|status))(\?|$)/.test(url);
}

/** A hundred series can take seconds, for which no other question should wait. */
export function isTable({ url }: PlainRequest): boolean {
  return /^\/api\/v1\/table(\?|$)/.test(url);
}

/** Apart from Next, whose own work on a request is more than a rate takes in all. */
export function apiReply(reader: Reader, { method, url: path, headers }: PlainRequest): HttpReply | Promise<HttpReply> {
  if (method === "OPTIONS") return PREFLIGHT;
  if (method !== "GET" && method !== "HEAD") return ONLY_GET;
  try {
    const url = new URL(path, originOf(headers));
    const { body, version } = reader.read((store) => ({ body: route(store, url), version: store.version() }));
    return contentReply(headers, body, version, UNCACHED.includes(url.pathname) ? "no-cache" : undefined);
  } catch (error) {
    return errorReply(error);
  }
}
