import { couponCompounding, type Market } from "@/lib/catalog/markets";
import { defaultSpreadOf, RATING_TABLE, RATINGS } from "@/lib/catalog/ratings";
import { required } from "@/lib/core/refusal";
import { type Percent, roundTo, withoutNoise } from "@/lib/finance/units";
import { formatExact, formatPercent } from "@/lib/text/format";
import * as field from "../form/fields";
import { byDefault, derived, type Form } from "../form/form";
import { marketOf } from "../market/day";
import { bondYield, defaultRiskWarning } from "../market/rates";
import type { RiskFreeInputs } from "./compute";
import { inflationChoices, type RiskFreeData } from "./inflation";

export const fields = {
  market: field.market(),
  term: field.term("Term", "10y"),
  ...field.DATES,
  inflationMonth: field.month("Latest month of inflation", {
    isHidden: true,
    dependsOn: ["date", "market"],
    help: "A permalink sets it where that month came out after the curve.",
  }),
  yield: field.percent("Government yield"),
  inflation: field.percent("Expected inflation", { max: 10_000 }),
  countryPremium: field.percent("Country premium", {
    initial: "0",
    help: "For a foreign project or a corporate borrower.",
  }),
  ...field.folded("Default risk", {
    defaultSpread: field.percent("Default spread", {
      initial: "0",
      help: "Taken off a risky sovereign's own yield.",
    }),
    rating: field.choice("Moody's rating", field.labelled(RATINGS), {
      dependsOn: ["market"],
      help: `Sets the default spread from ${RATING_TABLE.author}'s table of ${RATING_TABLE.date}.`,
    }),
    cds: field.basisPoints("CDS quote", { min: 0, max: 10_000, help: "Sets the default spread instead of a rating." }),
  }),
  ...field.folded("Liquidity", {
    liquidityPremium: field.percent("Liquidity premium", {
      initial: "0",
      warnUnder: 0,
      help: "Taken off, for a bond that is hard to trade.",
    }),
    bidAsk: field.percent("Bid-ask spread, of the price", {
      min: 0,
      max: 50,
      warnUnder: 0,
      help: "Sets the premium: one round trip, over the term.",
    }),
  }),
  ...field.folded("Tax", {
    taxRate: field.share("Tax on interest", { initial: "0" }),
  }),
  ...field.folded("Amount", {
    amount: field.money("Amount", { initial: "10000" }),
  }),
};

function defaultSpread(form: Form<typeof fields>): Percent {
  form.eitherOr("rating", "cds");
  const [rating, cds] = [form.given("rating"), form.given("cds")];
  return form.fill("defaultSpread", () => {
    const { author, date } = RATING_TABLE;
    if (rating) return { ...derived(defaultSpreadOf(rating), `${author}: spread for ${rating}`), date };
    return cds === undefined
      ? byDefault(0)
      : derived(withoutNoise(cds / 100), `your CDS quote of ${formatExact(cds)} bp`);
  });
}

/** Offered and not applied: many valuers take a government's yield as it stands. */
function suggestOwnRating(form: Form<typeof fields>, { name, rating }: Market): void {
  const label = `${name}: ${rating}, ${formatPercent(defaultSpreadOf(rating))}`;
  if (rating === "Unrated") form.suggest("defaultSpread", label, defaultSpreadOf(rating));
  else form.suggest("rating", label, rating);
}

function liquidityPremium(form: Form<typeof fields>, years: number): Percent {
  const bidAsk = form.given("bidAsk");
  return form.fill("liquidityPremium", () =>
    bidAsk === undefined
      ? byDefault(0)
      : derived(withoutNoise(bidAsk / years), `${formatExact(bidAsk)}% / ${formatExact(years)} years`),
  );
}

export function resolve(form: Form<typeof fields>, data: RiskFreeData): RiskFreeInputs {
  const { day, past } = data;
  const [market, term] = [marketOf(day), form.value("term")];
  const [compounding, years] = [couponCompounding(market), form.yearsOf(term, day)];
  const [best, ...others] = inflationChoices(data, term, years);
  for (const { label, sourced } of others)
    form.suggest("inflation", `${label}, ${formatPercent(sourced.value)}`, roundTo(sourced.value, 4));
  if (market.inflationTarget) form.suggest("inflation", `${market.inflationTarget}% target`, market.inflationTarget);
  suggestOwnRating(form, market);
  const quoted = form.fill("yield", () => bondYield(day, term));
  const expected = form.fill("inflation", () => best?.sourced ?? required(past));
  form.given("inflationMonth");
  if (best?.monthToPin && form.inputs.inflation?.origin === "market") form.pin("inflationMonth", best.monthToPin);
  const [country, spread] = [form.value("countryPremium"), defaultSpread(form)];
  const [asked, tableDate] = [day.quotes.requested, form.inputs.defaultSpread?.date];
  form.warn({
    "default-risk": form.given("yield") === undefined && spread === 0 && defaultRiskWarning(day),
    "later-rating-table":
      tableDate && asked && asked < tableDate && `The spread for this rating is that of ${tableDate}, not of ${asked}.`,
  });
  const adjustments = { country, spread, liquidity: liquidityPremium(form, years) };
  const inflationBasis = form.given("inflation") === undefined ? best?.basis : undefined;
  return { quoted, expected, inflationBasis, ...adjustments, ...form.values("taxRate", "amount"), compounding, years };
}
