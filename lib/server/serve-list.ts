import { spawn } from "node:child_process";
import { once } from "node:events";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { join } from "node:path";
import pLimit from "p-limit";
import { z } from "zod";
import { errorReply } from "@/lib/api/http-reply";
import { parametersOf } from "@/lib/api/router";
import { bytesWithin } from "@/lib/files/user-file";
import { PACKAGE_ROOT } from "@/lib/installation";
import { MOST_LIST_BYTES } from "@/lib/rates/list/answer";
import type { Parameters } from "@/lib/text/typed";

const head = z.object({ status: z.number(), headers: z.record(z.string(), z.string()) });
/** Each may take some hundred megabytes. Further lists wait their turn. */
const inTurn = pLimit(2);

/** A process of its own keeps a long list from holding up other requests, and gives its memory back. */
async function answerInOwnProcess(parameters: Parameters, bytes: Uint8Array, response: ServerResponse): Promise<void> {
  if (response.destroyed) return;
  const child = spawn(process.execPath, [join(PACKAGE_ROOT, "dist", "list-process.js"), JSON.stringify(parameters)], {
    stdio: ["pipe", "pipe", "inherit"],
    windowsHide: true,
  });
  response.on("close", () => child.kill());
  child.stdin.on("error", () => undefined).end(bytes);
  let start = Buffer.alloc(0);
  child.stdout.on("data", function takeHead(piece: Buffer) {
    start = Buffer.concat([start, piece]);
    const end = start.indexOf("\n");
    if (end < 0) return;
    const { status, headers } = head.parse(JSON.parse(start.subarray(0, end).toString()));
    response.writeHead(status, headers).write(start.subarray(end + 1));
    child.stdout.off("data", takeHead).pipe(response, { end: false });
  });
  const [code] = (await once(child, "close")) as [number | null];
  if (code !== 0 && !child.killed) throw new Error(`The process that answers a list ended with ${code}.`);
  response.end();
}

async function serveList(request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    const parameters = parametersOf(new URL(request.url ?? "", "http://localhost").searchParams);
    const bytes = await bytesWithin(request.iterator({ destroyOnReturn: false }), MOST_LIST_BYTES);
    await inTurn(() => answerInOwnProcess(parameters, bytes, response));
  } catch (error) {
    const { status, headers, body } = errorReply(error);
    if (response.headersSent) response.destroy();
    else response.writeHead(status, headers).end(body);
    request.resume();
  }
}

/** A POST only because a list does not fit in a URL. It writes nothing. */
export function withLists(pages: RequestListener): RequestListener {
  return (request, response) => {
    if (request.method === "POST" && /^\/rate\/list(\?|$)/.test(request.url ?? "")) void serveList(request, response);
    else pages(request, response);
  };
}
