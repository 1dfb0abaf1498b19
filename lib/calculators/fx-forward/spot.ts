import { daysBetween, type Day } from "@/lib/finance/days";
import { href } from "@/lib/parameters/text";
import type { OrMissing } from "@/lib/core/refusal";
import { evidenceWarnings } from "@/lib/rates/day/warnings";
import type { EuroRates } from "@/lib/series/exchange-rates";
import { formatExact } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import { warningsFrom } from "@/lib/warnings/warning";
import { assumed, type Sourced } from "../form/form";
import { type MarketDay, marketOf, type MarketReader } from "../market/day";

/** Easter closes the ECB for four days. */
const LONGEST_CLOSURE_DAYS = 4;

/** Dollars per euro. Released programs ask with no spot, and must get an answer from a store that is yet to be synced. */
export const EXAMPLE_SPOT: Sourced<number> = {
  ...assumed(1.1, "the store has no exchange rates yet"),
  warnings: warningsFrom({ "example-spot": "The spot of 1.1 is an example. Run a sync, or type the spot." }),
};

/** With no day chosen, the newest rates stand in where the curve's day has none. A monthly yield names no day at all. */
export function loadEuroRates(
  reader: MarketReader,
  home: MarketDay,
  foreignCurrency: string,
  pinned: Day | undefined,
): OrMissing<EuroRates> {
  const { currency, frequency } = marketOf(home);
  const on = (day?: Day): OrMissing<EuroRates> => reader.euroRates([currency, foreignCurrency], day);
  const ofDay = on(pinned ?? home.valuationDay);
  return !pinned && home.isNewest && (frequency === "monthly" || "missing" in ofDay) ? on() : ofDay;
}

/** Units of the home currency for one of the foreign, crossed through the euro. */
export function spotFrom({ date, perEuro }: EuroRates, home: MarketDay, foreignCurrency: string): Sourced<number> {
  const { currency, frequency } = marketOf(home);
  const [ofHome, ofForeign] = [perEuro[currency], perEuro[foreignCurrency]];
  const used = [ofHome, ofForeign].filter((each) => each !== undefined);
  const quotes = Object.entries(perEuro).map(([code, each]) => `${code} ${formatExact(each?.value ?? 1)}`);
  const isApart = frequency === "daily" && Math.abs(daysBetween(date, home.valuationDay)) > LONGEST_CLOSURE_DAYS;
  return {
    value: (ofHome?.value ?? 1) / (ofForeign?.value ?? 1),
    date,
    source: `${creditOf(used)}: ${quotes.join(" over ")} per euro`,
    evidence: href("/history", { series: used.map(({ series }) => series).join(), to: date, range: "1y" }),
    warnings: [
      ...home.warnings,
      ...evidenceWarnings(used),
      ...warningsFrom({ "different-days": isApart && `The spot is that of ${date}, not of ${home.valuationDay}.` }),
    ],
  };
}
