import { setTimeout as sleep } from "node:timers/promises";
import pLimit, { type LimitFunction } from "p-limit";
import { z } from "zod";
import { VERSION } from "../installation";
import type { Settings } from "../settings";
import { type PublisherRequest, type Reply, SourceFailure } from "./source";

export const REQUESTS_PER_HOST = 4;
export const MOST_ATTEMPTS = 3;
const MOST_BYTES = 50_000_000;
const MOST_REDIRECTS = 3;
const FIRST_BACK_OFF_MS = 250;
const LONGEST_WAIT_MS = 60_000;
const USER_AGENT = `riskfree/${VERSION} (self-hosted interest rate dashboard)`;

const NO_CONNECTION = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ENETUNREACH|EHOSTUNREACH|UND_ERR_CONNECT_TIMEOUT)$/;
const networkError = z.object({ cause: z.object({ code: z.string() }) });

class Retryable extends SourceFailure {
  waitMs = 0;
}

/** No connection could be made at all, so other requests to the host are pointless. */
export class HostDown extends Retryable {}

export interface HttpClient {
  /** `onSent` is called for each attempt that reached the host, since those count against a quota. */
  fetch(request: PublisherRequest, onSent: () => void): Promise<Reply>;
}

function retryAfterMs(header: string | null): number {
  if (header === null) return 0;
  return (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}

function statusFailure({ status, headers }: Response): SourceFailure {
  if (status === 404 || status === 410)
    return new SourceFailure("missing", `The address was not found (HTTP ${status}).`);
  if (status !== 429 && status < 500) return new SourceFailure("failed", `The request was refused (HTTP ${status}).`);
  const failure = new Retryable(
    "failed",
    `The server ${status === 429 ? "asked for fewer requests" : "reported an error"} (HTTP ${status}).`,
  );
  failure.waitMs = retryAfterMs(headers.get("retry-after"));
  return failure;
}

async function readReply(response: Response): Promise<Reply> {
  const isJson404 = response.status === 404 && response.headers.get("content-type")?.includes("json");
  if (response.status !== 200 && !isJson404) {
    await response.body?.cancel();
    throw statusFailure(response);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new SourceFailure("failed", `The reply is over the limit of ${MOST_BYTES / 1e6} MB.`);
    chunks.push(chunk);
  }
  return { status: response.status, bytes: Buffer.concat(chunks) };
}

export function createHttpClient(
  { mirror, timeoutMs }: Pick<Settings, "mirror" | "timeoutMs">,
  stop?: AbortSignal,
): HttpClient {
  const queues = new Map<string, LimitFunction>();

  // Redirects are followed by hand, and only within the host, so that nothing else is ever contacted.
  async function follow(url: URL, init: RequestInit, redirectsLeft: number): Promise<Response> {
    const response = await fetch(mirror ? `${mirror}/${url.host}${url.pathname}${url.search}` : url, {
      ...init,
      redirect: "manual",
    });
    const location = response.headers.get("location");
    if (response.status < 300 || response.status > 399 || location === null) return response;
    await response.body?.cancel();
    const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
    if (next?.origin !== url.origin || redirectsLeft === 0)
      throw new SourceFailure("missing", "The address now redirects elsewhere.");
    return follow(next, init, redirectsLeft - 1);
  }

  async function attempt({ url, json }: PublisherRequest): Promise<Reply> {
    const timeout = AbortSignal.timeout(timeoutMs);
    const signal = stop ? AbortSignal.any([timeout, stop]) : timeout;
    const headers = { "user-agent": USER_AGENT };
    const post =
      json === undefined
        ? {}
        : { method: "POST", body: JSON.stringify(json), headers: { ...headers, "content-type": "application/json" } };
    try {
      return await readReply(await follow(new URL(url), { signal, headers, ...post }, MOST_REDIRECTS));
    } catch (error) {
      stop?.throwIfAborted();
      if (error instanceof SourceFailure) throw error;
      if (timeout.aborted) throw new Retryable("unreachable", `No answer came within ${timeoutMs / 1000} s.`);
      const code = networkError.safeParse(error).data?.cause.code ?? "";
      if (/CERT|TLS|SSL/.test(code))
        throw new HostDown("unreachable", `The server's certificate could not be verified (${code}).`);
      if (NO_CONNECTION.test(code) || code === "")
        throw new HostDown("unreachable", "The server could not be reached.");
      throw new Retryable("unreachable", "The connection was broken off.");
    }
  }

  async function withRetries(request: PublisherRequest, onSent: () => void): Promise<Reply> {
    for (let tries = 1; ; tries++) {
      try {
        const reply = await attempt(request);
        onSent();
        return reply;
      } catch (error) {
        if (!(error instanceof HostDown)) onSent();
        if (!(error instanceof Retryable) || tries === MOST_ATTEMPTS || error.waitMs > LONGEST_WAIT_MS) throw error;
        await sleep(Math.max(error.waitMs, FIRST_BACK_OFF_MS * 2 ** (tries - 1)), undefined, { signal: stop });
      }
    }
  }

  return {
    fetch(request, onSent) {
      const { host } = new URL(request.url);
      const queue = queues.get(host) ?? pLimit(REQUESTS_PER_HOST);
      queues.set(host, queue);
      return queue(withRetries, request, onSent);
    },
  };
}
