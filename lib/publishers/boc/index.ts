import type { SeriesNote } from "@/lib/catalog/series-info";
import type { Publisher } from "../publisher";
import { curveFamily, overnightSeries } from "../series-kinds";

const STEPS: SeriesNote = {
  text: "Each is the yield of one benchmark bond near the term, so it steps when that bond changes.",
};
const LONG: SeriesNote = { text: "The long bond has no fixed term. It is near 30 years, and is put there." };

export const boc: Publisher = {
  id: "boc",
  name: "Bank of Canada",
  timeZone: "America/Toronto",
  terms:
    "Free to reuse with the source named and changes stated. A paid service must say that the data are free at the Bank.",
  sources: [
    {
      id: "boc",
      title: "Canadian benchmark yields and CORRA",
      page: "https://www.bankofcanada.ca/rates/interest-rates/canadian-bonds/",
      schedule: "40 9,17 * * 1-5",
      maxAge: { weekdays: 4 },
    },
  ],
  families: {
    "ca-par": (tenor, years) =>
      curveFamily("ca", "benchmark yield", "boc", { decimals: 2, notes: years < 30 ? [STEPS] : [STEPS, LONG] })(
        tenor,
        years,
      ),
    "ca-real": curveFamily("ca", "Real Return Bond yield", "boc", {
      quantity: "real",
      decimals: 2,
      notes: [STEPS, LONG],
    }),
  },
  series: {
    "ca-corra": overnightSeries("ca", "boc", {
      decimals: 4,
      notes: [{ text: "CORRA's method changed in June 2020." }],
    }),
  },
  formats: () => import("./formats"),
};
