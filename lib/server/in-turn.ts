import type { RequestListener, ServerResponse } from "node:http";
import pLimit from "p-limit";

/** One is drawn while the other is compressed. */
const AT_ONCE = 2;
/** Past this, the next page starts anyway, so that no request can hold up the rest. */
const LONGEST_TURN_MS = 250;

/** Resolves once the reply is written, whether or not the client has read it. */
function turnOf(response: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, LONGEST_TURN_MS);
    function end(): void {
      clearTimeout(timer);
      resolve();
    }
    response.once("prefinish", end).once("close", end);
  });
}

/**
 * Draws pages in turn. Drawing waits on nothing, so many pages drawn side by side only keep each other's garbage alive,
 * and make a request to the API wait for them all.
 */
export function inTurn(handle: RequestListener): RequestListener {
  const queue = pLimit(AT_ONCE);
  return (request, response) => {
    if (request.url?.startsWith("/_next/")) return handle(request, response);
    queue(async () => {
      if (response.destroyed) return;
      const turn = turnOf(response);
      handle(request, response);
      await turn;
    }).catch(() => response.destroy());
  };
}
