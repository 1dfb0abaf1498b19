import { quoted } from "@/lib/core/refusal";
import { namedRows, readLong, SDMX_HEADINGS } from "@/lib/files/long-table";
import { type Layouts, Reading, type TableLayout } from "@/lib/files/reading";
import { HEADER_WITHIN, normalised, rowProblem } from "@/lib/files/table";
import { parseDecimal } from "@/lib/text/numbers";
import type { Formats } from "../publisher";
import { tableReply, wholeIf } from "../replies";
import { bisPolicyTable, policyRatesFeed } from "./policy-rates";
import { INFLATION_SERIES } from "./series";

const AREAS = Object.keys(INFLATION_SERIES)
  .map((id) => id.slice(0, 2).toUpperCase())
  .sort();
/** A reply must have these. The last in the alphabet shows that it is whole. */
const MAIN_AREAS = ["DE", "IT", "JP", "CA", "AU", "ZA"];
const TWELVE_MONTH_RATE = 771;
const KEY_HEADINGS = { frequency: /^freq$/, area: /^ref ?area$/, unit: /^unit ?measure$/ };
const OTHER_SERIES = "not the monthly 12-month rate of a country for which the BIS is used";

function seriesOf(frequency = "", area = "", unit = ""): string | undefined {
  const isWanted =
    frequency.toUpperCase() === "M" && parseDecimal(unit) === TWELVE_MONTH_RATE && AREAS.includes(area.toUpperCase());
  return isWanted ? `${area.toLowerCase()}-cpi-yoy` : undefined;
}

export const bisTable: TableLayout = {
  name: "BIS API CSV",
  read: (table, options) =>
    readLong(
      namedRows(table, { ...KEY_HEADINGS, ...SDMX_HEADINGS }),
      (row) => {
        if (!/^\w\w$/.test(row.area)) throw rowProblem(row, `${quoted(row.area)} is not a country code`);
        return seriesOf(row.frequency, row.area, row.unit) ?? { skip: OTHER_SERIES };
      },
      options,
    ),
};

/** The bulk download has a row for each series and a column for each period. */
export const bisBulkTable: TableLayout = {
  name: "BIS bulk CSV",
  read({ rows }) {
    const header = rows
      .slice(0, HEADER_WITHIN)
      .find(({ cells }) => cells.some((cell) => KEY_HEADINGS.area.test(normalised(cell))));
    const months = header?.cells.flatMap((cell, at) =>
      /^[12]\d{3}-(0[1-9]|1[0-2])$/.test(cell) ? [{ at, date: `${cell}-01` }] : [],
    );
    if (!header || !months?.length) return undefined;
    const keyPlaces = Object.values(KEY_HEADINGS).map((pattern) =>
      header.cells.findIndex((cell) => pattern.test(normalised(cell))),
    );
    const reading = new Reading();
    for (const { cells, line } of rows.filter((row) => row.line > header.line)) {
      const series = seriesOf(...keyPlaces.map((at) => cells[at]));
      if (series) for (const { at, date } of months) reading.addCell(series, date, cells[at] ?? "", line);
      else reading.skip(OTHER_SERIES, line);
    }
    return reading;
  },
};

export const feeds: Formats["feeds"] = {
  bis: [
    {
      id: "cpi",
      coverage: MAIN_AREAS.map((area) => ({ series: `${area.toLowerCase()}-cpi-yoy` })),
      request: () => ({
        url: `https://stats.bis.org/api/v2/data/dataflow/BIS/WS_LONG_CPI/1.0/M.${AREAS.join("+")}.${TWELVE_MONTH_RATE}?format=csv`,
      }),
      parse: wholeIf(
        (values) => MAIN_AREAS.every((area) => values.some(({ series }) => series.startsWith(area.toLowerCase()))),
        tableReply(bisTable),
      ),
    },
  ],
  "bis-policy": [policyRatesFeed],
};

export const layouts: Layouts = { tables: [bisPolicyTable, bisTable, bisBulkTable] };
