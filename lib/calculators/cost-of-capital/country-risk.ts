// Damodaran's chain: default risk comes out of the government's yield, and goes back into the costs of equity and debt.
import { defaultSpreadOf, describeRating, EQUITY_RISK, RATING_TABLE } from "@/lib/catalog/ratings";
import { addMonths } from "@/lib/finance/days";
import { type Percent, withoutNoise } from "@/lib/finance/units";
import { formatExact } from "@/lib/text/format";
import { type Warning, warningsFrom } from "@/lib/warnings/warning";
import type { Sourced } from "../form/form";
import { type MarketDay, marketOf } from "../market/day";

/** A valuation at the year's end takes the edition of the next day, and one edition is often used for a year. */
const MONTHS_IN_USE = { before: 1, after: 12 } as const;

export function defaultSpreadOn(day: MarketDay): Percent {
  return defaultSpreadOf(marketOf(day).rating);
}

function editionWarnings({ valuationDay }: MarketDay): Warning[] {
  const { date } = RATING_TABLE;
  const figures = `Damodaran's ratings and premiums are those of ${date}`;
  return warningsFrom({
    "later-rating-table":
      valuationDay < addMonths(date, -MONTHS_IN_USE.before) &&
      `${figures}, and were not known on ${valuationDay}. Type the risk-free rate and the premiums of that time.`,
    "old-rating-table":
      valuationDay >= addMonths(date, MONTHS_IN_USE.after) &&
      `${figures}, a year or more before ${valuationDay}. Type the risk-free rate and the premiums by his newest edition.`,
  });
}

function fromEdition(day: MarketDay, value: Percent, what: string): Sourced<Percent> {
  const { author, date } = RATING_TABLE;
  return { value: withoutNoise(value), source: `${author}: ${what}`, date, warnings: editionWarnings(day) };
}

export function lessDefaultSpread(day: MarketDay, quoted: Sourced<Percent>): Sourced<Percent> {
  const spread = defaultSpreadOn(day);
  return {
    ...quoted,
    value: withoutNoise(quoted.value - spread),
    source: `${formatExact(quoted.value, 4)}% less a default spread of ${formatExact(spread)}% (${quoted.source})`,
    warnings: [...editionWarnings(day), ...(quoted.warnings ?? [])],
  };
}

export function maturePremium(day: MarketDay): Sourced<Percent> {
  return fromEdition(day, EQUITY_RISK.maturePremium, "a mature market's premium");
}

/** He finds the mature premium by taking the US spread off the US premium, so there it only goes back on. */
export function countryPremiumOn(day: MarketDay): Sourced<Percent> {
  const [{ id, rating }, spread] = [marketOf(day), defaultSpreadOn(day)];
  const grounds = `the spread of ${formatExact(spread)}% for its ${describeRating(rating)}`;
  return id === "us"
    ? fromEdition(day, spread, grounds)
    : fromEdition(day, spread * EQUITY_RISK.relativeVolatility, `${grounds}, times ${EQUITY_RISK.relativeVolatility}`);
}
