import { MARKET_IDS, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { invalid } from "@/lib/core/refusal";
import { termOfYears } from "@/lib/finance/terms";
import * as field from "../form/fields";
import { byDefault, derived, type Form, type Sourced } from "../form/form";
import { type MarketDay, marketOf } from "../market/day";
import { curveRate } from "../market/rates";
import type { ForwardInputs } from "./compute";

export const fields = {
  market: field.market("Domestic currency"),
  foreignMarket: field.market("Foreign currency", {}),
  spot: field.number("Spot, domestic per foreign", { min: 0.000001, max: 1_000_000, ...field.assuming(1.1) }),
  term: field.term("Term", "1y"),
  ...field.DATES,
  foreignDate: field.date("Date of the foreign rate", {
    isHidden: true,
    dependsOn: ["date", "foreignMarket"],
    help: "A permalink sets it where the two markets' newest curves are of different days.",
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

export function resolve(
  form: Form<typeof fields>,
  { home, abroad }: Record<"home" | "abroad", MarketDay>,
): ForwardInputs {
  const [homeCurrency, foreignCurrency] = [marketOf(home).currency, MARKETS[foreignMarketOf(form, home)].currency];
  const sameCurrency = MARKET_IDS.filter((id) => MARKETS[id].currency === homeCurrency);
  form.hideChoices("foreignMarket", sameCurrency);
  const { spot, term } = form.values("spot", "term");
  const years = form.yearsOf(term, home);
  const zeroIn = (day: MarketDay): Sourced<number> =>
    curveRate(day, termOfYears(years), { kind: "zero", compounding: "annual" });
  const domestic = form.fill("domesticRate", () => zeroIn(home));
  const foreign = form.fill("foreignRate", () => {
    if (homeCurrency !== foreignCurrency) return zeroIn(abroad);
    throw invalid(
      `Both markets are in ${homeCurrency}, so there is no exchange rate between them. Choose another.`,
      "foreignMarket",
    );
  });
  const isApart = abroad.isNewest && abroad.valuationDay !== home.valuationDay;
  if (!form.given("foreignDate") && isApart && form.inputs.foreignRate?.origin === "market")
    form.pin("foreignDate", abroad.valuationDay);
  const earned = form.fill("foreignYield", () => derived(foreign, "the foreign rate"));
  return { spot, years, domestic, foreign, earned, homeCurrency, foreignCurrency };
}
