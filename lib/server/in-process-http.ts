import { once } from "node:events";
import { createServer, type IncomingMessage, request, type RequestListener } from "node:http";
import { type Duplex, duplexPair } from "node:stream";
import type { HttpReply } from "@/lib/api/http-reply";
import { bytesWithin } from "@/lib/files/user-file";
import { MAX_HEADER_BYTES, type PlainRequest } from "./plain-request";

/** These describe a connection or a body on it, and each hop has its own. */
const HOP_BY_HOP = ["connection", "keep-alive", "transfer-encoding", "content-length", "expect", "upgrade", "date"];

function endToEndHeaders(headers: PlainRequest["headers"]): Record<string, string> {
  const kept = Object.entries(headers).filter(([name]) => !HOP_BY_HOP.includes(name));
  return Object.fromEntries(kept.map(([name, value]) => [name, String(value)]));
}

/** Next answers only through Node's HTTP objects. This gives it a connection that needs no port, and gathers its reply. */
export function callInProcess(handle: RequestListener): (plain: PlainRequest) => Promise<HttpReply> {
  const server = createServer({ maxHeaderSize: 2 * MAX_HEADER_BYTES, requireHostHeader: false }, handle);
  function createConnection(): Duplex {
    const [ours, theirs] = duplexPair();
    server.emit("connection", theirs);
    theirs.on("close", () => ours.end());
    ours.on("close", () => theirs.end());
    return ours;
  }
  return async ({ method, url, headers }) => {
    // A HEAD is told the length of the body that it would have got.
    const options = { method: method === "HEAD" ? "GET" : method, path: url, headers: endToEndHeaders(headers) };
    const sent = request({ ...options, createConnection, maxHeaderSize: 2 * MAX_HEADER_BYTES }).end();
    const [reply] = (await once(sent, "response")) as [IncomingMessage];
    const body = new Uint8Array(await bytesWithin(reply, Infinity));
    return { status: reply.statusCode ?? 500, headers: endToEndHeaders(reply.headers), body };
  };
}
