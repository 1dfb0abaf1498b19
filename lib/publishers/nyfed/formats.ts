import { z } from "zod";
import { FED_TARGET } from "@/lib/catalog/central-banks";
import { namedRows, readColumns, readLong } from "@/lib/files/long-table";
import { type JsonLayout, type Layouts, Reading, type TableLayout } from "@/lib/files/reading";
import { type Day, startOfMonth, yearOf } from "@/lib/finance/days";
import type { Feed } from "../feed";
import type { Formats } from "../publisher";
import { jsonReply, tableReply } from "../replies";

const SERIES = new Map([
  ["SOFR", "us-sofr"],
  ["EFFR", "us-effr"],
]);

const TERM_PREMIUM = "us-term-premium-10y";
const MODEL_HEADINGS = { [TERM_PREMIUM]: /^term ?yld$/, "us-fitted-yield-10y": /^acmfit ?yld$/ };

const row = z.object({
  effectiveDate: z.iso.date(),
  type: z.string(),
  percentRate: z.number().optional(),
  targetRateFrom: z.number().optional(),
  targetRateTo: z.number().optional(),
});
const reply = z.object({ refRates: z.array(row) });

const FIRST_DAY_OF_RANGE: Day = "2008-12-16";

/** Before it was a range, the single target stands in the lower limit's place. */
function addTarget(reading: Reading, date: Day, lower: number | undefined, upper: number | undefined): void {
  const highest = upper ?? (date < FIRST_DAY_OF_RANGE ? lower : undefined);
  if (lower === undefined || highest === undefined) return;
  reading.add(FED_TARGET.lower, date, lower);
  reading.add(FED_TARGET.upper, date, highest);
}

export const nyfedJson: JsonLayout = {
  name: "New York Fed reference rates",
  read(json) {
    const rows = reply.safeParse(json).data?.refRates;
    if (!rows) return undefined;
    const reading = new Reading();
    for (const { effectiveDate, type, percentRate, targetRateFrom, targetRateTo } of rows) {
      const series = SERIES.get(type);
      if (series && percentRate !== undefined) reading.add(series, effectiveDate, percentRate);
      else reading.skip("not SOFR or the federal funds rate");
      if (type === "EFFR") addTarget(reading, effectiveDate, targetRateFrom, targetRateTo);
    }
    return reading;
  },
};

/** What the website's Export button gives. */
const exportTable: TableLayout = {
  name: "New York Fed export",
  read: (table, options) =>
    readLong(
      namedRows(table, { date: /^effective date$/, type: /^rate type$/, value: /^rate \(%\)$/ }),
      ({ type }) => SERIES.get(type) ?? { skip: "not SOFR or the federal funds rate" },
      { ...options, dateOrder: options.dateOrder ?? "mdy" },
    ),
};

/** The file behind the website's chart. Each row is a month's last trading day. */
const termPremiumTable: TableLayout = {
  name: "New York Fed term premium",
  read: (table, options) =>
    readColumns(table, /^run ?dates$/, MODEL_HEADINGS, options)?.map(({ date }) => ({ date: startOfMonth(date) })),
};

function rateFeed(path: string, series: string, from: Day): Feed {
  return {
    id: path,
    years: { first: yearOf(from), perRequest: Infinity },
    coverage: [{ series, from }],
    request: (span) => ({
      url: `https://markets.newyorkfed.org/api/rates/${path}/search.json?startDate=${span.from}&endDate=${span.to}`,
    }),
    parse: jsonReply(nyfedJson),
  };
}

export const feeds: Formats["feeds"] = {
  nyfed: [
    rateFeed("secured/sofr", "us-sofr", "2018-04-02"),
    // Under this id, a store that was synced without the target fetches every year again.
    { ...rateFeed("unsecured/effr", "us-effr", "2000-07-03"), id: "effr and target" },
  ],
  "nyfed-acm": [
    {
      id: "term premium",
      coverage: [{ series: TERM_PREMIUM, from: "1961-06-01" }],
      request: () => ({
        url: "https://www.newyorkfed.org/medialibrary/media/research/data_indicators/acmPlot_data.csv",
      }),
      parse: tableReply(termPremiumTable),
    },
  ],
};

export const layouts: Layouts = { json: [nyfedJson], tables: [exportTable, termPremiumTable] };
