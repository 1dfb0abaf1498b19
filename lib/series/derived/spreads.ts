import { DEFAULT_MARKET, MARKET_IDS, MARKETS } from "@/lib/catalog/markets";
import { splitTenor } from "@/lib/catalog/tenors";
import { formatTenor } from "@/lib/text/format";
import { storedTraits } from "../stored-traits";
import type { DerivedSeries } from "./definition";
import { weightedSum } from "./formulas";

/** Any other pair of tenors is there for the asking, but is not listed. */
export const USUAL_SPREADS = ["us-spread-2y-10y", "us-spread-3m-10y"];

const SPREAD_ID = /^([a-z]{2})-spread-([^-]+)-([^-]+)$/;

/** `us-spread-5y-30y`: the longer tenor of a market's curve less the shorter. Nothing for any other id. */
export function spreadNamed(id: string): DerivedSeries | undefined {
  const [, code, ...tenors] = SPREAD_ID.exec(id) ?? [];
  const market = MARKET_IDS.find((each) => each === code);
  if (!market) return undefined;
  const { curve, name } = MARKETS[market];
  const [shortId = "", longId = ""] = tenors.map((tenor) => `${curve}-${tenor}`);
  const [short, long] = [splitTenor(shortId), splitTenor(longId)];
  const traits = storedTraits(shortId) && storedTraits(longId);
  if (!short || !long || !traits || short.years >= long.years) return undefined;
  const { frequency, compounding, providers, notes } = traits;
  const place = market === DEFAULT_MARKET ? "US" : name;
  return {
    ...{ market, frequency, compounding, providers, notes },
    title: `${place} ${formatTenor(long.years)} minus ${formatTenor(short.years)}`,
    group: `${place} spreads`,
    unit: "percentage points",
    quantity: "other",
    ...weightedSum({ [longId]: 1, [shortId]: -1 }),
  };
}

/** FRED names the longer tenor first, and means the same: `us-spread-10y-2y` is `us-spread-2y-10y`. */
export function withShorterTenorFirst(id: string): string {
  const turned = id.replace(SPREAD_ID, "$1-spread-$3-$2");
  return spreadNamed(turned) ? turned : id;
}
