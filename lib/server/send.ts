import type { ServerResponse } from "node:http";
import type { HttpReply } from "@/lib/api/http-reply";
import { newNonce, securityHeaders } from "./security-headers";

/** A client that takes or sends nothing for so long is dropped. Node may notice only after twice the time. */
export const STALL_MS = 20_000;
/** The system takes a reply of this size whole, whether or not the client reads it. */
const SMALL_BYTES = 16_000;

export function sendHead(response: ServerResponse, { status, headers }: HttpReply): ServerResponse {
  return response.writeHead(status, { ...securityHeaders(newNonce()), ...headers });
}

export function send(response: ServerResponse, reply: HttpReply): void {
  if ((reply.body?.length ?? 0) > SMALL_BYTES) response.setTimeout(STALL_MS);
  sendHead(response, reply).end(reply.body);
}
