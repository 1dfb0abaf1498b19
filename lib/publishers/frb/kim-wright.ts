import { readColumns } from "@/lib/files/long-table";
import type { TableLayout } from "@/lib/files/reading";
import { roundTo } from "@/lib/finance/units";
import type { Feed } from "../feed";
import { tableReply } from "../replies";

const TERM_PREMIUM = "us-term-premium-kw-10y";
const HEADINGS = { [TERM_PREMIUM]: /^threefytp1000\W?b$/, "us-fitted-yield-kw-10y": /^threefy1000\W?b$/ };

export const kimWrightTable: TableLayout = {
  name: "Federal Reserve Kim-Wright CSV",
  read: (table, options) =>
    readColumns(table, /^date$/, HEADINGS, options)
      // The Board writes four decimals through single precision: 0.148 comes as 0.148000001907349.
      ?.map(({ value }) => ({ value: roundTo(value, 4) })),
};

export const kimWrightFeed: Feed = {
  id: "term premium",
  coverage: [{ series: TERM_PREMIUM, from: "1990-01-02" }],
  request: () => ({ url: "https://www.federalreserve.gov/data/yield-curve-tables/feds200533.csv" }),
  parse: tableReply(kimWrightTable),
};
