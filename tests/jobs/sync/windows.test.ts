import { expect, test } from "vitest";
import { backOffMs } from "@/jobs/sync/attempts";
import { range } from "@/lib/core/arrays";
import { SourceFailure } from "@/lib/publishers/failure";
import { contents } from "@/tests/support/stores";
import { syncSetup } from "@/tests/support/syncs";

const WINDOWED = ["ecb", "bcb", "bundesbank", "nyfed", "boe", "boj"];

test.each(["500", "html", "reset"])(
  "a publisher that gives %s for more than two years is asked for less",
  async (kind) => {
    const [good, weak] = [await syncSetup(), await syncSetup()];
    weak.standIn.faults = [{ match: "", kind, overYears: 2 }];
    await good.sync(WINDOWED);
    expect(Object.values(await weak.sync(WINDOWED)).flatMap(({ error }) => error ?? [])).toEqual([]);
    expect(contents(weak.folder)).toEqual(contents(good.folder));

    const windows = weak.standIn.asked("/YC/").map(({ url }) => url.match(/(?<=Period=)\d{4}/g).join("-"));
    expect(windows.slice(0, 5)).toEqual(["2026-2026", "2021-2025", "2023-2025", "2024-2025", "2022-2023"]);
  },
);

test("a host that only fails gets four requests for each feed", async () => {
  const { sync, standIn } = await syncSetup();
  standIn.faults = [{ match: "", kind: "500" }];
  await sync(["ecb", "treasury-par"]);
  expect(["/YC/", "/EST/", "treasury"].map((feed) => standIn.asked(feed).length)).toEqual([4, 4, 4]);
});

test("a dead feed costs its source's other feeds nothing", async () => {
  const { sync, standIn, reader } = await syncSetup();
  standIn.faults = [{ match: "/YC/", kind: "404" }];
  expect((await sync(["ecb"])).ecb.error).toMatch(/404.*YC/);
  expect(reader.read((store) => store.seriesIds())).toEqual(["ea-cpi-yoy", "ea-estr", "it-long-10y"]);
});

test("a retry waits as long as Retry-After says", async () => {
  const { sync, standIn } = await syncSetup({ variables: { RISKFREE_TIMEOUT_MS: "5000" } });
  standIn.faults = [{ match: "ons", kind: "429", times: 1 }];
  await sync(["ons"]);
  expect(standIn.log[1].at - standIn.log[0].at).toBeGreaterThan(900);
});

test("back-off takes seconds, with jitter, in proportion to the time limit", () => {
  const failure = (waitMs = 0) => new SourceFailure("failed", "wait", "Busy.", { waitMs });
  for (const [attempts, timeoutMs, least] of [
    [1, 60_000, 4000],
    [2, 60_000, 12_000],
    [1, 600, 40],
  ]) {
    const waits = range(1, 50).map(() => backOffMs(failure(), attempts, timeoutMs));
    expect(waits.filter((wait) => wait < least || wait > least * 1.5)).toEqual([]);
    expect(new Set(waits).size).toBeGreaterThan(1);
  }
  expect(backOffMs(failure(30_000), 1, 60_000)).toBe(30_000);
});
