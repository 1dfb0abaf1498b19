import { itemAt } from "@/lib/core/arrays";
import type { Column, Layouts, TableLayout } from "@/lib/files/reading";
import { readWide } from "@/lib/files/wide-table";
import { type Day, monthNumberOf } from "@/lib/finance/days";
import { MONTH_NAMES } from "@/lib/text/format";
import { type Coverage, coverageFrom, type Feed } from "../feed";
import type { Formats } from "../publisher";
import { tableReply } from "../replies";

const SERIES = new Map([
  ["IUDSNPY", "gb-par-5y"],
  ["IUDMNPY", "gb-par-10y"],
  ["IUDLNPY", "gb-par-20y"],
  ["IUDSOIA", "gb-sonia"],
]);

/** The website's export puts a description before the code. */
function columnOf(heading: string): Column {
  const code = /(?:^|[\s_])(IUD[A-Z]{4})$/.exec(heading.toUpperCase())?.[1];
  return code && (SERIES.get(code) ?? { skip: "another Bank of England series" });
}

export const boeTable: TableLayout = {
  name: "Bank of England CSV",
  read: (table, options) => readWide(table, { columnOf }, options),
};

function bankDate(day: Day): string {
  return `${day.slice(8)}/${itemAt(MONTH_NAMES, monthNumberOf(day) - 1).slice(0, 3)}/${day.slice(0, 4)}`;
}

function codesFeed(id: string, codes: string, first: number, coverage: readonly Coverage[]): Feed {
  return {
    id,
    years: { first, perRequest: Infinity },
    coverage,
    request: ({ from, to }) => ({
      url: `https://www.bankofengland.co.uk/boeapps/database/_iadb-fromshowcolumns.asp?csv.x=yes&Datefrom=${bankDate(from)}&Dateto=${bankDate(to)}&SeriesCodes=${codes}&CSVF=TN&UsingCodes=Y`,
    }),
    parse: tableReply(boeTable),
  };
}

export const feeds: Formats["feeds"] = {
  boe: [
    // The Bank does not say when each daily yield begins. Earlier years are asked for, but not insisted on.
    codesFeed(
      "gilts",
      "IUDSNPY,IUDMNPY,IUDLNPY",
      1979,
      coverageFrom("gb-par-", { "5y": "1994-01-04", "10y": "1994-01-04", "20y": "2001-01-02" }),
    ),
    codesFeed("sonia", "IUDSOIA", 1997, [{ series: "gb-sonia", from: "1997-01-02" }]),
  ],
};

export const layouts: Layouts = { tables: [boeTable] };
