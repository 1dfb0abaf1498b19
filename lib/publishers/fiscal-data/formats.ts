import { z } from "zod";
import { invalid, quoted } from "@/lib/core/refusal";
import { parseJson } from "@/lib/files/json";
import { type JsonLayout, type Layouts, Reading } from "@/lib/files/reading";
import { addMonths, isDay, monthsBetween, startOfMonth, yearOf } from "@/lib/finance/days";
import { FIRST_I_BOND, iBondPeriodOf } from "@/lib/finance/i-bonds";
import { SourceFailure } from "../failure";
import { coverageFrom, type Feed } from "../feed";
import type { Formats } from "../publisher";
import { jsonReply, replyText } from "../replies";

const TABLES = "https://api.fiscaldata.treasury.gov/services/api/fiscal_service/v1/accounting/od";
const WHOLE_PAGE = "page%5Bsize%5D=10000";

const iBondRow = z.object({
  earning_period: z.string(),
  issue_year_month: z.string(),
  fixed_rate: z.string(),
  semi_annual_inflation_rate: z.string(),
});
const tipsRow = z.object({
  cusip: z.string(),
  dated_date: z.string(),
  maturity_date: z.string(),
  int_rate: z.string(),
  ref_cpi_on_dated_date: z.string(),
});
const paging = z.object({ meta: z.object({ "total-pages": z.number() }) });

const fieldsOf = ({ shape }: z.ZodObject): string => `fields=${Object.keys(shape).join()}`;

/** The table has a row for every issue month in every half-year. A month's own half-year says all that the others do. */
const iBondJson: JsonLayout = {
  name: "Fiscal Data I bond rates",
  read(json, { latestYear }) {
    const rows = z.object({ data: z.array(iBondRow) }).safeParse(json).data?.data;
    if (!rows) return undefined;
    const reading = new Reading();
    for (const row of rows) {
      const month = `${row.issue_year_month}-01`;
      if (!isDay(month) || iBondPeriodOf(month) !== `${row.earning_period}-01` || yearOf(month) > latestYear) continue;
      reading.addCell("us-i-bond-fixed", month, row.fixed_rate);
      reading.addCell("us-i-bond-inflation", month, row.semi_annual_inflation_rate);
    }
    return reading;
  },
};

const tipsJson: JsonLayout = {
  name: "Fiscal Data TIPS",
  read(json) {
    const rows = z.object({ data: z.array(tipsRow) }).safeParse(json).data?.data;
    if (!rows) return undefined;
    const reading = new Reading();
    for (const {
      cusip,
      dated_date: dated,
      maturity_date: maturity,
      int_rate: coupon,
      ref_cpi_on_dated_date: base,
    } of rows) {
      // An auction that is only announced has no coupon yet.
      if ([coupon, base].includes("null")) continue;
      if (![dated, maturity].every((day) => isDay(day) && day.endsWith("-15")))
        throw invalid(`The TIPS ${quoted(cusip)} does not run from one 15th to another, as all have so far.`);
      const facts = { coupon, base, months: String(monthsBetween(dated, maturity)) };
      for (const [fact, cell] of Object.entries(facts))
        reading.addCell(`us-tips-${cusip.toLowerCase()}-${fact}`, startOfMonth(dated), cell);
    }
    return reading;
  },
};

/** Months that have not begun are left for later. */
function onePage(layout: JsonLayout): Feed["parse"] {
  return (reply, span) => {
    const { values, isKnownComplete } = jsonReply(layout)(reply, span);
    if ((paging.safeParse(parseJson(replyText(reply))).data?.meta["total-pages"] ?? 1) > 1)
      throw new SourceFailure("failed", "narrow", "The reply has more than one page.");
    return { values: values.filter(({ date }) => date >= span.from && date <= span.to), isKnownComplete };
  };
}

export const feeds: Formats["feeds"] = {
  "fiscal-data": [
    {
      id: "i-bonds",
      // A half-year has at most 366 rows, so ten years always fit one page, though the whole table no longer does.
      years: { first: 1998, perRequest: 10 },
      coverage: coverageFrom("us-i-bond-", { fixed: FIRST_I_BOND, inflation: FIRST_I_BOND }),
      request: ({ from, to }) => ({
        url: `${TABLES}/i_bonds_interest_rates?${fieldsOf(iBondRow)}&filter=earning_period_start:gte:${addMonths(from, -2)},earning_period_start:lte:${to}&${WHOLE_PAGE}`,
      }),
      parse: onePage(iBondJson),
    },
    {
      id: "tips",
      coverage: [],
      request: () => ({
        url: `${TABLES}/auctions_query?${fieldsOf(tipsRow)}&filter=inflation_index_security:eq:Yes,reopening:eq:No&${WHOLE_PAGE}`,
      }),
      parse: onePage(tipsJson),
    },
  ],
};

export const layouts: Layouts = {};
