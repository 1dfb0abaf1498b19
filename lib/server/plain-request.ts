import type { IncomingHttpHeaders, IncomingMessage } from "node:http";

/** Room for the longest list of cash flows in a URL, and again in the Referer header. */
export const MAX_HEADER_BYTES = 256 * 1024;

/** A request without its body, as plain data that can go to another thread. */
export interface PlainRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
}

export function plainRequest({ method = "GET", url = "/", headers }: IncomingMessage): PlainRequest {
  return { method, url, headers };
}
