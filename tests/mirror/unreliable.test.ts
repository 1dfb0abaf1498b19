import { expect, onTestFinished, test, vi } from "vitest";
import { serve } from "@/tests/support/command";
import { newFolder } from "@/tests/support/scratch";
import { contents } from "@/tests/support/stores";
import { startMirror, syncedFolder } from "./mirror";

const FAULTS = [
  { match: "startPeriod=2011-01-01", kind: "nodata", times: 1 },
  { match: "sgs.11/dados?formato=json&dataInicial=01/01/2021", kind: "nodata", times: 1 },
  { match: "data-api.ecb", kind: "503", overDays: 1500 },
  { match: "api.bcb.gov.br", kind: "html", overDays: 1500 },
  { match: "api.bls.gov", kind: "503", lasts: 1 },
  { match: "tesourotransparente", kind: "slow", seconds: 12 },
  { match: "datadownload", kind: "404" },
  { match: "value=1995", kind: "reset", times: 4 },
  { match: "jgbcme_all", kind: "half", times: 1 },
  { match: "bis.org", kind: "hang", times: 1 },
];

test("the server fills a new store completely from a mirror that is unreliable in every way at once", async () => {
  const mirror = await startMirror();
  onTestFinished(mirror.stop);
  const expected = contents(syncedFolder());

  await mirror.control({ latency: 100, faults: FAULTS });
  const folder = newFolder();
  const server = await serve(folder, {
    sync: true,
    env: { RISKFREE_MIRROR: mirror.address, RISKFREE_TIMEOUT_MS: "6000" },
  });
  onTestFinished(server.stop);
  const isSettled = ({ id, lastSuccess, error, syncing, gaps }) =>
    lastSuccess && !error && !syncing && (id === "bls-cpi" || gaps.every(({ confirmed }) => confirmed));
  const unsettled = async () => (await server.get("/api/v1/status")).sources.filter((source) => !isSettled(source));
  await vi.waitFor(async () => expect(await unsettled()).toEqual([]), { timeout: 150_000, interval: 500 });
  expect(contents(folder)).toEqual(expected);
  expect((await mirror.log()).match(/api\.bls\.gov/g).length).toBeLessThanOrEqual(20);
});
