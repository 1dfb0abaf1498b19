import type { Publisher } from "../publisher";
import { curveFamily } from "../series-kinds";

export const mof: Publisher = {
  id: "mof",
  name: "Japan's Ministry of Finance",
  timeZone: "Asia/Tokyo",
  terms: "Public Data License 1.0.",
  sources: [
    {
      id: "mof",
      title: "Japanese government bond yields",
      page: "https://www.mof.go.jp/english/policy/jgbs/reference/interest_rate/",
      schedule: "0 10 * * 1-5",
      maxAge: { weekdays: 7 },
    },
  ],
  families: { "jp-par": curveFamily("jp", "JGB yield", "mof", { first: "1974-09-24", decimals: 3 }) },
  formats: () => import("./formats"),
};
