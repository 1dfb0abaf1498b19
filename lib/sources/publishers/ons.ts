import type { TableLayout } from "../reading";
import { tableReply } from "../replies";
import type { Source } from "../source";
import { readWide, type WideLayout } from "../wide-table";

const COLUMNS: WideLayout = {
  columnOf: (heading) => (/(^|[\s_])D7G7$/i.test(heading) ? "gb-cpi-yoy" : undefined),
  // Years, quarters and months share one column.
  skipRow: (period) => (/^\d{4}(\s?Q[1-4])?$/i.test(period) ? "a year or a quarter, not a month" : undefined),
};

export const onsTable: TableLayout = {
  name: "ONS time series CSV",
  read: (table, options) => readWide(table, COLUMNS, options),
};

export const ons: Source = {
  id: "ons",
  feeds: [
    {
      id: "d7g7",
      lives: [{ series: "gb-cpi-yoy", from: "1989-01-01" }],
      request: () => ({
        url: "https://www.ons.gov.uk/generator?format=csv&uri=/economy/inflationandpriceindices/timeseries/d7g7/mm23",
      }),
      parse: tableReply(onsTable),
    },
  ],
};
