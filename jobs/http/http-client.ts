import pLimit from "p-limit";
import { fetch, type RequestInit, type Response } from "undici";
import { memoize } from "@/lib/core/memoize";
import { quoted } from "@/lib/core/refusal";
import { SourceFailure } from "@/lib/publishers/failure";
import type { PublisherRequest, Reply } from "@/lib/publishers/feed";
import { VERSION } from "@/lib/runtime/installation";
import { createDispatcher, type NetworkSettings } from "./dispatcher";
import { networkFailure } from "./network-failure";
import { type LowestSpeed, startWatchdog, type Watchdog } from "./watchdog";

export const REQUESTS_PER_HOST = 4;
const MAX_BYTES = 50_000_000;
const MAX_REDIRECTS = 3;
/** About 2 kbit/s, so that a sync's twenty downloads can share a line of 64. */
const LOWEST_SPEED: LowestSpeed = { bytes: 500_000, periodMs: 30 * 60_000 };
/** It holds no address, because the Treasury is reported to slow a User-Agent that does. */
const USER_AGENT = `riskfree/${VERSION} (self-hosted interest rate dashboard)`;

export interface HttpClient {
  /** One attempt. It gives a reply of any status, or throws a `SourceFailure`. */
  fetch(request: PublisherRequest): Promise<Reply>;
  close(): Promise<void>;
}

function initOf({ json, headers: own }: PublisherRequest): RequestInit {
  const headers = { "user-agent": USER_AGENT, ...own };
  if (json === undefined) return { headers };
  return { method: "POST", body: JSON.stringify(json), headers: { ...headers, "content-type": "application/json" } };
}

async function readReply({ status, headers, body }: Response, watchdog: Watchdog): Promise<Reply> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  watchdog.received(0);
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    watchdog.received(chunk.length);
    size += chunk.length;
    if (size > MAX_BYTES)
      throw new SourceFailure("failed", "narrow", `The reply is over the limit of ${MAX_BYTES / 1e6} MB.`);
    chunks.push(chunk);
  }
  return { status, headers, bytes: Buffer.concat(chunks) };
}

function refusedRedirect(target: string, why: string): SourceFailure {
  const shown = quoted(target.replace(/\/\/[^/]*@/, "//"), 200);
  return new SourceFailure("missing", "skip", `The address now redirects elsewhere, to ${shown}. ${why}`);
}

export function createHttpClient(
  settings: NetworkSettings,
  stop?: AbortSignal,
  lowestSpeed = LOWEST_SPEED,
): HttpClient {
  const { mirror, timeoutMs } = settings;
  const dispatcher = createDispatcher(settings);
  const queueFor = memoize(() => pLimit(REQUESTS_PER_HOST));

  // Redirects are followed by hand, and only within the host, so that nothing else is ever contacted.
  async function follow(url: URL, init: RequestInit, redirectsLeft: number): Promise<Response> {
    const address = mirror ? `${mirror}/${url.host}${url.pathname}${url.search}` : url;
    const response = await fetch(address, { ...init, dispatcher, redirect: "manual" });
    const location = response.headers.get("location");
    if (response.status < 300 || response.status > 399 || location === null) return response;
    await response.body?.cancel();
    const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
    if (next?.origin !== url.origin) throw refusedRedirect(location, "Only the publisher's own host is followed.");
    if (redirectsLeft === 0) throw refusedRedirect(next.href, `At most ${MAX_REDIRECTS} redirects are followed.`);
    return follow(next, init, redirectsLeft - 1);
  }

  async function attempt(request: PublisherRequest): Promise<Reply> {
    const watchdog = startWatchdog(timeoutMs, lowestSpeed);
    const signal = stop ? AbortSignal.any([watchdog.signal, stop]) : watchdog.signal;
    try {
      const response = await follow(new URL(request.url), { ...initOf(request), signal }, MAX_REDIRECTS);
      return await readReply(response, watchdog);
    } catch (error) {
      signal.throwIfAborted();
      throw error instanceof SourceFailure ? error : networkFailure(error, settings);
    } finally {
      watchdog.stop();
    }
  }

  return {
    fetch: (request) => queueFor(new URL(request.url).host)(attempt, request),
    close: () => dispatcher.destroy(),
  };
}
