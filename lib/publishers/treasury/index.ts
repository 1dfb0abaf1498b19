import type { Publisher, Source } from "../publisher";
import { billTraits, DATA_TYPES, parTraits, RATES_PAGES, realTraits } from "./series";

function source(id: string, title: string): Source {
  const page = `${RATES_PAGES}/TextView?type=${DATA_TYPES[id]}&field_tdr_date_value_month={month}`;
  return { id, title, page, schedule: "15 8,18,21 * * 1-5", maxAge: { weekdays: 2 } };
}

export const treasury: Publisher = {
  id: "treasury",
  name: "US Treasury",
  timeZone: "America/New_York",
  terms: "A US government work, in the public domain.",
  sources: [
    source("treasury-par", "Treasury par yield curve"),
    source("treasury-real", "Treasury real (TIPS) yield curve"),
    source("treasury-bills", "Treasury bill rates"),
  ],
  families: { "us-par": parTraits, "us-real": realTraits },
  seriesNamed: billTraits,
  formats: () => import("./formats"),
};
