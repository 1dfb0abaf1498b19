import { randomBytes } from "node:crypto";
import type { RequestListener } from "node:http";

const HEADERS = new Map([
  ["x-content-type-options", "nosniff"],
  ["x-frame-options", "DENY"],
  ["referrer-policy", "no-referrer"],
  ["permissions-policy", "camera=(), geolocation=(), microphone=()"],
]);

function contentSecurityPolicy(nonce: string, dev: boolean): string {
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'${dev ? " 'unsafe-eval'" : ""}`,
    // The charts set style attributes, and are saved as pictures through data addresses.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export function withSecurityHeaders(handle: RequestListener, dev: boolean): RequestListener {
  return (request, response) => {
    const policy = contentSecurityPolicy(randomBytes(16).toString("base64"), dev);
    // Next reads the nonce for its own inline scripts from the request.
    request.headers["content-security-policy"] = policy;
    response.setHeaders(HEADERS).setHeader("content-security-policy", policy);
    handle(request, response);
  };
}
