import type { Publisher } from "../publisher";

/** Never contacted: its terms are reported to forbid storing what it serves. Users bring its downloads. */
export const fred: Publisher = { id: "fred", name: "FRED", formats: () => import("./formats") };
