import { expect, test } from "vitest";
import { walkXml } from "@/lib/files/xml";
import { storeWith, write } from "@/tests/support/stores";

const YIELDS = {
  "2026-09-01": 4.7,
  "2026-10-12": 4.95,
  "2026-10-13": 5,
  "2026-10-14": 5.05,
  "2026-10-15": 5.06,
  "2026-10-16": 4.96,
};
const figures = Object.entries(YIELDS).map(([date, value]) => ({ series: "us-par-10y", date, value }));

function entriesOf(store, query) {
  const entries = [];
  walkXml(store.text(`feed?${query}`), {
    open: (name) => name === "entry" && entries.push({}),
    close: (name, text) => entries.length > 0 && text && (entries.at(-1)[name] = text),
  });
  return entries;
}

test.each([
  ["above=5", ["10-14"]],
  ["below=5", ["10-16"]],
  ["move=5", ["10-16", "10-14", "10-13"]],
  ["above=9", []],
])("%s has an entry for each time that it happened, and none for a move across a gap", async (condition, days) => {
  const entries = entriesOf(await storeWith(figures), `series=DGS10&${condition}`);
  expect(entries.map(({ id }) => id.slice(-5))).toEqual(days);
});

test("each curve is an entry with its change, whose id outlasts a revision and a newer day", async () => {
  const store = await storeWith(figures);
  const before = entriesOf(store, "market=us");
  expect(before[0].title).toBe("United States, 2026-10-16: 10y 4.96% (−10 bp)");
  await write(store.folder, [
    { ...figures.at(-1), value: 4.97 },
    { series: "us-par-10y", date: "2026-10-19", value: 5 },
  ]);
  const stamps = (entries) => entries.map(({ id, updated }) => [id, updated]);
  expect(stamps(entriesOf(store, "market=us")).slice(1)).toEqual(stamps(before));
});

test.each([
  ["above=5", "need one"],
  ["series=us-cpi&move=5", "no rate"],
  ["series=us-par-10y&move=0", "over 0"],
])("%s is refused", async (query, reason) => {
  const store = await storeWith(figures);
  expect(() => store.text(`feed?${query}`)).toThrow(reason);
});
