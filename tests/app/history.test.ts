import { describe, expect, test } from "vitest";
import { findInversions } from "@/app/history/inversions";
import { historyCsv, historyView, historyViewQuery } from "@/app/history/selection";
import { madeUpHistory, weekdays } from "@/tests/support/figures";
import { storeWith } from "@/tests/support/stores";

const history = await storeWith(madeUpHistory(), { starter: true });

describe("the history page's view", () => {
  const query = historyViewQuery.parse({ series: "us-par-10y,us-cpi", range: "all" });

  test("gives each unit its own chart, marked with its own series' notes", () => {
    const { charts, notes } = history.reader.read((store) => historyView(store, query));
    expect(charts.map(({ y }) => y.label)).toEqual(["Percent", "Index"]);
    expect(charts.map(({ marks }) => marks.map(({ label }) => notes[label - 1].date))).toEqual([
      ["1990-01-02", "2021-12-06"],
      ["2025-10-01"],
    ]);
  });

  test("leaves a cell of its CSV empty where a series has no value", () => {
    expect(history.reader.read((store) => historyCsv(store, query))).toMatch(
      /^date,us-par-10y,us-cpi\n1913-01-01,,9.8\n/,
    );
  });
});

test("an inversion has its start, end, depth and the months to the next recession", () => {
  const depthOn = (date) => (date === "2006-11-15" ? -0.19 : date >= "2006-08-01" && date < "2007-03-01" ? -0.05 : 0.1);
  const spread = weekdays("2006-01-02", "2007-12-31").map((date) => ({ date, value: depthOn(date) }));
  expect(findInversions(spread)).toMatchObject([
    { start: "2006-08-01", end: "2007-02-28", deepest: { date: "2006-11-15", value: -0.19 }, monthsToRecession: 16 },
  ]);
});
