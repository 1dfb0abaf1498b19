import { z } from "zod";
import { FIRST_BLS_MONTH } from "@/lib/catalog/price-index";
import { invalid } from "@/lib/core/refusal";
import { parseJson } from "@/lib/files/json";
import type { JsonLayout, Layouts } from "@/lib/files/reading";
import { yearOf } from "@/lib/finance/days";
import { formatList } from "@/lib/text/format";
import { SourceFailure } from "../failure";
import type { Formats } from "../publisher";
import { jsonReply, replyText } from "../replies";
import { FIRST_CORE_YEAR, INDEXES, readBlsRows } from "./rows";
import { blsFlatTable, blsReportTable } from "./tables";

const envelope = z.object({ status: z.string(), message: z.array(z.string()).default([]) });

const text = z.union([z.string(), z.number().transform(String)]);
const results = z.object({
  Results: z.object({
    series: z.array(
      z.object({ seriesID: z.string(), data: z.array(z.object({ year: text, period: z.string(), value: text })) }),
    ),
  }),
});

export const blsJson: JsonLayout = {
  name: "BLS API reply",
  read(json) {
    const series = results.safeParse(json).data?.Results.series;
    return series && readBlsRows(series.flatMap(({ seriesID, data }) => data.map((row) => ({ id: seriesID, ...row }))));
  },
};

/**
 * BLS fails with HTTP 200. This throws for a useless reply, and gives what kept a series out of a good one.
 * BLS's own words are never passed on, because they can echo the key.
 */
function checkEnvelope(json: unknown): SourceFailure | undefined {
  const { status, message = [] } = envelope.safeParse(json).data ?? {};
  const says = (pattern: RegExp): boolean => message.some((line) => pattern.test(line));
  if (says(/daily threshold/i)) {
    throw new SourceFailure(
      "quota",
      "stop",
      "BLS's daily query limit is used up, so the next sync goes on from here. A free key in BLS_API_KEY raises the limit.",
    );
  }
  if (says(/key.*invalid/i))
    throw new SourceFailure("quota", "stop", "BLS does not accept the key in BLS_API_KEY. Renew it or unset it.");
  if (status !== "REQUEST_SUCCEEDED") throw new SourceFailure("failed", "wait", "BLS did not process the request.");
  if (says(/year range has been reduced/i)) throw invalid("BLS left out some of the years asked for.");
  if (says(/series does not exist|invalid series/i)) throw invalid("BLS no longer knows one of the series asked for.");
  if (!says(/database is locked/i)) return undefined;
  const locked = INDEXES.filter(({ code }) => says(new RegExp(`locked.*${code}\\b`, "i"))).map(({ code }) => code);
  return new SourceFailure(
    "failed",
    "wait",
    `BLS's database is locked for ${formatList(locked) || "a series"}, as it is around a release.`,
  );
}

export const feeds: Formats["feeds"] = {
  "bls-cpi": [
    {
      id: "api",
      years: { first: yearOf(FIRST_BLS_MONTH), perRequest: 10, breakYear: FIRST_CORE_YEAR },
      coverage: INDEXES,
      request: ({ from, to }, { blsKey }) => ({
        url: `https://api.bls.gov/publicAPI/${blsKey ? "v2" : "v1"}/timeseries/data/`,
        json: {
          seriesid: INDEXES.filter((index) => index.from <= to).map(({ code }) => code),
          startyear: from.slice(0, 4),
          endyear: to.slice(0, 4),
          registrationkey: blsKey,
        },
      }),
      parse(reply, span) {
        const shortfall = checkEnvelope(parseJson(replyText(reply)));
        return { ...jsonReply(blsJson)(reply, span), shortfall };
      },
    },
  ],
};

export const layouts: Layouts = { tables: [blsFlatTable, blsReportTable], json: [blsJson] };
