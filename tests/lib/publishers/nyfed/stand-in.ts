import { lateDays } from "@/tests/support/stand-in-figures";

export function nyfedJson(values) {
  const refRates = values.map(({ series, date, value }) => ({
    effectiveDate: date,
    type: series.slice(3).toUpperCase(),
    percentRate: value,
    volumeInBillions: 2000,
  }));
  return JSON.stringify({ refRates });
}

export const routes = [
  { source: "nyfed", piece: "/sofr/", series: /^us-sofr/, layout: nyfedJson },
  { source: "nyfed", piece: "/effr/", series: /^us-effr/, layout: nyfedJson },
];

export const figures = lateDays(3, "us-sofr", "us-effr");
