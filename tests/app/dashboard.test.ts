import { expect, test } from "vitest";
import { dashboardCards } from "@/app/_dashboard/cards";
import { headlinesOf } from "@/app/_dashboard/headlines";
import { historyLines } from "@/app/_dashboard/history-lines";
import { parseDashboardQuery } from "@/app/_dashboard/query";
import { ageOf } from "@/app/_dashboard/rate-actions";
import { parseState } from "@/app/_server/page-state";
import { historyTable, historyView, historyViewQuery } from "@/app/history/selection";
import { tableAsCsv } from "@/lib/operations/table";
import { MARKETS } from "@/lib/catalog/markets";
import { termOfYears } from "@/lib/finance/terms";
import { mean, range } from "@/lib/core/arrays";
import { answerMoves } from "@/lib/rates/moves";
import { formatNumber } from "@/lib/text/format";
import { unformatted } from "@/tests/support/unformatted";
import { curve, madeUpHistory } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

test("no change is given from a published yield to one that is held flat from another term", async () => {
  const { reader } = await storeWith([
    ...curve("us-par", "2026-10-16", { "2y": 4.8, "10y": 5.3 }),
    ...curve("us-par", "2026-10-19", { "2y": 4.9 }),
  ]);
  const notesAt = (years) =>
    reader.read((store) => {
      const term = termOfYears(years);
      const moves = answerMoves(store, { market: "us", term, period: "day" });
      return headlinesOf(store, { market: MARKETS.us, term, state: {} }, moves).parts[0].notes.filter(Boolean);
    }, NOW);
  expect([notesAt(2), notesAt(10)]).toEqual([["+10 bp on the day"], ["estimated"]]);
});

const starter = await storeWith([], { starter: true });
const history = await storeWith(madeUpHistory(), { starter: true });
const ask = ({ reader }, part, state, now = NOW) =>
  reader.read((store) => part(store, parseDashboardQuery(state)), now);

test("nominal = real + breakeven adds up as it is shown, at every term", () => {
  for (const months of range(1, 400)) {
    const { parts } = ask(starter, headlinesOf, { term: `${months}m` });
    const [nominal, real, breakeven] = parts.map(({ value, decimals }) =>
      Math.round(1e4 * unformatted(formatNumber(value, decimals))),
    );
    expect(real + breakeven, `${months}m`).toBe(nominal);
    expect(parts[2].value).toBeCloseTo(
      starter.get(`rate?term=${months}m&kind=breakeven`).value,
      parts[2].decimals - 0.5,
    );
  }
});

test.each(["10", "120m"])("term=%s is the 10-year", (term) => {
  const shown = (view) => JSON.stringify(view).replace(/term=\w+|flows=\w+/g, "");
  for (const date of [undefined, "1950-06-15"])
    expect(shown(ask(starter, dashboardCards, { term, date }))).toBe(
      shown(ask(starter, dashboardCards, { term: "10y", date })),
    );
});

test("it says how old its newest figures are", () => {
  const shownFor = (state) => {
    const { answer } = ask(starter, headlinesOf, state, new Date("2026-12-25"));
    return { age: ageOf(parseDashboardQuery(state), answer, "2026-12-25"), warnings: answer.warnings };
  };
  expect(shownFor({})).toMatchObject({ age: "67 days old", warnings: [{ code: "overdue", date: "2026-10-19" }] });
  expect(shownFor({ date: "2026-10-16" })).toEqual({ age: undefined, warnings: [] });
});

test("its percentiles are those of the history page", () => {
  const state = { date: "2017-05-15" };
  const { statistics } = history.reader.read((store) => historyView(store, historyViewQuery.parse(state)));
  expect(ask(history, headlinesOf, state).parts.map(({ notes }) => notes[1])).toEqual(
    statistics.map(
      ({ percentile }) => `${percentile ? `higher than ${percentile}%` : "in the lowest 1%"} of the last ten years`,
    ),
  );
});

test("a past day's history and its CSV hold nothing later, and keep the market", () => {
  const { historyState } = ask(history, historyLines, { date: "2008-09-17" });
  const csv = history.reader.read(
    (store) => tableAsCsv(historyTable(store, parseState(historyViewQuery, historyState))).text,
  );
  const [july, august, september] = csv
    .trim()
    .split("\n")
    .slice(-3)
    .map((line) => line.split(","));
  const days = history.get("series/us-real-10y?from=2008-09&to=2008-09-17").observations;
  // August's prices count as published at the end of September.
  expect([july, august, september].map((row) => row.map(Boolean))).toEqual([
    [true, true, true, true],
    [true, true, true, false],
    [true, false, true, false],
  ]);
  expect(Number(september[2])).toBeCloseTo(mean(days.map(({ value }) => value)), 9);
  expect(historyState.market).toBe("us");
});
