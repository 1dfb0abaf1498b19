import { addDays, addMonths } from "@/lib/finance/days";
import { iBondPeriodOf } from "@/lib/finance/i-bonds";
import { groupBy } from "@/lib/core/arrays";
import { lateMonths } from "@/tests/support/stand-in-figures";

const page = (data) => JSON.stringify({ data, meta: { "total-pages": 1 } });

export function iBondJson(values) {
  const rows = [...groupBy(values, ({ date }) => date)].map(([date, [fixed, inflation]]) => ({
    earning_period: iBondPeriodOf(date).slice(0, 7),
    issue_year_month: date.slice(0, 7),
    fixed_rate: String(fixed.value),
    semi_annual_inflation_rate: String(inflation.value),
  }));
  return page(rows);
}

export function tipsJson([coupon, base, term]) {
  const dated = addDays(coupon.date, 14);
  const row = {
    cusip: "91282ZZZ1",
    dated_date: dated,
    maturity_date: addMonths(dated, term.value),
    int_rate: String(coupon.value),
    ref_cpi_on_dated_date: String(base.value),
  };
  return page([row, { ...row, cusip: "91282ZZZ2", int_rate: "null" }]);
}

export const routes = [
  { source: "fiscal-data", piece: "i_bonds", series: /^us-i-bond/, layout: iBondJson },
  { source: "fiscal-data", piece: "auctions_query", series: /^us-tips/, layout: tipsJson },
];
export const figures = [
  ...lateMonths("us-i-bond-fixed", "us-i-bond-inflation"),
  ...Object.entries({ coupon: 2, base: 310, months: 120 }).map(([fact, value]) => ({
    series: `us-tips-91282zzz1-${fact}`,
    date: "2025-01-01",
    value,
  })),
];
