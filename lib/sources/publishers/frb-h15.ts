import { tenorSeries } from "../../catalog/series";
import { FIRST_TREASURY_YEAR } from "../../catalog/us-series";
import { type Day, yearOf } from "../../finance/days";
import { invalid } from "../../refusal";
import { Reading, type TableLayout } from "../reading";
import { tableReply } from "../replies";
import type { Source } from "../source";
import { type Column, readWide } from "../wide-table";

const PACKAGE =
  "https://www.federalreserve.gov/datadownload/Output.aspx?rel=H15&series=bf17364827e38702b42a58cf8eaa3f78";
const LAST_DAY: Day = "1989-12-29";

export const MONTHLY_MEANS = "monthly or weekly means, not daily values";

function columnOf(heading: string): Column {
  const [, unit, count, real, frequency] =
    /RIFLGFC([MY])(\d\d)([_ ]XII)?[_ ]N\.(\w+)$/i.exec(heading)?.map((part) => part?.toUpperCase()) ?? [];
  if (!unit) return undefined;
  if (frequency !== "B") return { skip: MONTHLY_MEANS };
  return tenorSeries(real ? "us-real" : "us-par", Number(count) / (unit === "M" ? 12 : 1));
}

/** H.15 fills 994 days of 2002 to 2006 on which the Treasury published no 30-year yield. */
function withoutFilledDays(all: Reading): Reading {
  const kept = new Reading();
  for (const [reason, count] of all.skipped) kept.skip(reason, count);
  for (const { series, date, value, line } of all.values) {
    if (series === "us-par-30y" && date >= "2002-02-19" && date <= "2006-02-08")
      kept.skip("a 30-year yield from 2002 to 2006, when the Treasury published none");
    else kept.add(series, date, value, line);
  }
  return kept;
}

/** For the Board's figures, whether from H.15 itself or through FRED. */
export function boardLayout(name: string, column: (heading: string) => Column): TableLayout {
  return {
    name,
    read(table, options) {
      const reading = readWide(table, { columnOf: column }, options);
      return reading && withoutFilledDays(reading);
    },
  };
}

export const h15Table = boardLayout("Federal Reserve H.15 CSV", columnOf);

export const frbH15: Source = {
  id: "frb-h15",
  feeds: [
    {
      id: "daily",
      years: { first: 1962, last: FIRST_TREASURY_YEAR - 1, perRequest: Infinity, unbroken: true },
      request: ({ from }) => ({
        url: `${PACKAGE}&lastobs=&from=01/01/${yearOf(from)}&to=12/31/${FIRST_TREASURY_YEAR - 1}&filetype=csv&label=include&layout=seriescolumn&type=package`,
      }),
      parse(reply, span) {
        // The file has no closing line break; its last value and its last day show that it is whole.
        const values = tableReply(h15Table, { ending: /(\n|\.\d\d|ND|,)$/ })(reply, span).filter(
          ({ date }) => date >= span.from && date <= span.to,
        );
        if (!values.some(({ date }) => date === LAST_DAY)) throw invalid(`The reply was cut short before ${LAST_DAY}.`);
        return values;
      },
    },
  ],
};
