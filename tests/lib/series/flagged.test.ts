import { expect, test } from "vitest";
import { prepareStore } from "@/jobs/prepare-store";
import { contentReply } from "@/lib/api/http-reply";
import { route } from "@/lib/api/router";
import { CALCULATORS } from "@/lib/calculators/registry";
import { roundTo } from "@/lib/finance/units";
import { optional } from "@/lib/core/refusal";
import { connect, storeFile } from "@/lib/store/connection";
import { curve, madeUp, weekdays } from "@/tests/support/figures";
import { NOW, storeWith, write } from "@/tests/support/stores";

const [DAY, NEXT] = ["2024-06-12", "2024-06-13"];
const LEVELS = { "2y": 4.7, "7y": 4.3, "10y": 4.3, "20y": 4.5 };
const on = (date, changes) => curve("us-par", date, { ...LEVELS, ...changes });
const WARNING =
  "us-par-10y for 2024-06-12 may be wrong: it jumped from 4.3 to 5.3, and no other figure bears that out. Check it with the publisher.";

async function storeWithJump() {
  const store = await storeWith([...on("2024-06-10"), ...on("2024-06-11")]);
  await write(store.folder, on(DAY, { "10y": 5.3 }));
  const titles = (query) =>
    [...store.text(`feed?${query}`).matchAll(/<title>(.*)<\/title>/g)].slice(1).map(([, t]) => t);
  return { ...store, titles };
}

test("a lone jump is stored, listed on the status, and named by what rests on it alone", async () => {
  const { get } = await storeWithJump();
  expect(get("status").jumps).toEqual([{ series: "us-par-10y", date: DAY, value: 5.3, jumpedFrom: 4.3 }]);
  expect(get(`rate?term=10y&date=${DAY}`)).toMatchObject({
    value: 5.3,
    warnings: [WARNING],
    inputs: [{ jumpedFrom: 4.3 }],
  });
  for (const path of [`rate?term=2y&date=${DAY}`, "series/us-par-10y?to=2024-06-11", "series/us-zero-7y"])
    expect(get(path).warnings).toEqual([]);
});

test("a monthly mean that its month has no part in yet does not warn", async () => {
  const { folder, get } = await storeWithJump();
  await write(folder, [{ series: "us-monthly-10y", date: "2024-05-01", value: 4.48 }]);
  expect([get("decades").warnings, get("series/us-long-10y?frequency=annual").warnings]).toEqual([[], []]);
});

test("text and CSV carry the warning in a header", async () => {
  const { reader } = await storeWithJump();
  for (const path of [`rate?term=10y&date=${DAY}&format=text`, "series/us-par-10y?format=csv"]) {
    const body = reader.read((store) => route(store, new URL(`http://localhost/api/v1/${path}`)), NOW);
    expect(contentReply({}, body, 1).headers["riskfree-warning"]).toBe(WARNING);
  }
});

test("feeds have no entry for it until the next figure bears it out", async () => {
  const { folder, get, titles } = await storeWithJump();
  const feeds = ["series=us-par-10y&above=5", "series=us-par-10y&move=50", "series=us-spread-2y-10y&above=0"];
  expect(feeds.flatMap(titles)).toEqual([]);
  expect(titles("market=us")).toHaveLength(2);

  await write(folder, on(NEXT, { "10y": 5.25 }));
  expect(feeds.map((feed) => titles(feed).length)).toEqual([1, 1, 1]);
  expect(titles("market=us")).toHaveLength(4);
  expect([get("status").jumps, get(`rate?term=10y&date=${DAY}`).warnings]).toEqual([[], []]);
});

test("a return to the old level is no event, and leaves the flag until the figure is corrected", async () => {
  const { folder, get, titles } = await storeWithJump();
  await write(folder, on(NEXT));
  expect(titles("series=us-par-10y&move=50")).toEqual([]);
  expect(get("status").jumps).toMatchObject([{ date: DAY }]);
  await write(folder, on(DAY));
  expect(get("status").jumps).toEqual([]);
});

test("a store of an older format is searched for jumps when it is opened", async () => {
  const { folder, get } = await storeWithJump();
  const connection = connect(storeFile(folder));
  connection.exec("DELETE FROM Jump; UPDATE DataVersion SET jumpsFlagged = false");
  connection.close();
  (await prepareStore({ dataFolder: folder, starter: false })).close();
  expect(get("status").jumps).toHaveLength(1);
});

const SERIES =
  "us-zero-6m us-zero-2y us-zero-20y us-breakeven-10y us-breakeven-5y5y us-spread-3m-10y us-cpi-yoy us-sofr-30d";
const QUESTIONS = [
  ...CALCULATORS.map(({ name }) => `calculators/${name}`),
  "calculators/bond?maturity=2036-10-19&price=99",
  "calculators/present-value?flows=10.1y+100",
  ...["par", "zero", "real", "breakeven"].flatMap((kind) => [`curve?kind=${kind}`, `rate?term=8y&kind=${kind}`]),
  ...SERIES.split(" ").map((id) => `series/${id}`),
  ...["decades", "years"].map((table) => `${table}?series=us-par-10y`),
];

const PRESETS = CALCULATORS.flatMap(({ name, presets = [] }) =>
  presets.map(({ values }) => `calculators/${name}?${new URLSearchParams(values)}`),
);

test("every answer that a lone jump changes warns of it", async () => {
  const { folder, reader, get } = await storeWith(madeUp("us-sofr", weekdays("2026-01-02", "2026-10-19"), 4), {
    starter: true,
  });
  expect(get("status").jumps).toEqual([]);
  const newest = (pattern, at = -1) =>
    reader.read((store) =>
      store
        .seriesIds()
        .flatMap((series) => (pattern.test(series) ? { series, ...store.observations(series).at(at) } : [])),
    );
  const curves = newest(/^us-(par|real|bill)-/).map((figure) => ({ ...figure, date: "2026-10-20" }));
  await write(folder, curves);
  const asked = [...QUESTIONS, ...PRESETS];
  const answers = () => asked.map((path) => optional(() => get(path, new Date("2026-10-20T23:00:00Z"))) ?? {});
  const figuresOf = ({ results, verdict, tables, value, points, observations, rows }) =>
    JSON.stringify([results, verdict, tables, value, points, observations, rows]);
  const before = answers().map(figuresOf);

  const changed = new Set();
  for (const figure of [...curves, ...newest(/^us-cpi$/), ...newest(/^us-(cpi|sofr)$/, -2)]) {
    const slip = figure.series === "us-cpi" ? figure.value + 10 : figure.value * 10;
    const value = roundTo(curves.includes(figure) ? figure.value + 1 : slip, 3);
    await write(folder, [{ ...figure, value }]);
    const isFlagged = get("status").jumps.some(({ series }) => series === figure.series);
    expect(isFlagged, figure.series).toBe(true);
    answers().forEach((answer, at) => {
      if (figuresOf(answer) === before[at]) return;
      changed.add(asked[at]);
      expect(answer.warnings?.join(), asked[at]).toContain(`${figure.series} for ${figure.date} may be wrong`);
    });
    await write(folder, [figure]);
  }
  expect(QUESTIONS.filter((path) => !changed.has(path))).toEqual([]);
});
