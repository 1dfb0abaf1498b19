import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener, type Server, type ServerResponse } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { busyReply, errorReply, type HttpReply } from "@/lib/api/http-reply";
import { stateToken } from "@/lib/series/sources/status";
import type { Reader } from "@/lib/store/reader";
import { startNext } from "./next-app";
import { MAX_HEADER_BYTES, type PlainRequest, plainRequest } from "./plain-request";
import { newNonce, securityHeaders } from "./security-headers";
import { send } from "./send";
import { apiReply, isQuick, isTable } from "./serve-api";
import { isList, listServer } from "./serve-list";
import { pageServer } from "./serve-pages";
import { RequestThread } from "./thread";

export interface WebServer {
  readonly address: string;
  close(): Promise<void>;
}

interface WebServerOptions {
  port: number;
  host: string;
  dev: boolean;
  folder: string;
  reader: Reader;
  /** Asked before every request. */
  isStoreReplaced: () => boolean;
}

const GRACE_MS = 2000;
/** Longer than nginx's and most balancers' 60 s. A proxy that reuses a connection as we close it answers 502. */
const KEEP_ALIVE_MS = 75_000;

async function listen(server: Server, port: number, host: string): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const message =
      code === "EADDRINUSE"
        ? `Port ${port} is already in use: stop what uses it, or choose another with --port.`
        : `Cannot listen on ${host}, port ${port}: choose another with --host or --port.`;
    throw new Error(message, { cause: error });
  }
}

function replying(
  replyTo: (request: PlainRequest, isWanted: () => boolean) => HttpReply | Promise<HttpReply>,
): RequestListener {
  return (request, response) => {
    void Promise.resolve(replyTo(plainRequest(request), () => !response.destroyed))
      .catch(errorReply)
      .then((reply) => send(response, reply))
      .catch(() => response.destroy());
  };
}

function serveApi(reader: Reader): RequestListener {
  // V8 would give each 48 MB for new objects, which takes a busy server past 500 MB.
  const tables = new RequestThread("api-thread", { maxYoungGenerationSizeMb: 24 });
  const rest = new RequestThread("api-thread", { maxYoungGenerationSizeMb: 12 });
  return replying((request, isWanted) =>
    isQuick(request) ? apiReply(reader, request) : (isTable(request) ? tables : rest).dispatch(request, isWanted),
  );
}

async function servePages(reader: Reader): Promise<RequestListener> {
  const [thread, pages] = [new RequestThread("pages-thread"), pageServer(() => reader.read(stateToken))];
  const { status } = await thread.dispatch({ method: "GET", url: "/icon.svg", headers: {} }, () => true);
  if (status !== 200) throw new Error("The pages could not be loaded. Build them again with: npm run build");
  return replying((request, isWanted) => pages(request, (uncached) => thread.dispatch(uncached, isWanted)));
}

async function serveDevPages(httpServer: Server, hostname: string, port: number): Promise<RequestListener> {
  const next = await startNext({ dev: true, httpServer, hostname, port });
  return (request, response) => {
    const headers = securityHeaders(newNonce(), true);
    request.headers["content-security-policy"] = headers["content-security-policy"];
    next(request, response.setHeaders(new Headers(headers)));
  };
}

/** The thread that listens does only what is quick. Pages, tables and the rest of the API have a thread each, and lists a process. */
export async function startWebServer(options: WebServerOptions): Promise<WebServer> {
  const { host, dev, folder, reader, isStoreReplaced } = options;
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES, keepAliveTimeout: KEEP_ALIVE_MS });
  // The port first, so that one in use is reported before Next takes a second to load.
  const port = await listen(server, options.port, host);
  const [api, lists] = [serveApi(reader), listServer(folder)];
  const ready = dev ? serveDevPages(server, host, port) : servePages(reader);

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const pages = await ready;
    if (isStoreReplaced()) send(response, busyReply("The store was replaced, and the server is stopping.", 10));
    else if (isList(request)) await lists(request, response);
    else (request.url?.startsWith("/api/") ? api : pages)(request, response);
  }
  // A client that asks before it sends a body is told to go on only if its list is taken.
  for (const event of ["request", "checkContinue"] as const)
    server.on(event, (request: IncomingMessage, response: ServerResponse) => {
      handle(request, response).catch(() => response.destroy());
    });

  async function close(): Promise<void> {
    const graceTimer = setTimeout(() => server.closeAllConnections(), GRACE_MS);
    await new Promise((resolve) => server.close(resolve));
    clearTimeout(graceTimer);
  }

  await ready.catch(async (error: unknown) => {
    await close();
    throw error;
  });
  return { address: `http://${isIPv6(host) ? `[${host}]` : host}:${port}`, close };
}
