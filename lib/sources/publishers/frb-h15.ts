import { tenorSeries } from "../../catalog/series";
import { FIRST_TREASURY_YEAR } from "../../catalog/us-series";
import { type Day, yearOf } from "../../finance/days";
import { invalid } from "../../refusal";
import type { Column, TableLayout } from "../reading";
import { tableReply } from "../replies";
import type { Source } from "../source";
import { readWide } from "../wide-table";

const PACKAGE =
  "https://www.federalreserve.gov/datadownload/Output.aspx?rel=H15&series=bf17364827e38702b42a58cf8eaa3f78";
const LAST_DAY: Day = "1989-12-29";

export const MONTHLY_MEANS = "monthly or weekly means, not daily values";

function columnOf(heading: string): Column {
  const [, unit, count, real, frequency] =
    /RIFLGFC([MY])(\d\d)([_ ]XII)?[_ ]N\.(\w+)$/.exec(heading.toUpperCase()) ?? [];
  if (!unit) return undefined;
  if (frequency !== "B") return { skip: MONTHLY_MEANS };
  return tenorSeries(real ? "us-real" : "us-par", Number(count) / (unit === "M" ? 12 : 1));
}

/** It serves no later date, because it fills 994 days of 2002 to 2006 on which the Treasury published no 30-year. */
export const h15Table: TableLayout = {
  name: "Federal Reserve H.15 CSV",
  read: (table, options) =>
    readWide(table, { columnOf }, options)?.without(({ date }) =>
      yearOf(date) >= FIRST_TREASURY_YEAR
        ? `days from ${FIRST_TREASURY_YEAR} on, for which only the Treasury's own files are used`
        : undefined,
    ),
};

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
          ({ date }) => date >= span.from,
        );
        if (!values.some(({ date }) => date === LAST_DAY)) throw invalid(`The reply was cut short before ${LAST_DAY}.`);
        return values;
      },
    },
  ],
};
