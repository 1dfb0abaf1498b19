const tenors = (prefix: string, family: string, list: string): [string, string][] =>
  list.split(" ").map((tenor) => [prefix + tenor.replace("m", "MO").replace("y", ""), `${family}-${tenor}`]);

/** FRED's ids for the series that hold the same figures here. Its monthly means and adjusted indexes are other series. */
export const FRED_IDS: ReadonlyMap<string, string> = new Map([
  ...tenors("DGS", "us-par", "1m 3m 6m 1y 2y 3y 5y 7y 10y 20y 30y"),
  ...tenors("DFII", "us-real", "5y 7y 10y 20y 30y"),
  ["T5YIE", "us-breakeven-5y"],
  ["T10YIE", "us-breakeven-10y"],
  ["T5YIFR", "us-breakeven-5y5y"],
  ["T10Y2Y", "us-spread-2y-10y"],
  ["T10Y3M", "us-spread-3m-10y"],
  ["CPIAUCNS", "us-cpi"],
  ["CPILFENS", "us-core-cpi"],
  ["SOFR", "us-sofr"],
  ...["30", "90", "180"].map((days): [string, string] => [`SOFR${days}DAYAVG`, `us-sofr-${days}d`]),
  ["SOFRINDEX", "us-sofr-index"],
  ["EFFR", "us-effr"],
]);

export function fredIdOf(series: string): string | undefined {
  return [...FRED_IDS].find(([, own]) => own === series)?.[0];
}

/** Well-known ids whose figures differ from ours in basis, calendar or adjustment. A refusal names the nearest. */
export const NEAREST_TO_FRED_IDS: ReadonlyMap<string, string> = new Map([
  ...tenors("GS", "us-par", "1y 2y 3y 5y 7y 10y 20y 30y").map(([id, own]) => [id, `${own} by month`] as const),
  ["DTB4WK", "us-bill-4w-discount"],
  ["DTB3", "us-bill-13w-discount"],
  ["DTB6", "us-bill-26w-discount"],
  ["TB3MS", "us-bill-13w-discount by month"],
  ["TB6MS", "us-bill-26w-discount by month"],
  ["DFF", "us-effr"],
  ["FEDFUNDS", "us-effr by month"],
  ["CPIAUCSL", "us-cpi, which is not seasonally adjusted"],
]);
