import { expect, test } from "vitest";
import { loneJumps } from "@/lib/finance/lone-jumps";
import { weekdays } from "@/tests/support/figures";

const DAYS = weekdays("2024-06-03", "2024-06-07");

/** Each term is its years and its values on following days. Gives `years day` for each flag. */
function flagged(terms, days = DAYS) {
  const curve = terms.map(([years, ...values]) => ({ years, values, dates: days.slice(0, values.length) }));
  return curve.flatMap((term) => loneJumps(term, curve).map(({ date }) => `${term.years}y ${days.indexOf(date)}`));
}

// prettier-ignore
test.each([
  ["one term leaps", [[7, 4, 4.01], [10, 4.1, 4.6], [20, 4.4, 4.38]], ["10y 1"]],
  ["the longest term leaps", [[20, 4.4, 4.38], [30, 4.5, 4.1]], ["30y 1"]],
  ["two columns are swapped", [[7, 4, 4], [10, 4.1, 4.5], [20, 4.5, 4.1], [30, 4.6, 4.6]], ["10y 1", "20y 1"]],
  ["the next figure bears it out", [[7, 4, 4, 4], [10, 4.1, 4.6, 4.55]], []],
  ["it returns, which is no second jump", [[7, 4, 4, 4], [10, 4.1, 4.6, 4.12]], ["10y 1"]],
  ["a neighbour goes along", [[7, 4, 4.2], [10, 4.1, 4.6], [20, 4.4, 4.4]], []],
  ["the nearest term lacks the day", [[5, 4, 4], [7, 4], [10, 4.1, 4.6]], ["10y 1"]],
  ["a bill moves as bills do", [[1 / 12, 5, 4.6], [0.25, 5, 5]], []],
  ["a series without neighbours is raised by a point", [[undefined, 4.3, 5.3]], []],
  ["its decimal point slips", [[undefined, 5.01, 0.5]], ["undefinedy 1"]],
  ["a rate near zero grows tenfold", [[undefined, 0.01, 0.1]], []],
  ["every decimal point slips", [[2, 4, 0.4], [10, 5, 0.5]], ["2y 1", "10y 1"]],
])("%s", (_what, terms, expected) => {
  expect(flagged(terms)).toEqual(expected);
});

test("figures on either side of a gap say nothing of each other", () => {
  // prettier-ignore
  const terms = [[20, 4, 4], [30, 5.4, 4.5]];
  expect(flagged(terms, ["2002-02-15", "2006-02-09"])).toEqual([]);
  expect(flagged(terms, ["2002-02-15", "2002-02-19"])).toEqual(["30y 1"]);
});
