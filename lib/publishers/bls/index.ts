import { FIRST_BLS_MONTH, MONTH_WITHOUT_CPI } from "@/lib/catalog/price-index";
import { MONTHLY_INFLATION, PRICE_INDEX, type SeriesNote, type SeriesTraits } from "@/lib/catalog/series-info";
import type { Publisher } from "../publisher";

export const CPI_NOTE: SeriesNote = {
  date: MONTH_WITHOUT_CPI,
  text: "BLS published no index for October 2025, so October 2025 and October 2026 have no 12-month rate.",
};

export const US_INFLATION = {
  ...MONTHLY_INFLATION,
  market: "us",
  group: "US consumer prices",
  providers: ["bls-cpi"],
  notes: [CPI_NOTE],
} as const;

const INDEX: Omit<SeriesTraits, "title"> = {
  ...US_INFLATION,
  ...PRICE_INDEX,
  decimals: (date) => (date < "2007" ? 1 : 3),
  whyNotPublished: (date) => (date === MONTH_WITHOUT_CPI ? "BLS published no index for that month" : undefined),
};

export const bls: Publisher = {
  id: "bls",
  name: "US Bureau of Labor Statistics",
  timeZone: "America/New_York",
  terms: "Public domain.",
  notice:
    "BLS.gov cannot vouch for the data or analyses derived from these data after the data have been retrieved from BLS.gov.",
  sources: [
    {
      id: "bls-cpi",
      title: "US consumer price index",
      page: "https://www.bls.gov/cpi/data.htm",
      schedule: "45 8,12 * * 1-5",
      maxAge: { days: 80 },
      dailyQuota: ({ blsKey }) => (blsKey ? 500 : 25),
    },
  ],
  series: {
    "us-cpi": { ...INDEX, title: "US consumer price index", first: FIRST_BLS_MONTH },
    "us-core-cpi": { ...INDEX, title: "US core consumer price index" },
  },
  formats: () => import("./formats"),
};
