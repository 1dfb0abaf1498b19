import { once } from "node:events";
import { createServer } from "node:http";
import { createConnection } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { range } from "@/lib/core/arrays";
import { listServer } from "@/lib/server/serve-list";
import { storeWith } from "@/tests/support/stores";

const { folder } = await storeWith([], { starter: true });
const SHORT = "date,term\n2026-10-19,10y\n";
/** Its answer is more than the system's buffers hold. */
const WIDE = `date,term,note\n${`2026-10-19,10y,${"x".repeat(10_000)}\n`.repeat(1500)}`;

async function listening(stallMs) {
  const lists = listServer(folder, stallMs);
  const open = new Set();
  function handle(request, response) {
    open.add(response.on("close", () => open.delete(response)));
    lists(request, response);
  }
  const server = createServer(handle).on("checkContinue", handle);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();
  return {
    open,
    post: (body) => fetch(`http://127.0.0.1:${port}/rate/list?format=csv`, { method: "POST", body }),
    /** A client that reads nothing until it is told to. */
    begin(length, body = "", headers = "") {
      const socket = createConnection(port, "127.0.0.1").on("error", () => {});
      socket
        .pause()
        .write(`POST /rate/list HTTP/1.1\r\nhost: here\r\n${headers}content-length: ${length}\r\n\r\n${body}`);
      return socket;
    },
  };
}

const until = (holds) => vi.waitUntil(holds, { timeout: 60_000 });
const firstReply = async (socket) => String(await once(socket.resume(), "data"));

test("two clients that stop reading hold up no other list", async () => {
  const { begin, post, open } = await listening(600_000);
  range(1, 2).forEach(() => begin(WIDE.length, WIDE));
  await until(() => [...open].filter(({ writableEnded }) => writableEnded).length === 2);
  expect(await (await post(SHORT)).text()).toContain("2026-10-19,10y,");
  expect([...open].filter(({ writableLength }) => writableLength > 0)).toHaveLength(2);
});

test("a client that stalls is dropped, but not one that waits for its answer", async () => {
  const { begin, post, open } = await listening(200);
  begin(WIDE.length, WIDE);
  begin(99, "date,");
  await until(() => open.size > 0);
  expect((await post(SHORT)).status).toBe(200);
  await until(() => open.size === 0);
});

test.each([
  ["16 lists", 16, 99],
  ["200 MB", 4, 50_000_000],
])("past %s the answer is 503, before the body is read", async (_limit, count, length) => {
  const { begin, post, open } = await listening(600_000);
  const held = range(1, count).map(() => begin(length));
  await until(() => open.size === count);
  for (const headers of ["", "expect: 100-continue\r\n"])
    expect(await firstReply(begin(99, "", headers))).toMatch(/^HTTP\/1.1 503 .*retry-after: 10\r/s);

  held[0].destroy();
  await until(() => open.size < count);
  expect(await firstReply(begin(0, "", "expect: 100-continue\r\n"))).toMatch(/^HTTP\/1.1 100/);
  await until(() => open.size < count);
  expect((await post(SHORT)).status).toBe(200);
});
