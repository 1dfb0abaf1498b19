import type { Column, Layouts, TableLayout } from "@/lib/files/reading";
import { normalised, type Row } from "@/lib/files/table";
import { readWide } from "@/lib/files/wide-table";
import { type Day, yearOf } from "@/lib/finance/days";
import type { Feed } from "../feed";
import type { Formats } from "../publisher";
import { tableReply } from "../replies";

const BONDS = new Map([
  ...[2, 3, 5, 7, 10].map((years): [string, string] => [`BD.CDN.${years}YR.DQ.YLD`, `ca-par-${years}y`]),
  ["BD.CDN.LONG.DQ.YLD", "ca-par-30y"],
  ["BD.CDN.RRB.DQ.YLD", "ca-real-30y"],
]);
const CORRA = new Map([["AVG.INTWO", "ca-corra"]]);

/** The ids also stand in a block of labels above the table, which has no column of dates. */
function columnOf(heading: string, header: Row): Column {
  return header.cells.some((cell) => normalised(cell) === "date")
    ? (BONDS.get(heading.toUpperCase()) ?? CORRA.get(heading.toUpperCase()))
    : undefined;
}

export const valetTable: TableLayout = {
  name: "Bank of Canada CSV",
  read: (table, options) =>
    // The file has one yield alone on this holiday, which would make a flat curve of it.
    readWide(table, { columnOf }, options)?.without(({ date }) =>
      date === "2006-09-04" ? "a stray value on a holiday" : undefined,
    ),
};

function valetFeed(id: string, ids: ReadonlyMap<string, string>, from: Day): Feed {
  return {
    id,
    years: { first: yearOf(from), perRequest: Infinity },
    coverage: [...ids.values()].map((series) => ({ series, from })),
    request: (span) => ({
      url: `https://www.bankofcanada.ca/valet/observations/${[...ids.keys()].join()}/csv?start_date=${span.from}&end_date=${span.to}`,
    }),
    parse: tableReply(valetTable),
  };
}

export const feeds: Formats["feeds"] = {
  boc: [valetFeed("bonds", BONDS, "2001-01-02"), valetFeed("corra", CORRA, "1997-08-12")],
};

export const layouts: Layouts = { tables: [valetTable] };
