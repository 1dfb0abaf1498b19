import type { Layouts, TableLayout } from "@/lib/files/reading";
import { readWide } from "@/lib/files/wide-table";
import { commandName } from "@/lib/runtime/command-name";
import { SourceFailure } from "../failure";
import { type Coverage, coverageFrom, type Feed } from "../feed";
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

const TABLES = "https://www.rba.gov.au/statistics/tables/csv";
const parseTable = tableReply(rbaTable, { shorten: (text) => text.replace(/^,+$/gm, "") });

function blocked(): SourceFailure {
  const message = `The Reserve Bank refused the request (HTTP 403), as it does from many cloud addresses. Download ${TABLES}/f2-data.csv and ${TABLES}/f1-data.csv on another network, and load them with "${commandName()} import".`;
  return new SourceFailure("failed", "skip", message, { hasAdvice: true });
}

function tableFeed(id: string, coverage: readonly Coverage[]): Feed {
  return {
    id,
    coverage,
    request: () => ({ url: `${TABLES}/${id}-data.csv` }),
    parse(reply, span) {
      if (reply.status === 403) throw blocked();
      return parseTable(reply, span);
    },
  };
}

export const feeds: Formats["feeds"] = {
  rba: [
    tableFeed("f2", [
      ...coverageFrom("au-par-", { "2y": "2013-09-02", "3y": "2013-09-02", "5y": "2013-09-02", "10y": "2013-05-20" }),
      { series: "au-real-10y", from: "2014-11-20" },
    ]),
    tableFeed("f1", [{ series: "au-aonia", from: "2011-01-04" }]),
  ],
};

export const layouts: Layouts = { tables: [rbaTable] };
