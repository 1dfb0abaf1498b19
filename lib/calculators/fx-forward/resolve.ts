import { MARKET_IDS, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { invalid, type OrMissing, required } from "@/lib/core/refusal";
import { termOfYears, yearsOf } from "@/lib/finance/terms";
import type { EuroRates } from "@/lib/series/exchange-rates";
import * as field from "../form/fields";
import { byDefault, derived, type Form, type Sourced } from "../form/form";
import { type MarketDay, marketOf } from "../market/day";
import { curveRate } from "../market/rates";
import type { ForwardInputs } from "./compute";
import { EXAMPLE_SPOT, spotFrom } from "./spot";

export const fields = {
  market: field.market("Domestic currency"),
  foreignMarket: field.market("Foreign currency", {}),
  spot: field.number("Spot, domestic per foreign", {
    min: 0.000001,
    max: 1_000_000,
    dependsOn: ["market", "foreignMarket"],
  }),
  term: field.term("Term", "1y"),
  ...field.DATES,
  foreignDate: field.date("Date of the foreign rate", {
    isHidden: true,
    dependsOn: ["date", "foreignMarket"],
    help: "A permalink sets it where the two markets' newest curves are of different days.",
  }),
  spotDate: field.date("Date of the spot", {
    isHidden: true,
    dependsOn: ["date", "market", "foreignMarket"],
    help: "A permalink sets it where the reference rates are of another day than the curve.",
  }),
  domesticRate: field.percent("Domestic rate, annual"),
  foreignRate: field.percent("Foreign rate, annual"),
  ...field.folded("Hedging an investment", {
    foreignYield: field.percent("Yield of the foreign investment, annual"),
  }),
};

export function foreignMarketOf(form: Form<typeof fields>, home: MarketDay): MarketId {
  return form.fill("foreignMarket", () => byDefault(marketOf(home).currency === "EUR" ? "us" : "ea"));
}

export interface ForwardData {
  readonly home: MarketDay;
  readonly abroad: MarketDay;
  readonly euroRates: OrMissing<EuroRates>;
  /** The store has never held an exchange rate. */
  readonly isUnsynced: boolean;
}

export function resolve(
  form: Form<typeof fields>,
  { home, abroad, euroRates, isUnsynced }: ForwardData,
): ForwardInputs {
  const [homeCurrency, foreignCurrency] = [marketOf(home).currency, MARKETS[foreignMarketOf(form, home)].currency];
  const sameCurrency = MARKET_IDS.filter((id) => MARKETS[id].currency === homeCurrency);
  form.hideChoices("foreignMarket", sameCurrency);
  function checkTwoCurrencies(): void {
    if (homeCurrency !== foreignCurrency) return;
    throw invalid(
      `Both markets are in ${homeCurrency}, so there is no exchange rate between them. Choose another.`,
      "foreignMarket",
    );
  }
  const spot = form.fill("spot", () => {
    checkTwoCurrencies();
    if (isUnsynced && homeCurrency === "USD" && foreignCurrency === "EUR") return EXAMPLE_SPOT;
    return spotFrom(required(euroRates), home, foreignCurrency);
  });
  const spotDate = form.inputs.spot?.date;
  if (!form.given("spotDate") && spotDate && spotDate !== home.valuationDay) form.pin("spotDate", spotDate);
  // A forward runs from its spot, which may be newer than the curve.
  const term = form.value("term");
  const years = spotDate && spotDate > home.valuationDay ? yearsOf(term, spotDate) : form.yearsOf(term, home);
  const zeroIn = (day: MarketDay): Sourced<number> =>
    curveRate(day, termOfYears(years), { kind: "zero", compounding: "annual" });
  const domestic = form.fill("domesticRate", () => zeroIn(home));
  const foreign = form.fill("foreignRate", () => {
    checkTwoCurrencies();
    return zeroIn(abroad);
  });
  const isApart = abroad.isNewest && abroad.valuationDay !== home.valuationDay;
  if (!form.given("foreignDate") && isApart && form.inputs.foreignRate?.origin === "market")
    form.pin("foreignDate", abroad.valuationDay);
  const earned = form.fill("foreignYield", () => derived(foreign, "the foreign rate"));
  return { spot, years, domestic, foreign, earned, homeCurrency, foreignCurrency };
}
