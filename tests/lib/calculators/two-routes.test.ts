import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CALCULATORS } from "@/lib/calculators/registry";
import { addDays, addMonths } from "@/lib/finance/days";
import { range } from "@/lib/core/arrays";
import { curve, PAR_2021_06_01, PUBLISHED_CURVES } from "@/tests/support/figures";
import { storeWith } from "@/tests/support/stores";

const { get } = await storeWith([...PUBLISHED_CURVES, ...curve("us-par", "2021-06-01", PAR_2021_06_01)], {
  starter: true,
});
const results = (question) => get(`calculators/${question}`).results;

/** Steep, inverted, negative, starting late, and quoted as zero rates. */
const anyCurve = fc.constantFrom(
  ["us", "2021-06-01", 2],
  ["us", "2024-10-11", 2],
  ["jp", "2019-08-30", 2],
  ["gb", "2026-10-07", 2],
  ["de", "2026-09-22", 1],
  ["ea", "2026-10-01", 1],
);
const FEWER = { numRuns: 60 };

test("a bond is worth the same to bond and to present-value", () => {
  fc.assert(
    fc.property(
      anyCurve,
      fc.integer({ min: 1, max: 29 }),
      fc.integer({ min: 20, max: 170 }),
      fc.nat(8),
      ([market, date, perYear], years, days, coupon) => {
        const first = addDays(date, days).replace(/(28|29|3\d)$/, "27");
        fc.pre(first > addDays(date, 15));
        const paid = range(0, years * perYear).map((count) => addMonths(first, (12 / perYear) * count));
        const flows = [...paid.map((day) => `${day}:${coupon / perYear}`), `${paid.at(-1)}:100`].join();
        expect(
          results(`bond?market=${market}&date=${date}&coupon=${coupon}&maturity=${paid.at(-1)}`).dirtyPrice,
        ).toBeCloseTo(results(`present-value?market=${market}&date=${date}&flows=${flows}`).presentValue, 7);
      },
    ),
    FEWER,
  );
});

test("a terminal value equals its flows written out", () => {
  fc.assert(
    fc.property(
      anyCurve,
      fc.integer({ min: 1, max: 40 }),
      fc.integer({ min: -2, max: 3 }),
      ([market, date], last, growth) => {
        // At this spread, what lies beyond year 100 is under a millionth of the whole.
        const ask = (flows) => `present-value?market=${market}&date=${date}&spread=30&flows=${flows}`;
        const written = range(last, 100).map(
          (year) => `${year}:${(100 * (1 + growth / 100) ** (year - last)).toFixed(8)}`,
        );
        const ratio =
          results(`${ask(`${last}:100`)}&terminalGrowth=${growth}`).presentValue /
          results(ask(written.join())).presentValue;
        expect(ratio).toBeCloseTo(1, 5);
      },
    ),
    FEWER,
  );
});

test("flows on the last date are netted, in any order", () => {
  const values = ["1:50,5:200,5:-71", "5:-71,1:50,5:200", "1:50,5:129"].map((flows) =>
    results(`present-value?flows=${flows}&terminalGrowth=2&spread=4`),
  );
  expect(values.slice(0, 2)).toEqual([values[2], values[2]]);
});

test("growth within a point of the rate gets a warning", () => {
  const warnings = (growth) => get(`calculators/present-value?rate=6&terminalGrowth=${growth}`).warnings;
  expect([warnings(4.9), warnings(5.1)]).toEqual([[], [expect.stringContaining("within a point")]]);
});

test("a forward follows from its two zeros", () => {
  const months = fc.integer({ min: 1, max: 240 });
  fc.assert(
    fc.property(
      anyCurve,
      months,
      months,
      fc.constantFrom("linear", "monotone-convex"),
      ([market, date], start, length, method) => {
        const rate = (query) =>
          get(`rate?market=${market}&date=${date}&method=${method}&compounding=continuous&${query}`).value;
        const [near, far] = [start, start + length].map((term) => term * rate(`kind=zero&term=${term}m`));
        expect(rate(`kind=forward&start=${start}m&term=${length}m`)).toBeCloseTo((far - near) / length, 8);
      },
    ),
    FEWER,
  );
});

describe.each(CALCULATORS)("$name", ({ name }) => {
  test("a result names the assumed figures that move it", () => {
    const query = name === "bond" ? "date=2026-10-19&maturity=2036-02-15" : "";
    const { inputs, results: before, assumed } = get(`calculators/${name}?${query}`);
    const figures = Object.entries(inputs).filter(
      ([, { origin, value }]) => origin === "assumption" && typeof value === "number",
    );
    for (const [field, { value }] of figures) {
      const after = results(`${name}?${query}&${field}=${value * 1.1 + 0.1}${name === "swap" ? "&fixedRate=1" : ""}`);
      const unflagged = Object.keys(before).filter(
        (result) => after[result] !== before[result] && !assumed[result]?.includes(field),
      );
      expect([field, unflagged]).toEqual([field, []]);
    }
    const typed = Object.entries(inputs).flatMap(([field, { origin, value }]) =>
      origin === "assumption" ? [[field, value]] : [],
    );
    expect(get(`calculators/${name}?${query}&${new URLSearchParams(typed)}`).assumed).toEqual({});
  });
});
