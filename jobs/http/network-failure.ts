import { z } from "zod";
import { NoConnection, SourceFailure } from "@/lib/publishers/failure";
import type { Settings } from "@/lib/settings/environment";

const link = z.object({ code: z.unknown().optional(), message: z.string(), cause: z.unknown().optional() });

/** An error's code and words, and those of each cause under it. */
function causesOf(error: unknown): string {
  const { data } = link.safeParse(error);
  return data ? `${typeof data.code === "string" ? data.code : ""} ${data.message} ${causesOf(data.cause)}` : "";
}

const UNKNOWN_ISSUER = /UNABLE_TO_(VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT\w*)|\w*SELF_SIGNED_CERT\w*|CERT_UNTRUSTED/;
const OTHER_TLS_FAULT = /\b[A-Z_]*(CERT|TLS|SSL)_[A-Z_\d]+/;
const PROXY_STATUS = /Proxy (?:response|Authentication Required) \((\d+)\)/;
const NO_ROUTE = /\b(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ENETUNREACH|EHOSTUNREACH|bad port)\b/;
const BROKEN = /\b(ECONNRESET|EPIPE|ETIMEDOUT|UND_ERR_\w+|HPE_\w+|Z_\w+|terminated)\b/;

function proxyRefusal(status: string): SourceFailure {
  if (status === "407")
    return new NoConnection(
      "The proxy wants a user name and password that it accepts (HTTP 407).",
      "Check HTTPS_PROXY and HTTP_PROXY.",
    );
  const message = `The proxy would not connect to the server (HTTP ${status}).`;
  return Number(status) >= 500 ? new SourceFailure("unreachable", "wait", message) : new NoConnection(message);
}

/** Names the cause of a request that got no whole reply, in our own words: Node's can hold a proxy's address. */
export function networkFailure(error: unknown, { proxy }: Pick<Settings, "proxy">): SourceFailure {
  const causes = causesOf(error);
  const [issuer, tls, route] = [UNKNOWN_ISSUER, OTHER_TLS_FAULT, NO_ROUTE].map((kind) => kind.exec(causes)?.[0]);
  if (issuer) {
    return new NoConnection(
      `The server's certificate could not be verified (${issuer}).`,
      "If your network inspects TLS, set NODE_EXTRA_CA_CERTS to a file with its root certificate.",
    );
  }
  if (tls) return new NoConnection(`No secure connection could be made (${tls}).`, "Check this machine's clock.");
  const status = PROXY_STATUS.exec(causes)?.[1];
  if (status) return proxyRefusal(status);
  if (!route && BROKEN.test(causes))
    return new SourceFailure("unreachable", "wait or narrow", "The connection was broken off.");
  const who = proxy.http || proxy.https ? "The server, or the proxy in front of it," : "The server";
  return new NoConnection(`${who} could not be reached${route ? ` (${route})` : ""}.`);
}
