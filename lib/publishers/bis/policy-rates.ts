import { truncated } from "@/lib/core/refusal";
import { namedRows, readLong, SDMX_HEADINGS } from "@/lib/files/long-table";
import type { TableLayout } from "@/lib/files/reading";
import { monthNumberOf, spanOf, yearOf } from "@/lib/finance/days";
import type { Answer, Feed, Reply, Span } from "../feed";
import { isJson404, nothingIf, tableReply } from "../replies";
import { POLICY_SERIES } from "./series";

const SERIES_BY_AREA = new Map(
  Object.entries(POLICY_SERIES).map(([id, { market }]) => [market === "ea" ? "XM" : market.toUpperCase(), id]),
);
const FIRST_YEAR = 1946;
/** A reply lists one area after another. The last that has the year shows that it is whole. */
const LAST_AREAS = [
  { series: "za-policy", since: 1980 },
  { series: "us-policy", since: 1954 },
  { series: "se-policy", since: FIRST_YEAR },
];
/** Some central banks report five weeks after others. */
const LAST_MONTH_OF_DELAY = 2;

export const bisPolicyTable: TableLayout = {
  name: "BIS policy rates CSV",
  read(table, options) {
    const rows = namedRows(table, { frequency: /^freq$/, area: /^ref ?area$/, ...SDMX_HEADINGS });
    // Only its daily rows tell it from the BIS's table of prices.
    if (!rows?.some(({ frequency }) => frequency === "D")) return undefined;
    return readLong(
      rows,
      ({ frequency, area }) =>
        (frequency === "D" && SERIES_BY_AREA.get(area)) || { skip: "not the daily policy rate of one of the markets" },
      options,
    );
  },
};

/** Nine rows in ten only repeat the day before. To parse them all would double the time and memory of a first sync. */
function withoutRepeats(text: string): string {
  const lines = text.split("\n").filter((line) => !line.includes(",NaN"));
  const undated = lines.map((line) => line.replace(/-\d\d-\d\d,/, ","));
  const follows = (at: number): boolean => undated[at] === undated[at - 1] && (lines[at] ?? "") > (lines[at - 1] ?? "");
  return lines.filter((_, at) => !follows(at) || !follows(at + 1)).join("\n");
}

function parse(reply: Reply, span: Span): Answer {
  const answer = tableReply(bisPolicyTable, { shorten: withoutRepeats })(reply, span);
  if (answer.values.length === 0) return answer;
  const year = yearOf(span.to);
  const { last } = spanOf(answer.values);
  const lastSeries = LAST_AREAS.find(({ since }) => since <= year)?.series;
  const isWhole =
    answer.values.some(({ series, date }) => series === lastSeries && yearOf(date) === year) ||
    (yearOf(last) === year && monthNumberOf(last) <= LAST_MONTH_OF_DELAY);
  if (!isWhole) throw truncated("The reply was cut short before the end of its last series.");
  return answer;
}

function saysNoResults(reply: Reply): boolean {
  const start = new TextDecoder().decode(reply.bytes.subarray(0, 2000));
  return isJson404(reply) || (reply.status === 404 && /no results/i.test(start));
}

export const policyRatesFeed: Feed = {
  id: "policy",
  years: { first: FIRST_YEAR, perRequest: Infinity, everySync: 2 },
  coverage: [],
  // Without `dataonly` every row repeats its series' notes, and the reply is 25 times as large.
  request: ({ from, to }) => ({
    url: `https://stats.bis.org/api/v2/data/dataflow/BIS/WS_CBPOL/1.0/D.${[...SERIES_BY_AREA.keys()].sort().join("+")}?format=csv&detail=dataonly&startPeriod=${from}&endPeriod=${to}`,
  }),
  parse: nothingIf(saysNoResults, parse),
};
