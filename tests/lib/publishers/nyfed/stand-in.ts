import { endOfMonth } from "@/lib/finance/days";
import { MONTH_NAMES } from "@/lib/text/format";
import { lines } from "@/tests/support/layouts";
import { lateDays, lateMonths, lateSteps } from "@/tests/support/stand-in-figures";

export function nyfedJson(values) {
  const limit = (side, day) => values.find(({ series, date }) => series === `us-policy-${side}` && date === day)?.value;
  const refRates = values
    .filter(({ series }) => !series.includes("policy"))
    .map(({ series, date, value }) => ({
      effectiveDate: date,
      type: series.slice(3).toUpperCase(),
      percentRate: value,
      volumeInBillions: 2000,
      targetRateFrom: limit("lower", date),
      targetRateTo: limit("upper", date),
    }));
  return JSON.stringify({ refRates });
}

function acmCsv(values) {
  const written = (day) => `${day.slice(8)}-${MONTH_NAMES[day.slice(5, 7) - 1].slice(0, 3)}-${day.slice(0, 4)}`;
  const rows = values.map(({ date, value }) => `${written(endOfMonth(date))},${value},,4.5`);
  return lines(["RunDates,TERMYld,ACMFITYld,GSWYld", ...rows]);
}

export const routes = [
  { source: "nyfed", piece: "/sofr/", series: /^us-sofr/, layout: nyfedJson },
  { source: "nyfed", piece: "/effr/", series: /^us-(effr|policy-)/, layout: nyfedJson },
  { source: "nyfed-acm", piece: "acmPlot", series: /^us-term-premium-10y/, layout: acmCsv },
];

export const figures = [
  ...lateDays(3, "us-sofr", "us-effr"),
  ...lateSteps("us-policy-lower", { "2025-01-01": 3.5, "2026-09-11": 3.75 }),
  ...lateSteps("us-policy-upper", { "2025-01-01": 3.75, "2026-09-11": 4 }),
  ...lateMonths("us-term-premium-10y"),
];
