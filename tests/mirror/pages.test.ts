import { setTimeout } from "node:timers/promises";
import { afterAll, expect, test } from "vitest";
import { parseState } from "@/app/_server/page-state";
import { historyView, historyViewQuery } from "@/app/history/selection";
import { starterValues } from "@/jobs/starter/starter-values";
import { NOTABLE_CURVES } from "@/lib/catalog/notable-curves";
import { serve } from "@/tests/support/command";
import { sweepCalculators, sweepPages } from "@/tests/support/page-sweep";
import { questioned } from "@/tests/support/stores";
import { compareWorldWithDashboards } from "@/tests/support/world-and-dashboard";
import { syncedFolder } from "./mirror";

const folder = syncedFolder();
const [server, { get, reader }] = [await serve(folder), questioned(folder)];
afterAll(() => server.stop());

// It takes minutes, and the stand-in's store gets the same sweep in every run.
test.runIf(process.env.EVERY_MARKET)("every page answers on the real files", { timeout: 1_200_000 }, async () => {
  expect(sweepCalculators(folder).faults).toEqual([]);
  await setTimeout(100); // for connections that the server has closed meanwhile to be dropped
  expect((await sweepPages(server)).faults).toEqual([]);
});

test.each(["", "?date=2026-04-01", "?date=2024-06-28", "?date=2008-09-15"])(
  "/world%s has the dashboards' figures",
  async (query) => {
    expect(await compareWorldWithDashboards(server, query)).toBeGreaterThan(35);
  },
);

test("the starter's monthly means and notable curves are the Treasury's own days", () => {
  const means = starterValues().filter(({ series }) => series === "us-monthly-10y");
  const { observations } = get("series/us-par-10y?frequency=monthly");
  for (const { date, value } of means)
    expect(Math.abs(observations.find((month) => month.date === date).value - value), date).toBeLessThan(0.00501);
  const days = starterValues().filter(
    (each) => /^us-(par|real)/.test(each.series) && NOTABLE_CURVES.some(({ date }) => date === each.date),
  );
  for (const { series, date, value } of days)
    expect(get(`series/${series}?from=${date}&to=${date}`), series).toMatchObject({
      bundled: null,
      observations: [{ value }],
    });
  expect([means.length, days.length]).toEqual([39, 108]);
});

test("2008 as it stood on 15 September has none of its later days", async () => {
  const csv = await server.page("/history/csv?series=us-par-10y&from=2008&date=2008-09-15&frequency=annual");
  const { observations } = get("series/us-par-10y?from=2008&to=2008-09-15");
  const mean = observations.reduce((total, { value }) => total + value, 0) / observations.length;
  expect(Number(csv.trim().split(",").at(-1))).toBeCloseTo(mean, 9);
  expect(get("series/us-par-10y?from=2008&to=2008-09-15&frequency=annual").observations[0].value).toBeCloseTo(3.66, 2);
});

test.each(["", "?date=2019-05-15"])("/%s and /history give the same percentiles", async (query) => {
  const onDashboard = [
    .../<main.*<\/main>/s.exec(await server.page(`/${query}`))[0].matchAll(/higher than (\d+)% of the last ten/g),
  ];
  const { statistics } = reader.read((store) =>
    historyView(store, parseState(historyViewQuery, Object.fromEntries(new URLSearchParams(query)))),
  );
  expect(onDashboard.map(([, share]) => Number(share))).toEqual(statistics.map(({ percentile }) => percentile));
});

test("an I bond that matures within the five years compared says so", () => {
  const notesOf = (issued) => get(`calculators/i-bond?issued=${issued}`).notes.join();
  expect(notesOf("1998-09")).toContain("It stops earning in September 2028");
  expect(notesOf("2010-09")).not.toContain("stops earning");
});
