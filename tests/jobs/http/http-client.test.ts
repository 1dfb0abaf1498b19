import { once } from "node:events";
import { createServer } from "node:http";
import { getDefaultAutoSelectFamilyAttemptTimeout } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { createHttpClient } from "@/jobs/http/http-client";
import { range } from "@/lib/core/arrays";
import { replyText } from "@/lib/publishers/replies";
import { readSettings } from "@/lib/settings/environment";

async function clientOf(handle, { silenceMs = "60000", lowestSpeed = undefined } = {}) {
  const requests = [];
  const server = createServer((request, response) => handle(response, requests.push(request)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const settings = readSettings({
    RISKFREE_MIRROR: `http://127.0.0.1:${server.address().port}`,
    RISKFREE_TIMEOUT_MS: silenceMs,
  });
  const client = createHttpClient(settings, undefined, lowestSpeed);
  return { requests, get: async () => replyText(await client.fetch({ url: "https://publisher.invalid/data?year=1" })) };
}

async function trickle(response) {
  for (let piece = 0; piece < 40 && !response.destroyed; piece++) await sleep(50, response.write("a"));
  response.end();
}

test("it asks the mirror, under its own name and with no address in it", async () => {
  const { get, requests } = await clientOf((response) => response.end("ok"));
  await get();
  expect(requests[0].url).toBe("/publisher.invalid/data?year=1");
  expect(requests[0].headers["user-agent"]).toMatch(/^riskfree\/[\d.]+ \([a-z -]+\)$/);
});

test.each([
  [500, {}, { remedy: "wait or narrow", message: /HTTP 500/ }],
  [403, {}, { remedy: "skip", message: /HTTP 403/ }],
  [429, { "retry-after": "3600" }, { kind: "quota", remedy: "stop", message: /60 minutes \(HTTP 429/ }],
  [429, { "retry-after": "30" }, { remedy: "wait", message: /HTTP 429/, waitMs: 30_000 }],
  [
    302,
    { location: "https://me:secret@elsewhere.invalid/new" },
    { message: /elsewhere, to "https:\/\/elsewhere.invalid\/new"/ },
  ],
  [302, { location: "/loop" }, { message: /elsewhere, to "https:\/\/publisher.invalid\/loop". At most 3/ }],
])("status %i with %j is a failure that says what may help", async (status, headers, { message, ...failure }) => {
  const { get } = await clientOf((response) => response.writeHead(status, headers).end());
  await expect(get()).rejects.toMatchObject({ ...failure, message: expect.stringMatching(message) });
});

test("the time limit is on silence, so a slow download may take longer", async () => {
  expect(await (await clientOf(trickle, { silenceMs: "1000" })).get()).toHaveLength(40);
  const { get } = await clientOf((response) => response.write("a"), { silenceMs: "100" });
  await expect(get()).rejects.toThrow("within 0.1 s");
});

test("a download goes on for as long as it keeps the lowest speed", async () => {
  const atLeast = async (bytes) => (await clientOf(trickle, { lowestSpeed: { bytes, periodMs: 800 } })).get();
  expect(await atLeast(1)).toHaveLength(40);
  await expect(atLeast(30)).rejects.toThrow(/stood still: \d+ bytes came in 0.8 s/);
});

test("a reply has a limit of size", async () => {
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

test("each of a host's addresses gets seconds to connect", async () => {
  await clientOf(() => {});
  expect(getDefaultAutoSelectFamilyAttemptTimeout()).toBeGreaterThan(2000);
});
