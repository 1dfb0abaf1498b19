import type { Publisher } from "../publisher";
import { curveFamily } from "../series-kinds";

export const bundesbank: Publisher = {
  id: "bundesbank",
  name: "Deutsche Bundesbank",
  timeZone: "Europe/Berlin",
  terms: "Free to reuse with the source named.",
  sources: [
    {
      id: "bundesbank",
      title: "German par yield curve",
      page: "https://www.bundesbank.de/en/statistics",
      schedule: "15 14,18 * * 1-5",
      maxAge: { weekdays: 4 },
    },
  ],
  families: { "de-par": curveFamily("de", "Bund yield", "bundesbank", { decimals: 2 }) },
  formats: () => import("./formats"),
};
