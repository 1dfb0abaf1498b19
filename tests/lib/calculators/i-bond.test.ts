import { describe, expect, test } from "vitest";
import { formatNumber } from "@/lib/text/format";
import { curve } from "@/tests/support/figures";
import { storeWith, write } from "@/tests/support/stores";
import { expectResults } from "./expect-results";

const ANNOUNCED = {
  "2014-11": [0, 0.74],
  "2015-05": [0, -0.8],
  "2015-11": [0.1, 0.77],
  "2016-05": [0.1, 0.08],
  "2022-05": [0, 4.81],
};
const store = await storeWith(
  Object.entries(ANNOUNCED).flatMap(([month, figures]) =>
    ["fixed", "inflation"].map((part, at) => ({
      series: `us-i-bond-${part}`,
      date: `${month}-01`,
      value: figures[at],
    })),
  ),
  { starter: true },
);

// The Treasury's published values
test("a young bond pays its value of three months before, and never loses", () => {
  expectResults(store, "i-bond?issued=2015-01&amount=25&date=2016-06-10", {
    value: "25.25",
    penalty: "0.10",
    fixedRate: "0.00",
    compositeRate: "1.54",
  });
  expectResults(store, "i-bond?issued=2015-01&amount=10000&date=2016-06-10", { value: "10100.00", interest: "100.00" });
  expectResults(store, "i-bond?issued=2015-01&amount=25&date=2015-03-01", { value: "25.00" });
});

test("the next reset and the end of the penalty are named", () => {
  const { notes } = store.get("calculators/i-bond?issued=2015-01&date=2016-06-10");
  expect(notes.slice(0, 2)).toEqual([
    "Its rate next resets in July 2016, to 0.16%.",
    "The penalty ends in January 2020.",
  ]);
});

test("a half-year whose rates are missing is refused, not skipped", () => {
  expect(() => store.get("calculators/i-bond?issued=2015-01&date=2022-06-01")).toThrow(
    "no I bond rates of November 2016",
  );
});

test("tips fills its I bond fields from the real fixed rate", () => {
  expectResults(store, "tips?date=2022-05-02", { compositeRate: "9.62" });
});

describe("a new bond earns its announced 5.02% for six months, whatever inflation is expected", async () => {
  const rates = { fixed: 1, inflation: 2 };
  const { get, folder } = await storeWith([
    ...Object.entries(rates).map(([part, value]) => ({ series: `us-i-bond-${part}`, date: "2026-05-01", value })),
    ...["2026-09-30", "2026-10-19"].flatMap((date) => [
      ...curve("us-par", date, { "1y": 4, "5y": 4 }),
      ...curve("us-real", date, { "5y": 2 }),
    ]),
  ]);
  const laterYear = 1.005 ** 2 * 1.02;

  test("against a TIPS and bills", () => {
    const [keep, fresh] = get("calculators/i-bond?issued=2026-10&date=2026-10-19").tables[0].rows;
    expect([keep.at(-1), fresh.at(-1)]).toEqual(Array(2).fill(formatNumber(10_251 * laterYear ** 4.5, 0)));
  });

  test.each([
    ["1y", 1.0251 * laterYear ** 0.25, 1],
    ["5y", 1.0251 * laterYear ** 4.5, 5],
  ])("after federal tax alone and any penalty, over %s", (term, growth, years) => {
    const { results, assumed } = get(`calculators/after-tax?term=${term}&federalTax=24&stateTax=9.3`);
    expect(results.iBondAfterTax).toBeCloseTo(76 * (growth ** (1 / years) - 1), 9);
    expect(assumed.iBondAfterTax).toEqual(["iBondYield"]);
  });

  test("and an older bond earns that inflation from its own next reset", async () => {
    await write(
      folder,
      ["fixed", "inflation"].map((part) => ({ series: `us-i-bond-${part}`, date: "2025-11-01", value: 0 })),
    );
    const [keep] = get("calculators/i-bond?issued=2026-04&date=2026-09-30").tables[0].rows;
    // Nothing in September, 4% for half a year, and then 53 months of inflation alone.
    expect(keep.at(-1)).toBe(formatNumber(10_200 * 1.02 ** (53 / 12), 0));
  });

  test("with its day pinned, and its limit named", () => {
    expect(get("calculators/after-tax?term=5y&treasuryYield=1&cdYield=1&muniYield=1&amount=50000")).toMatchObject({
      curveDate: "2026-10-19",
      warnings: ["One person may buy only $10,000 of I bonds a year. So it is not ranked."],
    });
  });

  test("but is no choice for under a year, when it cannot be cashed", () => {
    expect(get("calculators/after-tax?term=11m").results).not.toHaveProperty("iBondAfterTax");
  });
});
