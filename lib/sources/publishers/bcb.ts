import { z } from "zod";
import { type Day, isDay } from "@/lib/finance/days";
import { fromPercent, type Percent, rate, roundTo, toPercent } from "@/lib/finance/units";
import { cellValue, type JsonLayout, NO_VALUE_GIVEN, Reading } from "../reading";
import { isJson404, jsonReply, nothingIf } from "../replies";
import type { Download, Source } from "../source";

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

export const bcb: Source = {
  id: "bcb",
  feeds: [
    {
      id: "selic",
      // The bank allows ten years of a daily series, but is reported to time out on them.
      years: { first: 1986, perRequest: 5 },
      lives: [{ series: "br-selic", from: "1986-06-04" }],
      ...sgsDownload(11, selicJson),
    },
    {
      id: "ipca",
      years: { first: 1980, perRequest: Infinity },
      lives: [{ series: "br-cpi-yoy", from: "1981-01-01" }],
      ...sgsDownload(13522, ipcaJson),
    },
  ],
};
