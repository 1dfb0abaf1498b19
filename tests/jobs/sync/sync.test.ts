import { describe, expect, test, vi } from "vitest";
import { isPolicyRate } from "@/lib/catalog/central-banks";
import { groupBy } from "@/lib/core/arrays";
import { storedSteps } from "@/lib/finance/steps";
import { SOURCE_IDS } from "@/lib/publishers/registry";
import { curve, madeUp } from "@/tests/support/figures";
import { NEWEST } from "@/tests/support/stand-in-figures";
import { contents } from "@/tests/support/stores";
import { daysLater, syncSetup } from "@/tests/support/syncs";

const PAR = ["treasury-par"];
const yearsAsked = ({ log }) => log.map(({ url }) => Number(url.slice(-4)));

test("a first sync stores exactly what was published, and a second changes nothing", async () => {
  const { sync, standIn, folder, reader } = await syncSetup();
  const first = await sync();
  expect(Object.values(first).map(({ error }) => error)).toEqual(SOURCE_IDS.map(() => undefined));
  const stored = [...groupBy(standIn.figures, ({ series }) => series)].flatMap(([id, figures]) =>
    isPolicyRate(id) ? storedSteps(figures) : figures,
  );
  expect(contents(folder).sort()).toEqual(stored.map(({ series, date, value }) => `${series} ${date} ${value}`).sort());

  const version = reader.read((store) => store.version());
  await sync();
  expect(reader.read((store) => store.version())).toBe(version);
  expect(
    ["home.treasury.gov", "bls.gov", "federalreserve.gov/datadownload"].map((host) => standIn.asked(host).length),
  ).toEqual([3, 1, 0]);
});

test("a period with nothing new is no failure, but a source that never gave a value is", async () => {
  const { sync, standIn } = await syncSetup();
  await sync(["ecb"]);
  standIn.figures = standIn.figures.filter(({ series }) => !series.startsWith("br-"));
  const { ecb, bcb } = await sync(["ecb", "bcb"], { at: daysLater(90) });
  expect([ecb.error, bcb.error]).toEqual([undefined, expect.stringContaining("never given a value")]);
});

test("no source waits for the Treasury, whose newest figures come first", async () => {
  const { sync, standIn, get } = await syncSetup();
  const release = standIn.holdBack("value=2025");
  const syncing = sync();
  const isWaiting = ({ id, syncing, lastSuccess }) => (id.startsWith("treasury") ? syncing : lastSuccess);
  await vi.waitUntil(() => get("status").sources.every(isWaiting), { timeout: 120_000 });
  expect(get("rate?term=10y&kind=breakeven").date).toBe(NEWEST.date);
  expect(get("status").sources[0].progress).toMatchObject({ planned: 37 });
  release();
  await syncing;
  expect(get("status").sources[0].progress).toBeNull();
});

describe("which years are fetched", () => {
  test("the newest first, and finished ones again only with --full", async () => {
    const { sync, standIn } = await syncSetup();
    await sync(PAR);
    expect(yearsAsked(standIn)[0]).toBe(2026);
    await sync(PAR);
    expect(yearsAsked(standIn)).toEqual([2026]);
    await sync(PAR, { full: true });
    expect(yearsAsked(standIn)).toHaveLength(37);
  });

  test("a year that failed is tried again", async () => {
    const { sync, standIn, statusOf } = await syncSetup();
    standIn.faults = [{ match: "value=1995", kind: "404", times: 1 }];
    await sync(PAR);
    expect(statusOf("treasury-par")).toMatchObject({
      error: expect.stringMatching(/404.*1995/),
      latestDate: NEWEST.date,
    });
    await sync(PAR);
    expect(yearsAsked(standIn)).toEqual([2026, 1995]);
    expect(statusOf("treasury-par").error).toBeNull();
  });

  test("a year stays open until a later one has data, and a long pause is caught up", async () => {
    const { sync, standIn, statusOf } = await syncSetup();
    standIn.until = "2024-06-12";
    await sync(PAR, { at: new Date("2025-01-01T15:00Z") });
    standIn.until = "9999";
    await sync(PAR);
    expect(yearsAsked(standIn).sort()).toEqual([2024, 2025, 2026]);
    expect(statusOf("treasury-par").latestDate).toBe(NEWEST.date);
  });
});

