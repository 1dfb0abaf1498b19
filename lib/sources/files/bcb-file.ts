import { startOfMonth } from "@/lib/finance/days";
import { invalid } from "@/lib/refusal";
import { ipcaJson, selicJson, sgsRows } from "../publishers/bcb";
import type { JsonLayout } from "../reading";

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
