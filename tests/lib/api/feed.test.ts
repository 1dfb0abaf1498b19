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
  ["move=10bp", ["10-16"]],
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
  const stamps = (entries) => entries.map(({ id, published }) => [id, published]);
  expect(stamps(entriesOf(store, "market=us")).slice(1)).toEqual(stamps(before));
  expect(entriesOf(store, "market=us")[1].summary).toContain("was revised from 4.96 to 4.97");
});

test.each([
  ["above=5", "need one"],
  ["series=us-cpi&move=5", "no rate"],
  ["series=us-par-10y&move=0", "over 0"],
  ["series=us-par-10y&move=0.1%25", "such as 10 for 0.1%"],
  ["series=us-par-10y&market=gb", "not a series of United Kingdom"],
])("%s is refused", async (query, reason) => {
  const store = await storeWith(figures);
  expect(() => store.text(`feed?${query}`)).toThrow(reason);
});

test("an entry gives its unit, enough decimals to show the crossing, and any gap before it", async () => {
  const store = await storeWith([...figures, { series: "us-par-10y", date: "2026-10-19", value: 5.001 }]);
  const [newest, earlier] = entriesOf(store, "series=DGS10&above=5").map(({ title }) =>
    title.replace(/.* rose/, "rose"),
  );
  expect([newest, earlier]).toEqual(["rose above 5%, to 5.001% (2026-10-19)", "rose above 5%, to 5.05% (2026-10-14)"]);
  await write(
    store.folder,
    [
      ["2026-10-16", 1],
      ["2026-10-19", 0.877],
    ].map(([date, value]) => ({ series: "us-real-10y", date, value })),
  );
  const breakevenAbove = (level) => entriesOf(store, `series=T10YIE&above=${level}`)[0].title;
  expect([breakevenAbove(4.1), breakevenAbove(4.121)]).toEqual(
    [/to 4\.12% /, /to 4\.124% /].map((text) => expect.stringMatching(text)),
  );
  expect(entriesOf(store, "series=DGS10&above=4.8")[0].summary).toContain(
    "4.70% (2026-09-01), and there are no values between",
  );
});
