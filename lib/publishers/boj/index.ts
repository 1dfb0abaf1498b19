import type { Publisher } from "../publisher";
import { overnightSeries } from "../series-kinds";

export const boj: Publisher = {
  id: "boj",
  name: "Bank of Japan",
  timeZone: "Asia/Tokyo",
  terms:
    "The call rate comes from the Bank's Time-Series Data Search API, and the Bank does not guarantee this service. It asks to be told of public services that use the API.",
  sources: [
    {
      id: "boj",
      title: "Japanese call rate",
      page: "https://www.stat-search.boj.or.jp/",
      schedule: "30 10 * * 1-5",
      maxAge: { weekdays: 8 },
    },
  ],
  series: { "jp-call": overnightSeries("jp", "boj", { decimals: 3 }) },
  formats: () => import("./formats"),
};
