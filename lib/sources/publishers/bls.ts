import { z } from "zod";
import { FIRST_BLS_MONTH } from "@/lib/catalog/us-series";
import { dayOf, yearOf } from "@/lib/finance/days";
import { invalid, quoted } from "@/lib/refusal";
import { rowProblem } from "@/lib/tables/table";
import { formatList } from "@/lib/text/format";
import { SourceFailure } from "../failure";
import { type JsonLayout, Reading } from "../reading";
import { jsonReply, parseJson, replyText } from "../replies";
import type { Source } from "../source";

const FIRST_CORE_YEAR = 1957;
const INDEXES = [
  { code: "CUUR0000SA0", series: "us-cpi", from: FIRST_BLS_MONTH },
  { code: "CUUR0000SA0L1E", series: "us-core-cpi", from: dayOf(FIRST_CORE_YEAR) },
];
const SERIES = new Map(INDEXES.map(({ code, series }) => [code, series]));

export const SEASONALLY_ADJUSTED =
  "a seasonally adjusted index; riskfree needs the unadjusted one (CUUR0000SA0, or CPIAUCNS at FRED)";

export interface BlsRow {
  readonly id: string;
  readonly year: string;
  readonly period: string;
  readonly value: string;
  readonly line?: number;
}

/** The API, the flat file and the workbook all come down to such rows. */
export function readBlsRows(rows: readonly BlsRow[]): Reading {
  const reading = new Reading();
  for (const { id, year, period, value, line } of rows) {
    const series = SERIES.get(id.toUpperCase());
    if (!series) reading.skip(/^CUSR/i.test(id) ? SEASONALLY_ADJUSTED : "another BLS series", line);
    else if (/^(M13|S0[1-3])$/i.test(period)) reading.skip("an annual or half-year average", line);
    else if (/^[12]\d{3}(\.0+)?$/.test(year) && /^M(0[1-9]|1[0-2])$/i.test(period))
      reading.addCell(series, dayOf(Number(year), Number(period.slice(1))), value, line);
    else throw rowProblem({ line }, `${quoted(`${year} ${period}`)} is not a year and month`);
  }
  return reading;
}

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

export const blsCpi: Source = {
  id: "bls-cpi",
  dailyQuota: ({ blsKey }) => (blsKey ? 500 : 25),
  feeds: [
    {
      id: "api",
      years: { first: yearOf(FIRST_BLS_MONTH), perRequest: 10, seam: FIRST_CORE_YEAR },
      lives: INDEXES,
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
