import { expect, test } from "vitest";
import { storeWith } from "@/tests/support/stores";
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
