import { MARKET_IDS, MARKETS, type MarketId } from "@/lib/catalog/markets";
import { hedgedYield, parityForward } from "@/lib/finance/interest-parity";
import { termOfYears } from "@/lib/finance/terms";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { invalid } from "@/lib/core/refusal";
import { computing } from "../calculator";
import {
  assuming,
  dateField,
  DAY_FIELDS,
  folded,
  marketField,
  numberField,
  percentField,
  termField,
} from "../form/fields";
import { byDefault, derived, type Sourced, type Form } from "../form/form";
import { curveRate, type MarketDay, marketOf } from "../market/rates";

export const fields = {
  market: marketField("Domestic currency"),
  foreignMarket: marketField("Foreign currency", {}),
  spot: numberField("Spot, domestic per foreign", { min: 0.000001, max: 1_000_000 }, assuming(1.1)),
  term: termField("Term", "1y", ["3m", "1y", "5y"]),
  ...DAY_FIELDS,
  foreignDate: dateField("Date of the foreign rate", {
    isHidden: true,
    dependsOn: ["date", "foreignMarket"],
    help: "A permalink sets it where the two markets' newest curves are of different days.",
  }),
  domesticRate: percentField("Domestic rate, annual"),
  foreignRate: percentField("Foreign rate, annual"),
  ...folded("Hedging an investment", {
    foreignYield: percentField("Yield of the foreign investment, annual"),
  }),
};

export function foreignMarketOf(form: Form<typeof fields>, home: MarketDay): MarketId {
  return form.fill("foreignMarket", () => byDefault(marketOf(home).currency === "EUR" ? "us" : "ea"));
}

export const compute = computing(fields, (form, { home, abroad }: Record<"home" | "abroad", MarketDay>) => {
  const [homeCurrency, foreignCurrency] = [marketOf(home).currency, MARKETS[foreignMarketOf(form, home)].currency];
  form.hideChoices(
    "foreignMarket",
    MARKET_IDS.filter((id) => MARKETS[id].currency === homeCurrency),
  );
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

  const forwardAt = (at: number): number => parityForward(spot, fromPercent(domestic), fromPercent(foreign), at);
  const pointsPerUnit = homeCurrency === "JPY" ? 100 : 10_000;
  const hedged = toPercent(hedgedYield(fromPercent(earned), fromPercent(domestic), fromPercent(foreign)));
  const results = { forward: forwardAt(years), points: (forwardAt(years) - spot) * pointsPerUnit, hedgedYield: hedged };
  return { results, spot, years, domestic, foreign, earned, forwardAt, pointsPerUnit, homeCurrency, foreignCurrency };
});
export type Figures = ReturnType<typeof compute>;
