import { z } from "zod";
import { invalid } from "@/lib/core/refusal";
import { type JsonLayout, type Layouts, Reading } from "@/lib/files/reading";
import { type Day, isDay } from "@/lib/finance/days";
import type { Formats } from "../publisher";
import { jsonReply } from "../replies";

const CALL_RATE = "STRDCLUCON";

const day = z
  .number()
  .transform((digits) => String(digits).replace(/^(\d{4})(\d\d)/, "$1-$2-"))
  .refine(isDay);
const lists = z
  .object({ SURVEY_DATES: z.array(day), VALUES: z.array(z.number().nullable()) })
  .refine(({ SURVEY_DATES, VALUES }) => SURVEY_DATES.length === VALUES.length);
const reply = z.object({
  STATUS: z.number(),
  NEXTPOSITION: z.unknown().optional(),
  RESULTSET: z.array(z.object({ SERIES_CODE: z.string(), VALUES: lists })).default([]),
});

export const bojJson: JsonLayout = {
  name: "Bank of Japan API reply",
  read(json) {
    const { data } = reply.safeParse(json);
    if (!data) return undefined;
    if (data.STATUS !== 200) throw invalid(`The Bank of Japan answered with status ${data.STATUS}.`);
    // A page holds 60,000 points, which is 160 years of this series.
    if (data.NEXTPOSITION) throw invalid("The reply is only the first page of several.");
    const reading = new Reading();
    for (const { SERIES_CODE, VALUES } of data.RESULTSET) {
      VALUES.SURVEY_DATES.forEach((date, index) => {
        if (SERIES_CODE === CALL_RATE) reading.addCell("jp-call", date, String(VALUES.VALUES[index]));
        else reading.skip("another Bank of Japan series");
      });
    }
    return reading;
  },
};

function month(date: Day): string {
  return date.slice(0, 7).replace("-", "");
}

export const feeds: Formats["feeds"] = {
  boj: [
    {
      id: "call",
      years: { first: 1998, perRequest: Infinity },
      coverage: [{ series: "jp-call", from: "1998-01-05" }],
      request: ({ from, to }) => ({
        url: `https://www.stat-search.boj.or.jp/api/v1/getDataCode?format=json&lang=en&db=FM01&code=${CALL_RATE}&startDate=${month(from)}&endDate=${month(to)}`,
      }),
      parse: jsonReply(bojJson),
    },
  ],
};

export const layouts: Layouts = { json: [bojJson] };
