import { tenorSeries } from "@/lib/catalog/tenors";
import type { Column, Layouts, TableLayout } from "@/lib/files/reading";
import type { Row } from "@/lib/files/table";
import { headingYears } from "@/lib/files/tenor-heading";
import { readWide } from "@/lib/files/wide-table";
import { coverageFrom } from "../feed";
import type { Formats } from "../publisher";
import { tableReply } from "../replies";

const BASE = "https://www.mof.go.jp/english/policy/jgbs/reference/interest_rate";

/** Tenors that the US Treasury lacks, by which a Japanese table is known once its title is gone. */
const TELLTALE_TENORS = [4, 6, 8, 9, 15, 25, 40];

function isJapanese({ cells }: Row): boolean {
  const tenors = cells.flatMap((cell) => headingYears(cell) ?? []);
  if (tenors.some((years) => years < 1)) return false;
  return (
    cells.some((cell) => /\d年/.test(cell)) || tenors.filter((years) => TELLTALE_TENORS.includes(years)).length >= 2
  );
}

function columnOf(heading: string, header: Row): Column {
  const years = headingYears(heading);
  return years && isJapanese(header) ? tenorSeries("jp-par", years) : undefined;
}

export const mofTable: TableLayout = {
  name: "Japan's Ministry of Finance CSV",
  read: (table, options) => readWide(table, { columnOf }, options),
};

/** The shorter tenors have breaks in their early years. */
const COVERAGE = coverageFrom("jp-par-", {
  "5y": "1974-09-24",
  "10y": "1986-07-05",
  "30y": "1999-09-02",
  "40y": "2007-11-06",
});

export const feeds: Formats["feeds"] = {
  mof: [
    {
      id: "month",
      rolling: true,
      coverage: [],
      request: () => ({ url: `${BASE}/jgbcme.csv` }),
      parse: tableReply(mofTable),
    },
    // It ends with last month, so both files are needed.
    {
      id: "history",
      coverage: COVERAGE,
      request: () => ({ url: `${BASE}/historical/jgbcme_all.csv` }),
      parse: tableReply(mofTable),
    },
  ],
};

export const layouts: Layouts = { tables: [mofTable] };
