import { tenorSeries } from "@/lib/catalog/tenors";
import { invalid, quoted, truncated } from "@/lib/core/refusal";
import { type Column, type Layouts, Reading, type TableLayout } from "@/lib/files/reading";
import { readWide } from "@/lib/files/wide-table";
import { xmlWalker } from "@/lib/files/xml";
import { streamMember } from "@/lib/files/zip";
import { type Day, isDay, yearOf } from "@/lib/finance/days";
import type { Answer, Reply, Span } from "../feed";
import type { Formats } from "../publisher";
import { replyBytes, tableReply } from "../replies";
import { FIRST_TREASURY_YEAR, parLives } from "../treasury/series";
import { kimWrightFeed, kimWrightTable } from "./kim-wright";

const PACKAGE =
  "https://www.federalreserve.gov/datadownload/Output.aspx?rel=H15&series=bf17364827e38702b42a58cf8eaa3f78";
const RELEASE = "https://www.federalreserve.gov/releases/h15/data/FRB_h15_xml.zip";
const LAST_DAY: Day = "1989-12-29";

export const MONTHLY_MEANS = "monthly or weekly means, not daily values";

function columnOf(heading: string): Column {
  const [, unit, count, real, frequency] =
    /RIFLGFC([MY])(\d\d)([_ ]XII)?[_ ]N\.(\w+)$/.exec(heading.toUpperCase()) ?? [];
  const other = /\bRI[FM][A-Z\d_]+_N\.[A-Z]+$/.exec(heading)?.[0];
  if (!unit) return other && { skip: `${other}, an H.15 series that riskfree does not store` };
  if (frequency !== "B") return { skip: MONTHLY_MEANS };
  return tenorSeries(real ? "us-real" : "us-par", Number(count) / (unit === "M" ? 12 : 1));
}

/** It serves no later date, because it fills 994 days of 2002 to 2006 on which the Treasury published no 30-year. */
export const h15Table: TableLayout = {
  name: "Federal Reserve H.15 CSV",
  read: (table, options) =>
    readWide(table, { columnOf }, options)?.without(({ date }) =>
      yearOf(date) >= FIRST_TREASURY_YEAR
        ? `days from ${FIRST_TREASURY_YEAR} on, for which only the Treasury's own files are used`
        : undefined,
    ),
};

function parsePackage(reply: Reply, span: Span): Answer {
  // The file has no closing line break; its last value and its last day show that it is whole.
  const { values } = tableReply(h15Table, { ending: /(\n|\.\d\d|ND|,)$/ })(reply, span);
  if (!values.some(({ date }) => date === LAST_DAY)) throw truncated(`The reply was cut short before ${LAST_DAY}.`);
  return { values: values.filter(({ date }) => date >= span.from && date <= span.to), isKnownComplete: true };
}

/** The whole release, whose 71 MB of XML are read as they are unpacked. */
function parseRelease(reply: Reply, { from, to }: Span): Answer {
  const reading = new Reading();
  let column: Column;
  const walker = xmlWalker({
    open(name, { SERIES_NAME = "", TIME_PERIOD: date = "", OBS_STATUS, OBS_VALUE = "" }) {
      if (name === "Series") column = columnOf(SERIES_NAME);
      // A day without a value has another status, and holds -9999.
      if (name !== "Obs" || typeof column !== "string" || OBS_STATUS !== "A") return;
      if (!isDay(date)) throw invalid(`${quoted(date)} is not a date.`);
      if (date >= from && date <= to) reading.addCell(column, date, OBS_VALUE);
    },
  });
  streamMember(replyBytes(reply), "H15_data.xml", (piece) => walker.write(piece));
  walker.close();
  if (reading.values.length === 0) throw invalid("The release has no daily Treasury yields. It may be laid out anew.");
  return { values: reading.values, isKnownComplete: true };
}

export const feeds: Formats["feeds"] = {
  "frb-h15": [
    {
      id: "daily",
      years: { first: 1962, last: FIRST_TREASURY_YEAR - 1, perRequest: Infinity },
      coverage: parLives("1962-01-02", LAST_DAY),
      request: ({ from }) => ({
        url: `${PACKAGE}&lastobs=&from=01/01/${yearOf(from)}&to=12/31/${FIRST_TREASURY_YEAR - 1}&filetype=csv&label=include&layout=seriescolumn&type=package`,
      }),
      parse: parsePackage,
      // The Board is retiring its CSV downloads.
      fallback: { request: () => ({ url: RELEASE }), parse: parseRelease },
    },
  ],
  "frb-kim-wright": [kimWrightFeed],
};

export const layouts: Layouts = { tables: [h15Table, kimWrightTable] };
