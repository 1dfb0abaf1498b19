import { z } from "zod";
import { type Day, isDay } from "../../finance/days";
import { fromPercent, type Percent, rate, roundTo, toPercent } from "../../finance/units";
import { cellValue, type JsonLayout, NO_VALUE_GIVEN, Reading } from "../reading";
import { jsonReply, nothingOn404 } from "../replies";
import type { Source } from "../source";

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

function address(code: number): string {
  return `https://api.bcb.gov.br/dados/serie/bcdata.sgs.${code}/dados?formato=json`;
}

function dayFirst(date: Day): string {
  return date.split("-").reverse().join("/");
}

export const bcb: Source = {
  id: "bcb",
  feeds: [
    {
      id: "selic",
      // A daily series answers for at most ten years at a time.
      years: { first: 1986, perRequest: 10 },
      request: ({ from, to }) => ({ url: `${address(11)}&dataInicial=${dayFirst(from)}&dataFinal=${dayFirst(to)}` }),
      parse: nothingOn404(jsonReply(selicJson)),
    },
    { id: "ipca", request: () => ({ url: address(13522) }), parse: nothingOn404(jsonReply(ipcaJson)) },
  ],
};
