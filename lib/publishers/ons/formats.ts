import type { Layouts, TableLayout } from "@/lib/files/reading";
import { readWide, type WideLayout } from "@/lib/files/wide-table";
import type { Formats } from "../publisher";
import { tableReply } from "../replies";

const COLUMNS: WideLayout = {
  columnOf: (heading) => (/(^|[\s_])D7G7$/i.test(heading) ? "gb-cpi-yoy" : undefined),
  // Years, quarters and months share one column.
  skipRow: (period) => (/^\d{4}(\s?Q[1-4])?$/i.test(period) ? "a year or a quarter, not a month" : undefined),
};

export const onsTable: TableLayout = {
  name: "ONS time series CSV",
  read: (table, options) => readWide(table, COLUMNS, options),
};

export const feeds: Formats["feeds"] = {
  ons: [
    {
      id: "d7g7",
      coverage: [{ series: "gb-cpi-yoy", from: "1989-01-01" }],
      request: () => ({
        url: "https://www.ons.gov.uk/generator?format=csv&uri=/economy/inflationandpriceindices/timeseries/d7g7/mm23",
      }),
      parse: tableReply(onsTable),
    },
  ],
};

export const layouts: Layouts = { tables: [onsTable] };
