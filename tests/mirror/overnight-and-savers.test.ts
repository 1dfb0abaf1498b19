import { afterAll, expect, test } from "vitest";
import { BENCHMARKS } from "@/lib/catalog/benchmarks";
import { addBusinessDays, isBusinessDay } from "@/lib/finance/calendars";
import { daysBetween } from "@/lib/finance/days";
import { expectResults } from "@/tests/lib/calculators/expect-results";
import { questioned } from "@/tests/support/stores";
import { answers, startMirror, syncedFolder } from "./mirror";

const mirror = await startMirror();
afterAll(mirror.stop);
const folder = syncedFolder();
const store = questioned(folder);
const get = (path) => store.get(path, new Date("2026-12-21"));

test.each([
  ["sofr-averages.csv", "us-sofr", { avg30: "30d", avg90: "90d", avg180: "180d", index: "index" }],
  [
    "estr-averages.csv",
    "ea-estr",
    { avg1w: "1w", avg1m: "1m", avg3m: "3m", avg6m: "6m", avg12m: "12m", index: "index" },
  ],
  ["sonia-index.csv", "gb-sonia", { index: "index" }],
])("every figure of %s comes out to the last digit", (file, series, columns) => {
  const rows = answers(file);
  for (const [column, suffix] of Object.entries(columns)) {
    const ours = new Map(get(`series/${series}-${suffix}`).observations.map(({ date, value }) => [date, value]));
    expect(rows.map(({ date }) => [date, ours.get(date)])).toEqual(rows.map((row) => [row.date, row[column]]));
  }
});

const SUMMER = "start=2024-06-25&end=2024-09-23";

// QuantLib
test.each([
  [SUMMER, "5.349243", "13373.11"],
  [`${SUMMER}&lookback=5`, "5.370404", "13426.01"],
  [`${SUMMER}&lookback=5&shift=yes`, "5.370070", "13425.17"],
  [`${SUMMER}&lockout=2`, "5.371868", "13429.67"],
  [`${SUMMER}&averaging=simple`, "5.314556", "13286.39"],
  ["benchmark=estr&start=2022-08-01&end=2022-11-01&floor=0", "0.342840", "876.15"],
  ["benchmark=sonia&start=2025-04-01&end=2025-07-01", "4.335233", "10808.39"],
  ["benchmark=tona&start=2024-03-01&end=2024-06-03", "0.059047", "152.07"],
])("overnight?%s", (query, rate, interest) => expectResults(store, `overnight?${query}`, { rate, interest }));

test.each(Object.entries({ effr: "2007", estr: "2019", tona: "2004", corra: "2008", aonia: "2011" }))(
  "the calendar of %s is that of its fixings since %s",
  (id, from) => {
    const { series, holidays } = BENCHMARKS[id];
    const days = get(`series/${series}?from=${from}-01-01&to=2026-06-30`).observations.map(({ date }) => date);
    expect(days.length).toBeGreaterThan(1000);
    const odd = days.filter((day, at) => {
      const next = days[at + 1];
      return (
        !isBusinessDay(day, holidays) ||
        (next && daysBetween(day, next) < 12 && addBusinessDays(day, 1, holidays) !== next)
      );
    });
    expect(odd).toEqual([]);
  },
);

test("every published I bond value matches to the cent", () => {
  const rows = answers("i-bond-values.csv");
  const ours = rows.map(
    ({ issued, valued }) => get(`calculators/i-bond?amount=25&issued=${issued}&date=${valued}-01`).results.value,
  );
  expect(ours).toEqual(rows.map((row) => row.value_of_25));
});

test.each([
  ["rate?market=gb&term=10y&date=2025-10-09&kind=real&compounding=continuous", 1.720328],
  ["rate?market=gb&term=10y&date=2025-10-09&kind=ois&compounding=continuous", 4.199674],
  ["rate?market=gb&term=10y&date=2025-10-09&kind=breakeven&compounding=continuous", 3.08826],
  ["rate?market=gb&term=10y&date=1985-01-02&kind=real&compounding=continuous", 3.69056],
  ["rate?market=ca&term=30y&date=2020-03-09&kind=real", -0.33],
  ["rate?market=au&term=10y&date=2020-03-09&kind=real", -0.485],
])("%s is the publisher's", (path, value) => {
  expect(get(path).value).toBeCloseTo(value, 6);
});

test("the Cleveland Fed's fractions are percent", () => {
  expect(get("series/us-expected-inflation-10y").observations[0]).toEqual({
    date: "1982-01-01",
    value: expect.closeTo(6.1976115, 7),
  });
});

test("the Bank of England's archives are fetched once, the missing two are gaps, and a zip may be nested", async () => {
  await mirror.control({ boeNested: true });
  expect((await mirror.sync(folder, "boe-curves")).status).toBe(0);
  expect((await mirror.log()).match(/\w+ddata/g)).toEqual(["glcinflationddata", "oisddata"]);
  const { error, gaps } = get("status").sources.find(({ id }) => id === "boe-curves");
  expect([error, gaps.flatMap(({ series }) => series)]).toEqual([
    null,
    expect.arrayContaining(["gb-breakeven-10y", "gb-ois-1y"]),
  ]);
});
