import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { range } from "@/lib/lists";
import { createHttpClient } from "@/lib/sources/http-client";

async function clientOf(handle, timeoutMs = 60_000) {
  const requests = [];
  const server = createServer((request, response) => handle(response, requests.push({ request, at: Date.now() })));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const client = createHttpClient({ mirror: `http://127.0.0.1:${server.address().port}`, timeoutMs });
  return { requests, get: () => client.fetch({ url: "https://publisher.invalid/data?year=1" }, () => {}) };
}

test("it asks the mirror, under its own name", async () => {
  const { get, requests } = await clientOf((response) => response.end("ok"));
  await get();
  expect(requests[0].request.url).toBe("/publisher.invalid/data?year=1");
  expect(requests[0].request.headers["user-agent"]).toMatch(/^riskfree\/\d/);
});

test("it waits as long as Retry-After says", async () => {
  const { get, requests } = await clientOf((response, count) =>
    response.writeHead(count === 1 ? 429 : 200, { "retry-after": "1" }).end(),
  );
  await get();
  expect(requests[1].at - requests[0].at).toBeGreaterThan(900);
});

test.each([
  [500, {}, 3, "HTTP 500"],
  [403, {}, 1, "HTTP 403"],
  [429, { "retry-after": "3600" }, 1, "HTTP 429"],
  [302, { location: "https://elsewhere.invalid/" }, 1, "redirects elsewhere"],
  [302, { location: "/loop" }, 4, "redirects elsewhere"],
])("status %i with %j is asked %i times", async (status, headers, times, cause) => {
  const { get, requests } = await clientOf((response) => response.writeHead(status, headers).end());
  await expect(get()).rejects.toThrow(cause);
  expect(requests).toHaveLength(times);
});

test("a reply has a limit of time and of size", async () => {
  await expect((await clientOf((response) => response.write("a"), 100)).get()).rejects.toThrow("within 0.1 s");
  await expect((await clientOf((response) => response.end(Buffer.alloc(51e6)))).get()).rejects.toThrow("50 MB");
});

test("a host gets at most four requests at once", async () => {
  let [open, most] = [0, 0];
  const { get } = await clientOf((response) => {
    most = Math.max(most, ++open);
    setTimeout(() => response.end(String(open--)), 200);
  });
  await Promise.all(range(1, 12).map(get));
  expect(most).toBe(4);
});
