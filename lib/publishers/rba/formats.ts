import type { Layouts, TableLayout } from "@/lib/files/reading";
import { readWide } from "@/lib/files/wide-table";
import { type Feed, type Life, livesOf } from "../feed";
import type { Formats } from "../publisher";
import { tableReply } from "../replies";

/** Other columns are other firms' figures, which the RBA's licence leaves out. */
const SERIES = new Map([
  ...[2, 3, 5, 10].map((years): [string, string] => [`FCMYGBAG${years}D`, `au-par-${years}y`]),
  ["FCMYGBAGID", "au-real-10y"],
  ["FIRMMCRID", "au-aonia"],
]);

export const rbaTable: TableLayout = {
  name: "RBA statistical table",
  read: (table, options) => readWide(table, { columnOf: (heading) => SERIES.get(heading.toUpperCase()) }, options),
};

function tableFeed(id: string, lives: readonly Life[]): Feed {
  return {
    id,
    lives,
    request: () => ({ url: `https://www.rba.gov.au/statistics/tables/csv/${id}-data.csv` }),
    parse: tableReply(rbaTable, { omit: /^,+$/gm }),
  };
}

export const feeds: Formats["feeds"] = {
  rba: [
    tableFeed("f2", [
      ...livesOf("au-par-", { "2y": "2013-09-02", "3y": "2013-09-02", "5y": "2013-09-02", "10y": "2013-05-20" }),
      { series: "au-real-10y", from: "2014-11-20" },
    ]),
    tableFeed("f1", [{ series: "au-aonia", from: "2011-01-04" }]),
  ],
};

export const layouts: Layouts = { tables: [rbaTable] };
