import { quoted, unavailable } from "@/lib/core/refusal";
import { formatList } from "@/lib/text/format";
import afterTaxYield from "./after-tax";
import bill from "./bill";
import blackScholesOption from "./black-scholes";
import bond from "./bond";
import type { Calculator } from "./calculator";
import convert from "./convert";
import costOfCapital from "./cost-of-capital";
import fxForward from "./fx-forward";
import iBond from "./i-bond";
import inflation from "./inflation";
import ladder from "./ladder";
import lease from "./lease";
import leaseVsBuy from "./lease-vs-buy";
import overnight from "./overnight";
import presentValueOfFlows from "./present-value";
import riskFree from "./risk-free";
import scenarios from "./scenarios";
import swap from "./swap";
import tips from "./tips";

export const CALCULATORS: readonly Calculator[] = [
  riskFree,
  convert,
  bill,
  bond,
  iBond,
  tips,
  afterTaxYield,
  ladder,
  costOfCapital,
  presentValueOfFlows,
  lease,
  leaseVsBuy,
  overnight,
  blackScholesOption,
  swap,
  fxForward,
  inflation,
  scenarios,
];

export function calculatorNamed(name: string): Calculator {
  const calculator = CALCULATORS.find((candidate) => candidate.name === name);
  if (calculator) return calculator;
  const names = CALCULATORS.map((each) => each.name);
  throw unavailable(`There is no calculator ${quoted(name)}. Use ${formatList(names, "or")}.`);
}
