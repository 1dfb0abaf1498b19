import type { RequestListener, Server } from "node:http";
import { messageOf } from "@/lib/core/refusal";
import { PACKAGE_ROOT } from "@/lib/runtime/installation";

interface NextOptions {
  readonly dev: boolean;
  /** In development, Next keeps a socket open to each page, to reload it. */
  readonly httpServer?: Server;
  readonly hostname?: string;
  readonly port?: number;
}

function canDecodePath(url: string): boolean {
  try {
    decodeURIComponent(url.split("?", 1).join());
    return true;
  } catch {
    return false;
  }
}

export async function startNext(options: NextOptions): Promise<RequestListener> {
  Object.assign(process.env, { NODE_ENV: options.dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  const { default: next } = await import("next");
  const app = next({ dir: PACKAGE_ROOT, webpack: true, ...options });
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
