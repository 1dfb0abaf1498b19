import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { PACKAGE_ROOT } from "@/lib/installation";
import { messageOf } from "@/lib/refusal";
import { stateToken } from "@/lib/series/sources/status";
import type { Reader } from "@/lib/store/reader";
import { withCompression } from "./compress";
import { inTurn } from "./in-turn";
import { withPageCache } from "./page-cache";
import { withSecurityHeaders } from "./security-headers";
import { withApi } from "./serve-api";
import { withLists } from "./serve-list";

export interface WebServer {
  readonly address: string;
  close(): Promise<void>;
}

interface WebServerOptions {
  port: number;
  host: string;
  dev: boolean;
  reader: Reader;
}

/** Room for the longest list of cash flows in a URL, and again in the Referer header. */
const MOST_HEADER_BYTES = 256 * 1024;
const GRACE_MS = 2000;

async function listen(server: Server, port: number, host: string): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const sentence =
      code === "EADDRINUSE"
        ? `Port ${port} is already in use: stop what uses it, or choose another with --port.`
        : `Cannot listen on ${host}, port ${port}: choose another with --host or --port.`;
    throw new Error(sentence, { cause: error });
  }
}

function canDecodePath(url: string): boolean {
  try {
    decodeURIComponent(url.split("?", 1).join());
    return true;
  } catch {
    return false;
  }
}

async function startNext(server: Server, port: number, { host, dev }: WebServerOptions): Promise<RequestListener> {
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  const { default: next } = await import("next");
  // Next reports its progress on standard output, which is for results. Its `quiet` option would hide errors too.
  if (!dev) console.log = (): void => undefined;
  const app = next({ dir: PACKAGE_ROOT, dev, webpack: true, hostname: host, port, httpServer: server });
  await app.prepare();
  const handle = app.getRequestHandler();
  return (request, response) => {
    // Browsers ask for it where no page names an icon. A rewrite in Next's settings would slow every request.
    if (request.url === "/favicon.ico") request.url = "/icon.svg";
    // Next fails on a path that it cannot decode. No page has such a name.
    if (!canDecodePath(request.url ?? "")) request.url = "/no-such-page";
    handle(request, response).catch((error: unknown) => {
      console.error(`A request failed: ${messageOf(error)}`);
      response.destroy();
    });
  };
}

export async function startWebServer(options: WebServerOptions): Promise<WebServer> {
  const { host, dev, reader } = options;
  const server = createServer({ maxHeaderSize: MOST_HEADER_BYTES });
  // The port first, so that one in use is reported before Next takes a second to load.
  const port = await listen(server, options.port, host);
  const ready = startNext(server, port, options).then((next) => {
    const secured = withSecurityHeaders(withApi(withLists(dev ? next : inTurn(withCompression(next))), reader), dev);
    return dev ? secured : withPageCache(secured, () => reader.read(stateToken));
  });
  server.on(
    "request",
    (request, response) => void ready.then((handle) => handle(request, response)).catch(() => response.destroy()),
  );

  async function close(): Promise<void> {
    const impatience = setTimeout(() => server.closeAllConnections(), GRACE_MS);
    await new Promise((resolve) => server.close(resolve));
    clearTimeout(impatience);
  }

  await ready.catch(async (error: unknown) => {
    await close();
    throw error;
  });
  return { address: `http://${isIPv6(host) ? `[${host}]` : host}:${port}`, close };
}