test("a new tenor is stored and shown", async () => {
  const { sync, standIn, get } = await syncSetup();
  standIn.figures.push(...curve("us-par", NEWEST.date, { "9m": 5.25 }));
  await sync(PAR);
  expect(get("curve").points.map(({ tenor }) => tenor)).toEqual(["9m", "2y", "10y"]);
});

test("a revision replaces the value, is listed, and is mentioned in the evidence", async () => {
  const { sync, standIn, get } = await syncSetup();
  await sync(PAR);
  expect(get("rate?term=10y").value).toBe(6.21);
  standIn.edit = (body) => body.replace(">6.21<", ">6.22<");
  await sync(PAR);
  expect(get("status").revisions).toMatchObject([{ series: "us-par-10y", oldValue: 6.21, newValue: 6.22 }]);
  expect(get("rate?term=10y")).toMatchObject({
    value: 6.22,
    inputs: [{ revisedFrom: 6.21 }],
    warnings: [expect.stringContaining("revised from 6.21 to 6.22")],
  });
});

test.each([
  ["renamed rate fields", "treasury-par", /BC_/g, "CMT_", "renamed"],
  ["a renamed date field", "treasury-par", /NEW_DATE/g, "DAY", "renamed"],
  ["a year that is suddenly empty", "treasury-par", /<entry>.*\n/g, "", "known to have some"],
  ["a yield of 515", "treasury-par", ">6.21<", ">515<", "plausible range"],
  ["a date in the future", "nyfed", "2026-06-10", "2026-12-10", "in the future"],
  [
    "two values for one day",
    "nyfed",
    /"2026-06-11"(.*?"percentRate":)[\d.]+/,
    '"2026-06-10"$19',
    "two different values",
  ],
  ["a row cut short", "mof", /.{5}\n$/, "", "cut short"],
])("a reply with %s is refused whole", async (_, source, from, to, cause) => {
  const { sync, standIn, folder, statusOf } = await syncSetup();
  await sync([source]);
  const before = contents(folder);
  standIn.edit = (body) => body.replace(from, to);
  await sync([source]);
  expect(statusOf(source).error).toContain(cause);
  expect(contents(folder)).toEqual(before);
});

describe("a first reply that is cut at a line end", () => {
  test.each([
    ["bis", /M,JP.*/s],
    ["ecb", /YC[^,]*SR_2Y,2026.*/s],
  ])("from %s is refused, since a series is missing or stops early", async (source, lost) => {
    const { sync, standIn } = await syncSetup();
    standIn.figures.push(...madeUp("ea-zero-2y", ["2025-06-16", "2026-06-16"], 2));
    standIn.edit = (body) => body.replace(lost, "");
    expect((await sync([source]))[source].error).toContain("cut short");
  });

  test("leaves the years that it lost to the next sync", async () => {
    const { sync, standIn, get } = await syncSetup();
    standIn.figures.push(...madeUp("de-par-10y", ["2010-06-10", "2012-06-11", "2016-06-10"], 2));
    standIn.edit = (body) => body.replace(/2012-06-11.*/s, "");
    await sync(["bundesbank"]);
    standIn.edit = (body) => body;
    await sync(["bundesbank"]);
    expect(get("series/de-par-10y?to=2020-01").observations).toHaveLength(3);
  });
});

test("a host that is down is given up on, not asked for every year", async () => {
  const { sync, standIn, statusOf } = await syncSetup();
  standIn.close();
  expect((await sync(PAR))["treasury-par"]).toMatchObject({ fetched: 0, planned: 37 });
  expect(statusOf("treasury-par")).toMatchObject({
    errorKind: "unreachable",
    error: expect.stringContaining("2026.)"),
  });
});
