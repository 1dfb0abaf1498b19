import type { Day } from "@/lib/finance/days";

/** Treasury curves worth comparing with. The starter has them all. */
export const NOTABLE_CURVES: readonly { readonly date: Day; readonly name: string }[] = [
  { date: "1981-09-30", name: "The peak, 1981" },
  { date: "2000-11-28", name: "Before a recession, 2000" },
  { date: "2008-09-15", name: "Lehman fails, 2008" },
  { date: "2020-08-04", name: "The low, 2020" },
  { date: "2023-07-03", name: "Deep inversion, 2023" },
  { date: "2025-10-17", name: "October 2025" },
  { date: "2025-12-31", name: "Year end, 2025" },
];
