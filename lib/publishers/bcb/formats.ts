import { z } from "zod";
import { invalid } from "@/lib/core/refusal";
import { cellValue, type JsonLayout, type Layouts, NO_VALUE_GIVEN, Reading } from "@/lib/files/reading";
import { type Day, isDay, startOfMonth } from "@/lib/finance/days";
import { fromPercent, type Percent, rate, roundTo, toPercent } from "@/lib/finance/units";
import type { Download } from "../feed";
import type { Formats } from "../publisher";
import { isJson404, jsonReply, nothingIf } from "../replies";

const BUSINESS_DAYS_PER_YEAR = 252;

const day = z
  .string()
  .transform((written) => written.split("/").reverse().join("-"))
  .refine(isDay);

/** Nothing in such a reply says which series it is. */
export const sgsRows = z.array(z.object({ data: day, valor: z.string() }));

/** The bank derives its daily figure from a yearly one with two decimals, which this recovers. */
function perYear(perDay: Percent): Percent {
  return roundTo(toPercent(rate((1 + fromPercent(perDay)) ** BUSINESS_DAYS_PER_YEAR - 1)), 2);
}

function sgsLayout(name: string, series: string, convert: (value: number) => Percent): JsonLayout {
  return {
    name,
    read(json) {
      const rows = sgsRows.safeParse(json).data;
      if (!rows) return undefined;
      const reading = new Reading();
      for (const { data, valor } of rows) {
        const value = cellValue(valor, () => data);
        if (value === undefined) reading.skip(NO_VALUE_GIVEN);
        else reading.add(series, data, convert(value));
      }
      return reading;
    },
  };
}

export const selicJson = sgsLayout("Banco Central do Brasil, daily Selic", "br-selic", perYear);
export const ipcaJson = sgsLayout("Banco Central do Brasil, 12-month IPCA", "br-cpi-yoy", (value) => value);

function dayFirst(date: Day): string {
  return date.split("-").reverse().join("/");
}

function sgsDownload(code: number, layout: JsonLayout): Download {
  return {
    request: ({ from, to }) => ({
      url: `https://api.bcb.gov.br/dados/serie/bcdata.sgs.${code}/dados?formato=json&dataInicial=${dayFirst(from)}&dataFinal=${dayFirst(to)}`,
    }),
    parse: nothingIf(isJson404, jsonReply(layout)),
  };
}

/** Twelve-month IPCA has never been below 1.65, while a single month's seldom reaches that. */
const LOWEST_TWELVE_MONTH_RATE = 1.6;

/** The bank's replies do not name their series, so the two that are held are told by their dates and figures. */
export const bcbFile: JsonLayout = {
  name: "Banco Central do Brasil series",
  read(json, options) {
    const rows = sgsRows.safeParse(json).data;
    if (!rows?.length) return undefined;
    if (rows.every(({ valor }) => /[.,]\d{6}$/.test(valor))) return selicJson.read(json, options);
    const odd = rows.find(({ data, valor }) => data !== startOfMonth(data) || Number(valor) < LOWEST_TWELVE_MONTH_RATE);
    if (!odd) return ipcaJson.read(json, options);
    throw invalid(
      `${odd.data}: this is neither the daily Selic (series 11) nor 12-month IPCA (13522). riskfree holds no other series of this bank.`,
    );
  },
};

export const feeds: Formats["feeds"] = {
  bcb: [
    {
      id: "selic",
      // The bank allows ten years of a daily series, but is reported to time out on them.
      years: { first: 1986, perRequest: 5 },
      coverage: [{ series: "br-selic", from: "1986-06-04" }],
      ...sgsDownload(11, selicJson),
    },
    {
      id: "ipca",
      years: { first: 1980, perRequest: Infinity },
      coverage: [{ series: "br-cpi-yoy", from: "1981-01-01" }],
      ...sgsDownload(13522, ipcaJson),
    },
  ],
};

export const layouts: Layouts = { json: [bcbFile] };
