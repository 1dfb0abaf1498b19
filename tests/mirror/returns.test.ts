import { expect, test } from "vitest";
import { mean } from "@/lib/core/arrays";
import { questioned } from "@/tests/support/stores";
import { answers, syncedFolder } from "./mirror";

const { get } = questioned(syncedFolder());
const valuesOf = (id, from, to) => get(`table?series=${id}&from=${from}&to=${to}`).rows;
const yearly = (returns, perYear) =>
  100 * (returns.reduce((total, each) => total * (1 + each / 100), 1) ** (perYear / returns.length) - 1);

// In basis points: the mean and the worst error of a month, and the drift a year.
test.each([
  ["2002-02", "2025-12", 287, ["0.72", "8.4", "3.2"]],
  ["1981-10", "2001-07", 238, ["3.24", "20.7", "33.8"]],
])("cash from %s to %s stays near Kenneth French's risk-free return", (from, to, count, expected) => {
  const french = new Map(answers("french-rf.csv").map(({ month, rf }) => [`${month}-01`, rf]));
  const months = valuesOf("us-cash-return", from, to).map(([date, ours]) => ({ ours, his: french.get(date) }));
  const errors = months.map(({ ours, his }) => 100 * Math.abs(ours - his));
  const drift =
    100 *
    (yearly(
      months.map(({ ours }) => ours),
      12,
    ) -
      yearly(
        months.map(({ his }) => his),
        12,
      ));
  expect(months).toHaveLength(count);
  expect([mean(errors).toFixed(2), Math.max(...errors).toFixed(1), drift.toFixed(1)]).toEqual(expected);
});

// In points. Until 1997 his yields are December's means, and not its last.
test.each([
  [1999, "0.07", "0.29"],
  [1963, "0.78", "3.86"],
])("bonds from %i stay near Aswath Damodaran's return", (from, usual, worst) => {
  const his = new Map(answers("damodaran-returns.csv").map((row) => [`${row.year}-01-01`, row.bond_return]));
  const errors = valuesOf("us-bond-return-10y", from, 2025).map(([date, ours]) => Math.abs(ours - his.get(date)));
  expect([errors.length, mean(errors).toFixed(2), Math.max(...errors).toFixed(2)]).toEqual([2026 - from, usual, worst]);
});

test("every US tenor's column is that series' own history", () => {
  const { columns, rows } = get("table?series=us-par-*&from=1990");
  expect(columns).toHaveLength(15);
  for (const [at, id] of [...columns.entries()].slice(1)) {
    const filled = rows.flatMap((row) => (row[at] === null ? [] : { date: row[0], value: row[at] }));
    expect(filled).toEqual(get(`series/${id}?from=1990`).observations);
  }
});
