import { EURO_RATE_SPANS, euroRateSeries } from "@/lib/catalog/exchange-rates";
import type { SeriesValue } from "@/lib/catalog/series-info";
import { tenorSeries } from "@/lib/catalog/tenors";
import { groupBy, unique } from "@/lib/core/arrays";
import { namedRows, readLong, SDMX_HEADINGS } from "@/lib/files/long-table";
import type { Column, Layouts, TableLayout } from "@/lib/files/reading";
import { readWide } from "@/lib/files/wide-table";
import { type Day, spanOf, startOfMonth } from "@/lib/finance/days";
import { lengthInYears } from "@/lib/finance/terms";
import { type Coverage, coverageFrom, type Feed, type Reply } from "../feed";
import type { Formats } from "../publisher";
import { isJson404, nothingIf, tableReply, wholeIf } from "../replies";

const CURVE = "YC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_";
const TENORS = "3M 6M 9M 1Y 2Y 3Y 4Y 5Y 6Y 7Y 8Y 9Y 10Y 15Y 20Y 25Y 30Y".split(" ");
const CURRENCIES = Object.keys(EURO_RATE_SPANS);

// The same flows also hold volumes, counts and indexes, so only whole keys are matched.
const SERIES = new Map([
  ["EST.B.EU000A2X2A25.WT", "ea-estr"],
  ["IRS.M.DE.L.L40.CI.0000.EUR.N.Z", "de-long-10y"],
  ["IRS.M.IT.L.L40.CI.0000.EUR.N.Z", "it-long-10y"],
  ["HICP.M.U2.N.000000.4D0.ANR", "ea-cpi-yoy"],
  ...CURRENCIES.map((code) => [`EXR.D.${code}.EUR.SP00.A`, euroRateSeries(code)] as const),
]);

function columnOfKey(written: string): NonNullable<Column> {
  const key = written.toUpperCase();
  const years = key.startsWith(CURVE) ? lengthInYears(key.slice(CURVE.length)) : undefined;
  return years ? tenorSeries("ea-zero", years) : (SERIES.get(key) ?? { skip: "another ECB series" });
}

export const ecbTable: TableLayout = {
  name: "ECB API CSV",
  read: (table, options) =>
    readLong(namedRows(table, { key: /^key$/, ...SDMX_HEADINGS }), ({ key }) => columnOfKey(key), options),
};

export const ecbPortalTable: TableLayout = {
  name: "ECB Data Portal export",
  read(table, options) {
    const columnOf = (heading: string): Column => {
      const key = /\(((?:YC|EST|EXR|IRS|H?ICP)\.[\w. ]+)\)$/i.exec(heading)?.[1];
      return key && columnOfKey(key.replaceAll(" ", "_"));
    };
    const reading = readWide(table, { columnOf }, options);
    // The portal dates a month by its last day.
    reading?.values.forEach((value, index, values) => {
      if (/-(long|cpi)-/.test(value.series)) values[index] = { ...value, date: startOfMonth(value.date) };
    });
    return reading;
  },
};

/** The whole curve is fitted each day, so no tenor stops before another. */
function tenorsEndTogether(values: readonly SeriesValue[]): boolean {
  const tenors = [...groupBy(values, ({ series }) => series).values()];
  return unique(tenors.map((days) => spanOf(days).last)).length <= 1;
}

/** An empty window is an empty 200. The 404 means no match, or a routing fault that looks just the same. */
function saysNoData(reply: Reply): boolean {
  return isJson404(reply) || (reply.status === 200 && reply.bytes.length === 0);
}

function flow(id: string, key: string, years: Feed["years"], coverage: Coverage[], parse = tableReply(ecbTable)): Feed {
  const period = (day: Day): string => (key.startsWith("M.") ? day.slice(0, 7) : day);
  return {
    id,
    years,
    coverage,
    request: ({ from, to }) => ({
      url: `https://data-api.ecb.europa.eu/service/data/${id}/${key}?format=csvdata&detail=dataonly&startPeriod=${period(from)}&endPeriod=${period(to)}`,
    }),
    parse: nothingIf(saysNoData, parse),
  };
}

export const feeds: Formats["feeds"] = {
  ecb: [
    flow(
      "YC",
      `B.U2.EUR.4F.G_N_A.SV_C_YM.${TENORS.map((tenor) => `SR_${tenor}`).join("+")}`,
      { first: 2004, perRequest: 5 },
      TENORS.map((tenor) => ({ series: `ea-zero-${tenor.toLowerCase()}`, from: "2004-09-06" })),
      wholeIf(tenorsEndTogether, tableReply(ecbTable)),
    ),
    flow(
      "EST",
      "B.EU000A2X2A25.WT",
      { first: 2019, perRequest: Infinity },
      coverageFrom("ea-", { estr: "2019-10-01" }),
    ),
    flow(
      "IRS",
      "M.DE+IT.L.L40.CI.0000.EUR.N.Z",
      { first: 1990, perRequest: Infinity },
      coverageFrom("", { "de-long-10y": "1990-01-01", "it-long-10y": "1991-03-01" }),
    ),
    // The older ICP flow still answers, but stopped at 2025-12.
    flow(
      "HICP",
      "M.U2.N.000000.4D0.ANR",
      { first: 1997, perRequest: Infinity },
      coverageFrom("ea-", { "cpi-yoy": "1997-01-01" }),
    ),
  ],
  "ecb-fx": [
    flow(
      "EXR",
      `D.${CURRENCIES.join("+")}.EUR.SP00.A`,
      { first: 1999, perRequest: 4 },
      Object.entries(EURO_RATE_SPANS).flatMap(([code, spans]) =>
        spans.map((span) => ({ series: euroRateSeries(code), ...span })),
      ),
    ),
  ],
};

export const layouts: Layouts = { tables: [ecbTable, ecbPortalTable] };
