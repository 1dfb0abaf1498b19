import { MONTHLY_INFLATION } from "@/lib/catalog/series-info";
import type { Publisher } from "../publisher";

export const cleveland: Publisher = {
  id: "cleveland",
  name: "Federal Reserve Bank of Cleveland",
  timeZone: "America/New_York",
  terms: "No terms are stated. Name the source.",
  sources: [
    {
      id: "cleveland",
      title: "US expected inflation",
      page: "https://www.clevelandfed.org/indicators-and-data/inflation-expectations",
      schedule: "30 16 * * 1-5",
      maxAge: { days: 55 },
      revisesHistory: true,
    },
  ],
  families: {
    "us-expected-inflation": (tenor) => ({
      ...MONTHLY_INFLATION,
      title: `US ${tenor} expected inflation (a model)`,
      group: "US expected inflation",
      market: "us",
      providers: ["cleveland"],
      plausible: [-10, 20],
      notes: [
        {
          text: "The Cleveland Fed's model, from yields, swaps and surveys. Its early years were estimated later, so they are not what was known then.",
        },
      ],
    }),
  },
  formats: () => import("./formats"),
};
