import { expect, test } from "vitest";
import { attempt } from "@/lib/core/refusal";
import { storeWith, write } from "@/tests/support/stores";
import { permalinkOf } from "./permalink-of";

const perEuro = (date, rates) =>
  Object.entries(rates).map(([code, value]) => ({ series: `ea-fx-${code}`, date, value }));
const RATES = "domesticRate=4&foreignRate=2";

// The ECB's reference rates. The starter has those of 2026-10-19.
const store = await storeWith(
  [...perEuro("1999-01-04", { usd: 1.1789 }), ...perEuro("2022-03-01", { usd: 1.1162, rub: 117.201 })],
  {
    starter: true,
  },
);
const ask = (query, { get } = store) => get(`calculators/fx-forward?${RATES}&${query}`);

test.each([
  ["market=us&foreignMarket=ea", 1.1225],
  ["market=de&foreignMarket=us", 1 / 1.1225],
  ["market=jp&foreignMarket=us", 177.63 / 1.1225],
  ["market=us&foreignMarket=gb&date=2026-10-19", 1.1225 / 0.84205],
  ["market=ch&foreignMarket=it", 0.9261],
  ["market=us&foreignMarket=ea&date=1999-01-06", 1.1789],
])("%s has a spot of %f", (query, spot) => {
  const { inputs, results, assumed } = ask(query);
  expect(inputs.spot).toMatchObject({ value: spot, origin: "market", source: expect.stringContaining("European") });
  expect(results.forward).toBeCloseTo((spot * 1.04) / 1.02, 9);
  expect(assumed).toEqual({});
});

test.each([
  ["foreignMarket=cl", "gives no reference rate for CLP"],
  ["foreignMarket=ru", "nearest earlier one is of 2022-03-01"],
  ["market=ru&foreignMarket=ea", "nearest earlier one is of 2022-03-01"],
  ["date=1998-06-01", "no ECB reference rate for USD"],
  ["date=2020-06-01", "nearest earlier one is of 1999-01-04"],
])("with %s the spot is asked for", (query, cause) => {
  expect(attempt(() => ask(query))).toMatchObject({ field: "spot", message: expect.stringContaining(cause) });
  expect(ask(`${query}&spot=2`).results.forward).toBeCloseTo((2 * 1.04) / 1.02, 9);
});

test("a cross is of one day, which a link keeps when later rates arrive", async () => {
  const own = await storeWith([
    ...perEuro("2026-10-16", { usd: 1.1253, jpy: 177.82 }),
    ...perEuro("2026-10-19", { usd: 1.1225 }),
  ]);
  const given = { foreignMarket: "jp", date: "2026-10-19", domesticRate: "4", foreignRate: "2" };
  const link = new URLSearchParams(permalinkOf(own, "fx-forward", given));
  await write(own.folder, perEuro("2026-10-19", { jpy: 177.63 }));
  expect(own.get(`calculators/fx-forward?${link}`).inputs.spot.value).toBe(1.1253 / 177.82);
  expect(ask("foreignMarket=jp&date=2026-10-19", own).inputs.spot.value).toBe(1.1225 / 177.63);
});

test("a small rate keeps its digits, and is given the other way round too", () => {
  const { verdict, notes } = ask("foreignMarket=jp");
  expect(verdict).toContain("against $0.006319 now");
  expect(notes[0]).toContain("¥158.2450 now");
});

test("a spot that is newer than the curve is said to be, and a maturity counts from it", () => {
  const { verdict, warnings } = ask("market=jp&foreignMarket=us&term=2026-11-18");
  expect(verdict).toContain("in 30 days");
  expect(warnings).toContain("The spot is that of 2026-10-19, not of 2026-09-11.");
});

test("a store with no exchange rates keeps the released example, for dollars per euro alone", async () => {
  const empty = await storeWith();
  expect(ask("", empty)).toMatchObject({ assumed: { forward: ["spot"] }, warningCodes: ["example-spot"] });
  expect(() => ask("foreignMarket=jp", empty)).toThrow("no ECB reference rate");
});
