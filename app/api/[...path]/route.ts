import { read } from "@/app/_server/store";
import { answerResponse, CROSS_ORIGIN, problemResponse } from "@/lib/api/responses";
import { route } from "@/lib/api/router";

export const dynamic = "force-dynamic";

/** These tell of this very process, so no cache may answer for it. */
const UNCACHED = ["/api/health", "/api/v1/status"];

export function GET(request: Request): Response {
  try {
    const url = new URL(request.url);
    const { body, version } = read((store) => ({ body: route(store, url), version: store.version() }));
    return answerResponse(request, body, version, UNCACHED.includes(url.pathname) ? "no-cache" : undefined);
  } catch (error) {
    return problemResponse(error);
  }
}

export function OPTIONS(): Response {
  const allowed = {
    "access-control-allow-methods": "GET",
    "access-control-allow-headers": "*",
    "access-control-max-age": "86400",
  };
  return new Response(null, { status: 204, headers: { ...CROSS_ORIGIN, ...allowed } });
}
