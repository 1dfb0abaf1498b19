import { describe, expect, test } from "vitest";
import { shadedValues } from "@/app/history/heat-cells";
import { curveDays, heatMap } from "@/app/history/heat-map";
import { findInversions } from "@/app/history/inversions";
import { readyViews } from "@/app/history/ready-views";
import { tableAsCsv } from "@/lib/operations/table";
import { searchSeries } from "@/lib/series/search";
import { historyTable, historyView, historyViewQuery, marketsWithHistory } from "@/app/history/selection";
import { mean } from "@/lib/core/arrays";
import { madeUp, madeUpHistory, weekdays } from "@/tests/support/figures";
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
    expect(history.reader.read((store) => tableAsCsv(historyTable(store, query)).text)).toMatch(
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

const viewOf = ({ reader }, state) => reader.read((store) => historyView(store, historyViewQuery.parse(state)));
const latestIn = (state) => viewOf(history, state).statistics[0].history.observations.at(-1);

test.each(["monthly", "annual"])("a %s mean holds no day after the range's end, though the API's does", (frequency) => {
  const [from, to] = [frequency === "annual" ? "2008" : "2008-06", "2008-06-13"];
  const latest = latestIn({ series: "us-par-10y", from, to, frequency });
  const days = history.get(`series/us-par-10y?from=${from}&to=${to}`).observations;
  expect(latest).toMatchObject({ value: expect.closeTo(mean(days.map(({ value }) => value)), 9), partial: true });
  expect(
    history.get(`series/us-par-10y?from=${from}&to=${to}&frequency=${frequency}`).observations[0].count,
  ).toBeGreaterThan(days.length);
});

test("a month's figure is in a range only once the month is over", () => {
  const lastIn = (to) => latestIn({ series: "us-long-10y", to }).date;
  expect(["2008-06-29", "2008-06-30", "2008-06", "2008"].map(lastIn)).toEqual([
    "2008-05-01",
    "2008-06-01",
    "2008-06-01",
    "2008-12-01",
  ]);
});

test("the heat map has no stripe where a tenor starts late, and invents nothing past the longest", async () => {
  const days = weekdays("2023-01-02", "2023-03-31");
  const { reader } = await storeWith([
    ...madeUp("us-par-1y", days, 2, 0),
    ...madeUp("us-par-2y", days.slice(20), 9, 0),
    ...madeUp("us-par-3y", days.slice(-10), 9, 0),
    ...madeUp("us-par-5y", days, 4, 0),
    ...madeUp("us-par-10y", days.slice(20), 5, 0),
  ]);
  const map = reader.read((store) => heatMap(store, "us", "2023-01-01", "2023-12-31"));
  expect(map.tenors).toEqual(["1y", "2y", "5y", "10y"]);
  expect(map.columns[0].values).toEqual([2, null, 4, null]);
  expect([shadedValues(map)[0], shadedValues(map).at(-1)]).toEqual([
    [2, 2.5, 4, null],
    [2, 9, 4, 5],
  ]);
});

test("the heat map's table has every day", () => {
  const { tenors, rows } = history.reader.read((store) => curveDays(store, "us", "2010-01-01", "2019-12-31"));
  const { observations } = history.get("series/us-par-10y?from=2010&to=2019");
  expect(rows.map((row) => ({ date: row[0], value: row[1 + tenors.indexOf("10y")] }))).toEqual(observations);
});

describe("on the starter alone", async () => {
  const starter = await storeWith([], { starter: true });

  test("a market with only a few dots is not offered, until it has days of its own", async () => {
    expect(starter.reader.read(marketsWithHistory)).toEqual(["us"]);
    expect(() => viewOf(starter, { market: "jp" })).toThrow("no history for Japan yet");
    expect(viewOf(starter, { market: "jp", series: "jp-par-10y" }).charts).toHaveLength(1);
    const imported = await storeWith(madeUp("jp-par-10y", weekdays("2026-09-14", "2026-09-16"), 3), { starter: true });
    expect(imported.reader.read(marketsWithHistory)).toEqual(["us", "jp"]);
  });

  test("the page opens on an unbroken line that reaches the present", () => {
    const { ids, charts, hasCurves } = viewOf(starter, {});
    expect([ids[0], hasCurves]).toEqual(["us-long-10y", false]);
    expect(charts[0].lines[0].points.length).toBeGreaterThan(115);
    expect(starter.get("series/us-long-10y")).toMatchObject({ gaps: [], bundled: { last: "2026-07-01", all: true } });
  });

  test("a single day is no mean", () => {
    for (const table of ["decades", "years"]) expect(starter.get(`${table}?series=us-par-10y`).rows).toEqual([]);
    expect(starter.get("decades").rows.find(({ decade }) => decade === 1980).count).toBe(120);
  });

  test.each([
    ["UK", "us", "gb-par-10y"],
    ["UK inflation", "us", "gb-cpi-yoy"],
    ["gilts", "us", "gb-par-10y"],
    ["2y", "us", "us-par-2y"],
    ["U.K. 10 year", "us", "gb-par-10y"],
    ["gilts 5y", "us", "gb-par-5y"],
    ["inflation", "us", "us-cpi-yoy"],
    ["inflation", "ca", "ca-cpi-yoy"],
    ["canada inflation", "us", "ca-cpi-yoy"],
    ["1 year", "us", "us-par-1y"],
    ["2s10s", "us", "us-spread-2y-10y"],
    ["DGS10", "us", "us-par-10y"],
  ])("the search for %s, from %s, finds %s first", (text, market, id) => {
    expect(searchSeries(starter.get("series").series, text, market)[0].id).toBe(id);
  });
});

test("another market's ready views are its own", async () => {
  const days = weekdays("2024-01-02", "2024-03-28");
  const japan = await storeWith([...madeUp("jp-par-10y", days, 1), ...madeUp("jp-call", days, 0.1, 0)]);
  const view = viewOf(japan, { series: "jp-par-10y" });
  const views = japan.reader.read((store) => readyViews(store, view, {}));
  expect(views.map(({ changes }) => changes)).toMatchObject([{ market: "jp", series: "jp-par-10y,jp-call" }]);
});

test.each(["daily", "monthly", "annual"])(
  "at %s frequency, the fields and the heat map have the range as asked",
  (frequency) => {
    const range = { from: "2007-06-15", to: "2008-09-16" };
    expect(viewOf(history, { ...range, frequency }).span).toEqual([range.from, range.to]);
    expect(viewOf(history, { frequency }).span[1]).toBe("2026-10-19");
  },
);
