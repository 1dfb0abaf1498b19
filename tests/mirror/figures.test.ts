import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { importFile } from "@/jobs/import/import-file";
import { MARKETS } from "@/lib/catalog/markets";
import { openUserFile } from "@/lib/files/user-file";
import { walkXml } from "@/lib/files/xml";
import { billPrice, daysInBillYear, investmentRate } from "@/lib/finance/bills";
import { METHODS } from "@/lib/finance/curves";
import { daysBetween } from "@/lib/finance/days";
import { annuity } from "@/lib/finance/discount-curve";
import { unique } from "@/lib/core/arrays";
import { findCurveDay } from "@/lib/rates/quotes";
import { Refusal } from "@/lib/core/refusal";
import { contents, questioned } from "@/tests/support/stores";
import { answers, startMirror, syncedFolder } from "./mirror";

const mirror = await startMirror();
afterAll(mirror.stop);
const store = questioned(syncedFolder());
const { folder, reader } = store;
const get = (path) => store.get(path, new Date("2026-12-21"));
const stored = contents(folder);

const datesOf = (family, last = "9999") =>
  stored.flatMap((line) => (line.startsWith(family) && line.split(" ")[1] <= last ? [line.split(" ")[1]] : []));

test("the store holds exactly the published number of values", () => {
  const par = datesOf("us-par-", "2026-08-11").filter((date) => date >= "1990");
  const counts = [unique(par), par, unique(datesOf("us-real-", "2026-08-11")), datesOf("us-cpi ")].map(
    ({ length }) => length,
  );
  expect(counts).toEqual([9158, 99_180, 5906, 1365]);
});

test("once the gaps have been asked for again, a sync succeeds, changes nothing and asks little", async () => {
  expect((await mirror.sync(folder)).status).toBe(0);
  await mirror.control({});
  expect((await mirror.sync(folder)).status).toBe(0);
  expect(contents(folder)).toEqual(stored);
  const log = await mirror.log();
  // The recorded replies end in 2026, which stays open, with every year since, until a later one has data.
  const openYears = new Date().getFullYear() - 2025;
  expect([/home\.treasury\.gov/g, /api\.bls\.gov/g].map((host) => log.match(host).length)).toEqual([3 * openYears, 1]);
});

test("the gaps in the US sources are those of the recorded files, and no others", () => {
  const gaps = get("status")
    .sources.slice(0, 5)
    .flatMap(({ id, gaps }) => gaps.map(({ from, to }) => `${id} ${from} ${to}`));
  expect(gaps).toEqual([
    "treasury-par 2026-08-22 2026-09-03",
    "treasury-real 2026-08-12 2026-09-03",
    "bls-cpi 1957-01-01 2023-12-31",
  ]);
});

test.each([
  ["us-par-10y", "2026-10-19", "5.15"],
  ["us-real-10y", "2026-10-19", "2.80"],
  ["us-breakeven-10y", "2026-10-19", "2.35"],
  ["us-cpi-yoy", "2026-09", "3.7377"],
  ["us-recession-probability", "2023-05", "71.4"],
  ["us-sofr", "2026-09-30", "3.90"],
  ["jp-par-10y", "2019-08-30", "-0.275"],
  ["jp-par-10y", "2026-09-11", "2.987"],
  ["de-par-10y", "2026-09-22", "3.47"],
  ["ea-zero-10y", "2026-10-01", "3.5922"],
  ["gb-par-10y", "2026-10-07", "5.3852"],
  ["gb-cpi-yoy", "2026-10", "3.6"],
  ["it-long-10y", "2026-09", "4.362"],
  ["br-par-5y", "2026-03-31", "14.13"],
  ["br-selic", "2025-12-31", "14.90"],
])("%s on %s is %s", (id, date, value) => {
  const { observations } = get(`series/${id}?from=${date}&to=${date}`);
  expect(observations.map((found) => found.value.toFixed(value.split(".")[1].length))).toEqual([value]);
});

test("the holes stay holes", () => {
  expect(get("series/us-par-30y?from=2002-02-19&to=2006-02-08").observations).toEqual([]);
  expect(get("series/us-par-20y").gaps).toContainEqual({ after: "1986-12-31", before: "1993-10-01" });
  expect(get("series/us-par-10y").gaps).toEqual([{ after: "2026-08-21", before: "2026-09-04" }]);
  expect(get("rate?term=10y&date=2010-10-11").date).toBe("2010-10-08");
  expect(() => get("rate?term=10y&date=2026-09-02")).toThrow("The nearest earlier one is 2026-08-21");
  expect(datesOf("gb-cpi-yoy")).toHaveLength(130);
});

test("thinned to 500 points, the 10-year keeps its high, its low and its ends", () => {
  const [all, thinned] = ["", "?points=500"].map((query) => get(`series/us-par-10y${query}`).observations);
  const lowest = all.reduce((low, next) => (next.value < low.value ? next : low));
  expect(thinned.length).toBeLessThanOrEqual(500);
  expect(thinned).toEqual(expect.arrayContaining([{ date: "1981-09-30", value: 15.84 }, lowest, all[0], all.at(-1)]));
});

