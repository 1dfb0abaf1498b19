import { dayOf } from "@/lib/finance/days";
import type { Publisher } from "../publisher";
import { FIRST_TREASURY_YEAR } from "../treasury/series";

export const frb: Publisher = {
  id: "frb",
  name: "Federal Reserve Board",
  timeZone: "America/New_York",
  terms: "Public domain.",
  sources: [
    {
      id: "frb-h15",
      title: "US yields from 1962 to 1989 (H.15)",
      page: "https://www.federalreserve.gov/releases/h15/",
      schedule: "30 16 * * 1-5",
      until: dayOf(FIRST_TREASURY_YEAR - 1, 12, 31),
      retiresAfterMissingDays: 3,
    },
  ],
  formats: () => import("./formats"),
};
