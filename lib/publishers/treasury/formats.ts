import { tenorSeries } from "@/lib/catalog/tenors";
import { recordOf } from "@/lib/core/arrays";
import { invalid } from "@/lib/core/refusal";
import { cellValue, type Layouts, NO_VALUE_GIVEN, Reading, type XmlLayout } from "@/lib/files/reading";
import { walkXml } from "@/lib/files/xml";
import { isDay, yearOf } from "@/lib/finance/days";
import { withoutFloatNoise } from "@/lib/finance/units";
import { type Coverage, coverageFrom, type Feed } from "../feed";
import type { Formats } from "../publisher";
import { xmlReply } from "../replies";
import { DATA_TYPES, FIRST_TREASURY_YEAR, LATER_BILLS, parLives, RATES_PAGES, REAL_FIRST_DAYS } from "./series";
import { treasuryBillTable, treasuryCurveTable } from "./tables";

const MAX_FIELDS = 500;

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
        if (Math.max(fields.size, entry.rates.length) > MAX_FIELDS)
          throw invalid(`Line ${line}: the feed is over the limit of ${MAX_FIELDS} fields.`);
        const series = fields.get(name);
        if (series) {
          const value = cellValue(text, () => `Line ${line}`);
          if (value === undefined) reading.skip(NO_VALUE_GIVEN, line);
          else entry.rates.push({ series, value: withoutFloatNoise(value, 2) ?? value, line });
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

function feed(source: string, first: number, coverage: readonly Coverage[]): Feed[] {
  const request: Feed["request"] = ({ from }) => ({
    url: `${RATES_PAGES}/pages/xml?data=${DATA_TYPES[source]}&field_tdr_date_value=${yearOf(from)}`,
  });
  return [{ id: "xml", years: { first, perRequest: 1 }, coverage, request, parse: xmlReply(treasuryXml) }];
}

// The 52-week bill was quoted on a few days of 2002, and then not until 2008.
const BILL_COVERAGE = coverageFrom("us-bill-", {
  ...recordOf(["4w", "13w", "26w"], () => "2002-01-02"),
  ...LATER_BILLS,
  "52w": "2008-06-03",
}).flatMap(({ series, from }) => ["discount", "yield"].map((basis) => ({ series: `${series}-${basis}`, from })));

export const feeds: Formats["feeds"] = {
  "treasury-par": feed("treasury-par", FIRST_TREASURY_YEAR, parLives("1990-01-02")),
  "treasury-real": feed("treasury-real", 2003, coverageFrom("us-real-", REAL_FIRST_DAYS)),
  "treasury-bills": feed("treasury-bills", 2002, BILL_COVERAGE),
};

export const layouts: Layouts = { tables: [treasuryBillTable, treasuryCurveTable], xml: [treasuryXml] };
