import { expect, test } from "vitest";
import { attempt } from "@/lib/core/refusal";
import { curve } from "@/tests/support/figures";
import { storeWith } from "@/tests/support/stores";
import { expectResults } from "./expect-results";

// Flat curves with annual coupons, on which every sum can be done by hand.
const FLAT = { "2020-03-02": 2, "2021-03-02": 4, "2022-03-02": 6, "2023-03-02": 1 };
const flat = Object.entries(FLAT).flatMap(([date, rate]) => curve("de-par", date, { "1y": rate, "10y": rate }));
const [starter, store] = await Promise.all([storeWith([], { starter: true }), storeWith(flat)]);
const ask = (query, { get } = store) => get(`calculators/ladder?${query}`);
const rowsOf = ({ tables }, title) => tables.find((table) => table.title.startsWith(title))?.values;
const near = (amounts) => amounts.map((amount) => expect.closeTo(amount, -0.001));

test("five rungs of a year on 2026-10-19", () => {
  expectResults(starter, "ladder?amount=100000&rungs=5&step=1y&date=2026-10-19", {
    yield: "4.791000",
    income: "4791.00",
    averageMaturity: "3.000",
    rollBreakeven: "5.066795",
  });
});

test.each([
  ["us", "semiannual", 4, 0.25],
  ["us", "semiannual", 10, 3],
  ["ea", "annual", 3, 2],
])("in %s the rungs and the breakeven are the rate route's", (market, compounding, rungs, step) => {
  const rate = (query) => starter.get(`rate?market=${market}&compounding=${compounding}&${query}`).value;
  const answer = ask(`market=${market}&rungs=${rungs}&step=${step}`, starter);
  const yields = rowsOf(answer, "Rungs").map((row) => row[3]);
  expect(yields).toEqual(yields.map((_, at) => rate(`term=${(at + 1) * step}`)));
  expect(answer.results.rollBreakeven).toBeCloseTo(rate(`kind=forward&start=${step}&term=${(rungs - 1) * step}`), 8);
  expect(rowsOf(answer, "What each ends")[0][4]).toBe("Equal");
});

test("a rise favours rolling, and a fall locking", () => {
  const [, , rise, fall] = rowsOf(ask("market=de&date=2020-03-02&rungs=3&amount=300000"), "What each ends");
  const ladder = (later) => 1e5 * (1.02 * later ** 2 + 1.02 ** 2 * later + 1.02 ** 3);
  expect(rise).toEqual(["rise a point", ...near([3e5 * 1.02 ** 3, ladder(1.03), 3e5 * 1.02 * 1.03 ** 2]), "Roll"]);
  expect(fall).toEqual(["fall a point", ...near([3e5 * 1.02 ** 3, ladder(1.01), 3e5 * 1.02 * 1.01 ** 2]), "Lock"]);
});

test("a ladder that has ended earned the rates of its own maturities", () => {
  const rows = rowsOf(ask("market=de&date=2020-03-02&rungs=3&amount=300000"), "What each really earned");
  const ladder = 1e5 * (1.02 * 1.04 ** 2 + 1.02 ** 2 * 1.06 + 1.02 ** 3);
  expect(rows.map((row) => row[1])).toEqual(near([3e5 * 1.02 ** 3, ladder, 3e5 * 1.02 * 1.04 * 1.06]));
  expect(rows[0][3]).toBeCloseTo(2, 9);
});

test("one that has not is valued on the newest curve", () => {
  const rows = rowsOf(ask("market=de&date=2022-03-02&rungs=2&step=2y&amount=200000"), "What each really earned");
  // Both spans hold 29 February 2024.
  const [short, long] = [1.06 ** 2 / 1.01 ** (366 / 365), 1.06 ** 4 / 1.01 ** (1096 / 365)];
  const worths = [2e5 * long, 1e5 * (short + long), 2e5 * short];
  rows.forEach((row, at) => expect(Math.abs(row[1] - worths[at])).toBeLessThan(2));
});

test("a missing curve is named, and the newest day has no hindsight", () => {
  const answer = ask("market=de&date=2020-03-02&step=6m");
  expect(rowsOf(answer, "What each really")).toBeUndefined();
  expect(answer.notes.join()).toContain("No curve within 10 days before 2020-09-02");
  for (const query of ["market=de", "market=de&date=2023-03-02"])
    expect(JSON.stringify(ask(query))).not.toContain("really");
});

test.each([
  ["rungs=1", "rungs", "from 2 to 60"],
  ["rungs=60&step=2y&date=2025-12-31", "step", "120 years"],
  ["step=2020-01-01", "step", "must come after"],
  ["market=it", "market", "needs a curve"],
])("%s is refused", (query, field, cause) => {
  expect(attempt(() => ask(query, starter))).toMatchObject({ field, message: expect.stringContaining(cause) });
});

test("rungs beyond the curve warn once", () => {
  const { warningCodes } = ask("rungs=40", starter);
  expect([warningCodes.length > 0, new Set(warningCodes).size]).toEqual([true, warningCodes.length]);
});
