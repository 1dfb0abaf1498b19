import { invalid } from "@/lib/core/refusal";
import { type Column, type Layouts, Reading, type TableLayout } from "@/lib/files/reading";
import { normalised } from "@/lib/files/table";
import { readWide } from "@/lib/files/wide-table";
import { readWorkbook } from "@/lib/files/workbook";
import { yearOf } from "@/lib/finance/days";
import { roundTo } from "@/lib/finance/units";
import type { Answer, Reply, Span } from "../feed";
import type { Formats } from "../publisher";
import { replyBytes } from "../replies";

function columnOf(heading: string): Column {
  const years = /^(\d\d?) year expected inflation$/.exec(normalised(heading))?.[1];
  return years && `us-expected-inflation-${years}y`;
}

/** This sheet holds fractions. Another repeats the ten years in percent, beside two premiums. */
const expectationsTable: TableLayout = {
  name: "Cleveland Fed inflation expectations",
  read(table, options) {
    const isChart = table.rows[0]?.cells.some((cell) => /premi/i.test(cell));
    const written = isChart ? undefined : readWide(table, { columnOf }, options);
    if (!written) return undefined;
    const reading = new Reading();
    const isPercent = table.rows.at(-1)?.cells.some((cell) => cell.endsWith("%"));
    for (const { series, date, value, line } of written.values)
      reading.add(series, date, roundTo(isPercent ? value : value * 100, 10), line);
    return reading;
  },
};

function parse(reply: Reply, { to }: Span): Answer {
  const sheets = readWorkbook(replyBytes(reply), 50_000_000);
  const values = sheets.flatMap((sheet) => expectationsTable.read(sheet, { latestYear: yearOf(to) })?.values ?? []);
  if (values.length === 0) throw invalid("The workbook has no sheet of expected inflation. It may be laid out anew.");
  return { values, isKnownComplete: true };
}

export const feeds: Formats["feeds"] = {
  cleveland: [
    {
      id: "expectations",
      coverage: [{ series: "us-expected-inflation-10y", from: "1982-01-01" }],
      request: () => ({
        url: "https://www.clevelandfed.org/-/media/files/webcharts/inflationexpectations/inflation-expectations.xlsx",
      }),
      parse,
    },
  ],
};

export const layouts: Layouts = { tables: [expectationsTable] };
