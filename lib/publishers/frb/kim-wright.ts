import { namedRows, readLong } from "@/lib/files/long-table";
import type { TableLayout } from "@/lib/files/reading";
import { roundTo } from "@/lib/finance/units";
import type { Feed } from "../feed";
import { tableReply } from "../replies";

const SERIES = "us-term-premium-kw-10y";

export const kimWrightTable: TableLayout = {
  name: "Federal Reserve Kim-Wright CSV",
  read: (table, options) =>
    readLong(namedRows(table, { date: /^date$/, value: /^threefytp1000\W?b$/ }), () => SERIES, options)
      // The Board writes four decimals through single precision: 0.148 comes as 0.148000001907349.
      ?.map(({ value }) => ({ value: roundTo(value, 4) })),
};

export const kimWrightFeed: Feed = {
  id: "term premium",
  coverage: [{ series: SERIES, from: "1990-01-02" }],
  request: () => ({ url: "https://www.federalreserve.gov/data/yield-curve-tables/feds200533.csv" }),
  parse: tableReply(kimWrightTable),
};