test.each(answers("decades.csv"))("the $decade decade", (row) => {
  expect(get("decades?series=us-par-10y").rows.find(({ decade }) => decade === row.decade)).toMatchObject({
    count: row.days,
    mean: expect.closeTo(row.par_10y_mean, 4),
    min: row.par_10y_min,
    max: row.par_10y_max,
    inflation: expect.closeTo(row.cpi_compound_annual, 4),
  });
});

// From the Treasury's, BLS's, the ECB's and Japan's published figures
test.each([
  [2010, 3.2151, 3.3, 1.64, 2.7433, 1.1816],
  [2015, 2.1383, 2.27, 0.1186, 0.4958, 0.3638],
  [2020, 0.8892, 0.93, 1.2336, -0.51, 0.0105],
  [2023, 3.959, 3.88, 4.1163, 2.4342, 0.5706],
])("the year %i", (year, ...expected) => {
  const [us, de, jp] = ["us-par-10y", "de-long-10y", "jp-par-10y"].map((series) =>
    get(`years?series=${series}`).rows.find((row) => row.year === year),
  );
  expect([us.mean, us.end, us.inflation, de.mean, jp.mean]).toEqual(expected.map((value) => expect.closeTo(value, 4)));
});

describe("curves", () => {
  test("the linear method matches QuantLib to 1e-9", () => {
    const errors = answers("zero-curve.csv").map(({ date, term_years, discount_factor }) =>
      Math.abs(get(`rate?kind=zero&term=${term_years}&date=${date}`).discountFactor - discount_factor),
    );
    expect(errors).toHaveLength(80);
    expect(Math.max(...errors)).toBeLessThan(1e-9);
  });

  const cases = ["us", "de", "gb", "jp", "br"].flatMap((market) => METHODS.map((method) => [market, method]));
  test.each(cases)("every %s curve reprices to par by the %s method", (id, method) => {
    const market = MARKETS[id];
    const dates = unique(datesOf(`${market.curve}-`));
    const failures = reader.read((snapshot) =>
      dates.filter((date) => {
        const { points, discount, par } = findCurveDay(snapshot, id, "par", date, method).nominal;
        const perYear = market.quotation.couponsPerYear;
        const priceOf = ({ years, rate }) =>
          years * perYear < 1
            ? discount(years) * (1 + rate / perYear) ** (years * perYear)
            : rate * annuity(discount, years, perYear) + discount(years);
        const isFinite = [1 / 365, 0.7, 4.89, 25, 100].every(
          (years) => discount(years) > 0 && Number.isFinite(par(years)),
        );
        return !isFinite || !points.every((point) => Math.abs(priceOf(point) - 1) < 1e-10);
      }),
    );
    expect(dates.length).toBeGreaterThan(1);
    expect(failures).toEqual([]);
  });
});

test("the Treasury's 11,608 bill quotes follow from their discount rates", async () => {
  const feeds = join(process.env.PUBLISHER_FILES, "treasury", "xml");
  const entries = [{}];
  for (const name of readdirSync(feeds).filter((file) => /^bills-20(1[5-9]|2)/.test(file))) {
    walkXml(openUserFile(readFileSync(join(feeds, name)), 1e7), {
      close: (field, text) => (field === "entry" ? entries.push({}) : (entries.at(-1)[field] = text)),
    });
  }
  const days = entries.filter((entry) => entry.ROUND_B1_CLOSE_13WK_2);
  const errors = days.slice(0, -1).flatMap((entry, index) =>
    [4, 13, 26, 52].map((weeks) => {
      const settlement = days[index + 1].INDEX_DATE.slice(0, 10);
      const length = daysBetween(settlement, entry[`MATURITY_DATE_${weeks}WK`].slice(0, 10));
      const price = billPrice(entry[`ROUND_B1_CLOSE_${weeks}WK_2`] / 100, length);
      return (
        Math.abs(
          investmentRate(price, length, daysInBillYear(settlement)) * 100 - entry[`ROUND_B1_YIELD_${weeks}WK_2`],
        ) * 100
      );
    }),
  );
  expect([errors.length, errors.filter((error) => error <= 1.5).length]).toEqual([11_608, 11_596]);
  expect(Math.max(...errors).toFixed(1)).toBe("2.1");
});

test("each of the publishers' downloads agrees with the synced store, or is refused as a series not held or a layout not read", async () => {
  const root = process.env.PUBLISHER_FILES;
  const refused = [];
  for (const name of readdirSync(root, { recursive: true }).filter((path) => /\.(csv|json|xml|xlsx|gz)$/.test(path))) {
    const dateOrder = name.startsWith("brazil") ? "dmy" : undefined;
    const file = { name, bytes: readFileSync(join(root, name)) };
    const outcome = await importFile(store, file, { dryRun: true, dateOrder }).catch((error) => error);
    if (outcome instanceof Refusal) refused.push(name);
    else expect([name, outcome.changed]).toEqual([name, []]);
  }
  const notHeld =
    /lns14|apu0|daily-limit|unknown-id|bank_rate|focus|sgs_43[23]|bbsis_spot|error_404|h15-monthly|gsw|oecd/;
  const subjectsNotHeld = /^(bis.(WS_)?cbpol|exchange|fed-target|term-premium)/i;
  const notRead = /^(boc|cleveland|fiscaldata|rba|overnight|boe.curves)\b|selic_1986/;
  expect(refused.filter((name) => ![notHeld, subjectsNotHeld, notRead].some((known) => known.test(name)))).toEqual([]);
});
