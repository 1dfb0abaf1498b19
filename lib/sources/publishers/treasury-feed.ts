import { tenorSeries } from "@/lib/catalog/series";
import type { SourceId } from "@/lib/catalog/sources";
import { FIRST_TREASURY_YEAR } from "@/lib/catalog/us-series";
import { isDay, yearOf } from "@/lib/finance/days";
import { roundTo } from "@/lib/finance/units";
import { invalid } from "@/lib/refusal";
import { cellValue, NO_VALUE_GIVEN, Reading, type XmlLayout } from "../reading";
import { xmlReply } from "../replies";
import { type Life, livesOf, type Source } from "../source";
import { walkXml } from "../xml";

const FEED = "https://home.treasury.gov/resource-center/data-chart-center/interest-rates/pages/xml";

const MOST_FIELDS = 500;

/** The patterns are anchored, which keeps out `BC_30YEARDISPLAY` and the bills' weekly averages. */
function seriesOfField(field: string): string | undefined {
  const [, curve, count = "", unit] = /^(BC|TC)_(\d+(?:_\d+)?)(WEEK|MONTH|YEAR)$/.exec(field) ?? [];
  if (curve) {
    const perYear = unit === "YEAR" ? 1 : unit === "MONTH" ? 12 : 365 / 7;
    return tenorSeries(curve === "BC" ? "us-par" : "us-real", Number(count.replace("_", ".")) / perYear);
  }
  const [, basis, weeks] = /^ROUND_B1_(CLOSE|YIELD)_(\d+)WK_2$/.exec(field) ?? [];
  return basis && `us-bill-${weeks}w-${basis === "CLOSE" ? "discount" : "yield"}`;
}

/** The retired feed wrote single-precision numbers: 4.4 as 4.400000095367432. */
function withoutFloatNoise(value: number): number {
  const published = roundTo(value, 2);
  return Math.abs(value - published) < 2e-6 ? published : value;
}

export const treasuryXml: XmlLayout = {
  name: "Treasury XML feed",
  read(xml) {
    if (!/<(\w+:)?feed[\s>/]/.test(xml.slice(0, 2000))) return undefined;
    const reading = new Reading();
    const fields = new Map<string, string | undefined>();
    let entries = 0;
    let entry: { date?: string; rates: { series: string; value: number; line: number }[] } = { rates: [] };
    walkXml(xml, {
      close(name, text, line) {
        if (!fields.has(name)) fields.set(name, seriesOfField(name));
        if (Math.max(fields.size, entry.rates.length) > MOST_FIELDS)
          throw invalid(`Line ${line}: the feed is over the limit of ${MOST_FIELDS} fields.`);
        const series = fields.get(name);
        if (series) {
          const value = cellValue(text, () => `Line ${line}`);
          if (value === undefined) reading.skip(NO_VALUE_GIVEN, line);
          else entry.rates.push({ series, value: withoutFloatNoise(value), line });
        } else if (name === "NEW_DATE" || name === "INDEX_DATE") entry.date = text.slice(0, 10);
        else if (name === "entry") {
          const { date = "", rates } = entry;
          if (!isDay(date))
            throw invalid(
              `Line ${line}: an entry has no date in NEW_DATE or INDEX_DATE. The fields may have been renamed.`,
            );
          for (const rate of rates) reading.add(rate.series, date, rate.value, rate.line);
          entries += 1;
          entry = { rates: [] };
        }
      },
    });
    if (entries > 0 && reading.values.length === 0)
      throw invalid("No entry has a known rate field. The fields may have been renamed.");
    return reading;
  },
};

function treasurySource(id: SourceId, data: string, first: number, lives: readonly Life[]): Source {
  return {
    id,
    feeds: [
      {
        id: "xml",
        years: { first, perRequest: 1 },
        lives,
        request: ({ from }) => ({ url: `${FEED}?data=${data}&field_tdr_date_value=${yearOf(from)}` }),
        parse: xmlReply(treasuryXml),
      },
    ],
  };
}

const PAR_LIVES: Life[] = [
  ...["3m", "6m", "1y", "2y", "3y", "5y", "7y", "10y"].map((tenor) => ({
    series: `us-par-${tenor}`,
    from: "1990-01-02",
  })),
  ...livesOf("us-par-", {
    "1m": "2001-07-31",
    "1.5m": "2025-02-18",
    "2m": "2018-10-16",
    "4m": "2022-10-19",
    "20y": "1993-10-01",
    "30y": "2006-02-09",
  }),
  { series: "us-par-30y", from: "1990-01-02", to: "2002-02-15" },
];
const REAL_LIVES = livesOf("us-real-", {
  "5y": "2003-01-02",
  "7y": "2003-01-02",
  "10y": "2003-01-02",
  "20y": "2004-07-27",
  "30y": "2010-02-22",
});
const BILL_LIVES = livesOf("us-bill-", {
  "4w": "2002-01-02",
  "6w": "2025-02-18",
  "8w": "2018-10-16",
  "13w": "2002-01-02",
  "17w": "2022-10-19",
  "26w": "2002-01-02",
  "52w": "2008-06-03",
}).flatMap(({ series, from }) => ["discount", "yield"].map((basis) => ({ series: `${series}-${basis}`, from })));

export const treasuryPar = treasurySource("treasury-par", "daily_treasury_yield_curve", FIRST_TREASURY_YEAR, PAR_LIVES);
export const treasuryReal = treasurySource("treasury-real", "daily_treasury_real_yield_curve", 2003, REAL_LIVES);
export const treasuryBills = treasurySource("treasury-bills", "daily_treasury_bill_rates", 2002, BILL_LIVES);
