import { invalid } from "@/lib/core/refusal";
import { KROLL_FLOOR, krollRate } from "@/lib/finance/capital";
import { termOfYears } from "@/lib/finance/terms";
import { fromPercent, type Percent, toPercent, withoutNoise } from "@/lib/finance/units";
import { formatExact, formatPercent } from "@/lib/text/format";
import { warningsFrom } from "@/lib/warnings/warning";
import * as field from "../form/fields";
import { assumed, type Form, type Sourced } from "../form/form";
import { type MarketDay, marketOf } from "../market/day";
import { bondYield, defaultRiskWarning } from "../market/rates";
import type { CapitalInputs } from "./compute";
import { countryPremiumOn, defaultSpreadOn, lessDefaultSpread, maturePremium } from "./country-risk";

const BASES = {
  "10y": "The 10-year yield",
  "20y": "The 20-year yield",
  kroll: `Kroll's rule: the 20-year, at least ${toPercent(KROLL_FLOOR)}%`,
  damodaran: "Damodaran: with country risk",
};
const KROLL_RULE_SINCE = "2022-06-16";
const CREDIT_SPREAD = 1.5;

export const fields = {
  ...field.MARKET_AND_DATES,
  basis: field.choice("Take the rate from", BASES, { initial: "10y", dependsOn: ["market"], keeps: ["damodaran"] }),
  riskFree: field.percent("Risk-free rate"),
  beta: field.number("Beta", {
    min: -10,
    max: 10,
    ...field.assuming(1),
    help: "How strongly the shares move with the market.",
  }),
  equityPremium: field.percent("Equity premium", field.assuming(5)),
  ...field.folded("Country risk", {
    countryPremium: field.percent("Country premium", { initial: "0" }),
  }),
  ...field.folded("Debt", {
    costOfDebt: field.percent("Cost of debt, before tax", { brief: "costs" }),
    taxRate: field.share("Tax rate", { brief: "tax", ...field.assuming(21) }),
    debtWeight: field.share("Debt's share of capital", { brief: "share", ...field.assuming(30) }),
  }),
  ...field.folded("Value added", {
    operatingProfit: field.money("Operating profit, before tax", { min: -1e15, ...field.assuming(150) }),
    capital: field.money("Capital employed", field.assuming(1000)),
  }),
};

function riskFreeOn(day: MarketDay, basis: keyof typeof BASES): Sourced<number> {
  if (basis === "kroll" && marketOf(day).currency !== "USD")
    throw invalid("Kroll's rule is for US dollars. Choose the 10-year or the 20-year.", "basis");
  const { warnings, ...quoted } = bondYield(day, termOfYears(basis === "20y" || basis === "kroll" ? 20 : 10));
  if (basis === "damodaran") return lessDefaultSpread(day, { ...quoted, warnings });
  if (basis !== "kroll") {
    const risk = defaultRiskWarning(day);
    const advice = warningsFrom({ "default-risk": risk && `${risk} Damodaran's basis fills in such a spread.` });
    return { ...quoted, warnings: [...warnings, ...advice] };
  }
  const tooEarly =
    (day.quotes.requested ?? KROLL_RULE_SINCE) < KROLL_RULE_SINCE &&
    "Kroll has used this rule only since June 2022. Its advice for earlier dates differed.";
  return {
    ...quoted,
    value: toPercent(krollRate(fromPercent(quoted.value))),
    source: `Kroll's rule on ${formatPercent(quoted.value)} (${quoted.source})`,
    warnings: [...warnings, ...warningsFrom({ "before-kroll-rule": tooEarly })],
  };
}

function assumedCostOfDebt(riskFree: Percent, defaultSpread: Percent): Sourced<Percent> {
  const ofGovernment = defaultSpread === 0 ? "" : ` + the default spread of ${formatExact(defaultSpread)}`;
  return assumed(
    withoutNoise(riskFree + defaultSpread + CREDIT_SPREAD),
    `the risk-free rate${ofGovernment} + ${CREDIT_SPREAD}`,
  );
}

export function resolve(form: Form<typeof fields>, day: MarketDay): CapitalInputs {
  const { frequency, currency } = marketOf(day);
  form.hideChoices("basis", frequency === "monthly" ? ["20y", "kroll"] : currency === "USD" ? [] : ["kroll"]);
  const basis = form.value("basis");
  const isDamodaran = basis === "damodaran";
  const [riskFree, beta] = [form.fill("riskFree", () => riskFreeOn(day, basis)), form.value("beta")];
  const premiums = isDamodaran
    ? {
        equityPremium: form.fill("equityPremium", () => maturePremium(day)),
        countryPremium: form.fill("countryPremium", () => countryPremiumOn(day)),
      }
    : form.values("equityPremium", "countryPremium");
  const defaultSpread = isDamodaran ? defaultSpreadOn(day) : 0;
  return {
    riskFree,
    spreadTakenOff: form.given("riskFree") === undefined ? defaultSpread : 0,
    beta,
    ...premiums,
    costOfDebt: form.fill("costOfDebt", () => assumedCostOfDebt(riskFree, defaultSpread)),
    ...form.values("taxRate", "debtWeight", "operatingProfit", "capital"),
  };
}
