import { z } from "zod";
import { namedRows, readLong } from "@/lib/files/long-table";
import { type JsonLayout, type Layouts, Reading, type TableLayout } from "@/lib/files/reading";
import { type Day, yearOf } from "@/lib/finance/days";
import type { Feed } from "../feed";
import type { Formats } from "../publisher";
import { jsonReply } from "../replies";

const SERIES = new Map([
  ["SOFR", "us-sofr"],
  ["EFFR", "us-effr"],
]);

const row = z.object({ effectiveDate: z.iso.date(), type: z.string(), percentRate: z.number().optional() });
const reply = z.object({ refRates: z.array(row) });

export const nyfedJson: JsonLayout = {
  name: "New York Fed reference rates",
  read(json) {
    const rows = reply.safeParse(json).data?.refRates;
    if (!rows) return undefined;
    const reading = new Reading();
    for (const { effectiveDate, type, percentRate } of rows) {
      const series = SERIES.get(type);
      if (series && percentRate !== undefined) reading.add(series, effectiveDate, percentRate);
      else reading.skip("not SOFR or the federal funds rate");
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
  nyfed: [rateFeed("secured/sofr", "us-sofr", "2018-04-02"), rateFeed("unsecured/effr", "us-effr", "2000-07-03")],
};

export const layouts: Layouts = { json: [nyfedJson], tables: [exportTable] };
