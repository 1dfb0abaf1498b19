import { memoize } from "@/lib/core/memoize";
import { bondHoldings } from "../bond/holdings";
import type { Calculator } from "../calculator";
import { iBondHoldings } from "../i-bond/holdings";
import { leaseRegister } from "../lease/register";
import type { ListRules } from "./list-rules";

/** Kept apart from the calculators' definitions, so that no page loads them. Each takes its own calculator's figures. */
const RULES: Readonly<Partial<Record<string, ListRules<never>>>> = {
  bill: { needs: [["days", "maturity"]], quote: ["discount", "price"] },
  bond: bondHoldings,
  convert: { needs: [] },
  "cost-of-capital": {
    needs: [["beta"], ["equityPremium", "basis"], ["costOfDebt"], ["taxRate"], ["debtWeight"]],
    quote: ["riskFree"],
    totals: ["eva"],
  },
  "fx-forward": { needs: [["foreignMarket"], ["term"]] },
  "i-bond": iBondHoldings,
  inflation: { needs: [["amount"], ["from"]], totals: ["value"] },
  ladder: { totals: ["income"] },
  lease: leaseRegister,
  "lease-vs-buy": { totals: ["leaseCost", "buyCost", "leaseLiability"] },
  overnight: { needs: [["principal"], ["start"], ["end"]], totals: ["interest"] },
  "present-value": { totals: ["presentValue", "netPresentValue", "up100", "down100"] },
  "risk-free": { quote: ["yield"] },
  swap: { quote: ["fixedRate"], totals: ["value", "dv01"] },
  tips: { needs: [["cusip", "maturity", "baseCpi"]], quote: ["realYield", "price"] },
};

/** The term, and each example on which a main result rests. */
function usualNeeds({ fields, results, affects }: Calculator): string[][] {
  const isMain = (name: string): boolean => affects?.[name]?.some((result) => results[result]?.lead) ?? true;
  return Object.entries(fields).flatMap(([name, { view }]) =>
    name === "term" || (view.assumed && isMain(name)) ? [[name]] : [],
  );
}

export const rulesOf = memoize((calculator: Calculator): ListRules<never> & Required<Pick<ListRules, "needs">> => ({
  needs: usualNeeds(calculator),
  ...RULES[calculator.name],
}));
