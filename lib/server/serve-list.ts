import { spawn } from "node:child_process";
import { once } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import pLimit from "p-limit";
import { z } from "zod";
import { busyReply, errorReply } from "@/lib/api/http-reply";
import { parametersOf } from "@/lib/api/router";
import { calculatorNamed } from "@/lib/calculators/registry";
import { sum } from "@/lib/core/arrays";
import { bytesWithin, overLimit } from "@/lib/files/user-file";
import { CALCULATOR_OVER_LIST } from "@/lib/operations/calculator-list";
import { RATE_LIST } from "@/lib/operations/rate-list";
import type { TextParameters } from "@/lib/parameters/text";
import { MAX_LIST_BYTES } from "@/lib/files/list/answered";
import { PACKAGE_ROOT } from "@/lib/runtime/installation";
import { send, sendHead, STALL_MS } from "./send";

const head = z.object({ status: z.number(), headers: z.record(z.string(), z.string()) });

/** Each may take some hundred megabytes while it is answered. */
const CONCURRENCY = 2;
/** Of all that are being uploaded, waiting, answered or downloaded. */
const MAX_PENDING = { lists: 16, bytes: 200_000_000 } as const;
const RETRY_AFTER_SECONDS = 10;

const LIST_PATH = /^\/(?:rate|api\/v1\/calculators\/([\w-]+))\/list(?:\?|$)/;

/** A POST only because a list does not fit in a URL. It writes nothing. */
export function isList({ method, url = "" }: IncomingMessage): boolean {
  return method === "POST" && LIST_PATH.test(url);
}

/**
 * A process of its own keeps a long list from holding up other requests, and gives its memory back. Its output is taken
 * as fast as it comes, so that its turn ends with its work, however slowly the client reads.
 */
async function answerInOwnProcess(
  folder: string,
  question: { operation: string; parameters: TextParameters },
  bytes: Uint8Array,
  response: ServerResponse,
): Promise<void> {
  if (response.destroyed) return;
  const args = [join(PACKAGE_ROOT, "dist", "list-process.js"), JSON.stringify(question), String(process.pid)];
  const child = spawn(process.execPath, args, {
    env: { ...process.env, RISKFREE_DATA: folder },
    stdio: ["pipe", "pipe", "inherit"],
    windowsHide: true,
  });
  response.on("close", () => child.kill());
  child.stdin.on("error", () => undefined).end(bytes);
  let start = Buffer.alloc(0);
  child.stdout.on("data", (piece: Buffer) => {
    if (response.headersSent) return void response.write(piece);
    start = Buffer.concat([start, piece]);
    const end = start.indexOf("\n");
    if (end < 0) return;
    sendHead(response, head.parse(JSON.parse(start.subarray(0, end).toString()))).write(start.subarray(end + 1));
  });
  const [code] = (await once(child, "close")) as [number | null];
  if (code !== 0 && !child.killed) throw new Error(`The process that answers a list ended with ${code}.`);
}

export function listServer(
  folder: string,
  stallMs = STALL_MS,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const queue = pLimit(CONCURRENCY);
  const uploadSizes = new Map<ServerResponse, number>();

  function hasRoomFor(bytes: number): boolean {
    const pendingBytes = sum([...uploadSizes].map(([response, size]) => size + response.writableLength));
    return uploadSizes.size < MAX_PENDING.lists && pendingBytes + bytes <= MAX_PENDING.bytes;
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { url = "" } = request;
    const [search, id] = [new URL(url, "http://localhost").searchParams, LIST_PATH.exec(url)?.[1]];
    if (id) search.append("id", calculatorNamed(id).name);
    const question = { operation: id ? CALCULATOR_OVER_LIST.name : RATE_LIST.name, parameters: parametersOf(search) };
    const size = Number(request.headers["content-length"] ?? MAX_LIST_BYTES);
    if (size > MAX_LIST_BYTES) throw overLimit(MAX_LIST_BYTES);
    if (!hasRoomFor(size))
      return send(response, busyReply("The server is busy with other lists.", RETRY_AFTER_SECONDS));
    uploadSizes.set(response, size);
    response.on("close", () => uploadSizes.delete(response));

    if (request.headers.expect) response.writeContinue();
    // The client is timed only while it is the client that is waited for.
    response.setTimeout(stallMs);
    const bytes = await bytesWithin(request.iterator({ destroyOnReturn: false }), MAX_LIST_BYTES);
    response.setTimeout(0);
    if (uploadSizes.has(response)) uploadSizes.set(response, bytes.length);
    await queue(() => answerInOwnProcess(folder, question, bytes, response));
    response.setTimeout(stallMs).end();
  }

  return async (request, response) => {
    try {
      await answer(request, response);
    } catch (error) {
      if (request.socket.destroyed) return;
      const reply = errorReply(error);
      if (response.headersSent) response.destroy();
      else send(response, reply);
    } finally {
      // What is left of an upload is thrown away, since a client that is cut off while sending never sees the reply.
      request.resume();
    }
  };
}
