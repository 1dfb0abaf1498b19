import { expect, test, vi } from "vitest";
import { range } from "@/lib/core/arrays";
import { RequestThread } from "@/lib/server/thread";
import { storeWith } from "@/tests/support/stores";

const asked = { method: "GET", url: "/api/v1/decades", headers: {} };

test("a thread that has died answers 500, the next request starts it again, and its queue has an end", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  vi.stubEnv("RISKFREE_SOURCES", "no-such-source");
  vi.stubEnv("RISKFREE_DATA", (await storeWith([], { starter: true })).folder);
  const thread = new RequestThread("api-thread");
  expect((await thread.dispatch(asked, () => true)).status).toBe(500);
  expect(String(logged.mock.calls)).toContain("RISKFREE_SOURCES must list");

  vi.stubEnv("RISKFREE_SOURCES", undefined);
  const replies = await Promise.all(range(1, 510).map(() => thread.dispatch(asked, () => true)));
  expect(new Set(replies.slice(0, 500).map(({ status }) => status))).toEqual(new Set([200]));
  expect(replies.at(-1)).toMatchObject({ status: 503, headers: { "retry-after": "5" } });
});
