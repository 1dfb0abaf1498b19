import { groupBy } from "@/lib/core/arrays";
import { madeUp, months } from "@/tests/support/figures";

export function blsJson(values, message = []) {
  const series = [...groupBy(values, (value) => value.series)].map(([id, found]) => ({
    seriesID: id === "us-cpi" ? "CUUR0000SA0" : "CUUR0000SA0L1E",
    data: found.map(({ date, value }) => ({
      year: date.slice(0, 4),
      period: `M${date.slice(5, 7)}`,
      value: `${value}`,
    })),
  }));
  return JSON.stringify({ status: "REQUEST_SUCCEEDED", message, Results: { series } });
}

export function blsFailure(message) {
  return JSON.stringify({ status: "REQUEST_NOT_PROCESSED", message: [message], Results: {} });
}

/** A test may set `blsQuota`, and `blsLocked`, which leaves core prices out of a reply that claims success. */
function blsReply(values, standIn) {
  if (standIn.blsQuota-- <= 0) return blsFailure("The daily threshold has been reached.");
  if (!standIn.blsLocked) return blsJson(values);
  return blsJson(
    values.filter(({ series }) => series === "us-cpi"),
    ["Database is locked for Series CUUR0000SA0L1E"],
  );
}

export const routes = [{ source: "bls-cpi", piece: "api.bls.gov", series: /^us-(core-)?cpi/, layout: blsReply }];

export const figures = [
  ...months("1913-01-01", "2026-09-01").map((date, index) => ({
    series: "us-cpi",
    date,
    value: Number((10 * 1.0025 ** index).toFixed(1)),
  })),
  ...madeUp("us-core-cpi", months("1957-01-01", "2026-09-01"), 300),
];
