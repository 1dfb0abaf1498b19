import { quoted, unavailable } from "@/lib/refusal";
import { formatList } from "@/lib/text/format";
import type { Calculator } from "./calculator";
import { afterTax } from "./definitions/after-tax";
import { bill } from "./definitions/bill";
import { blackScholes } from "./definitions/black-scholes";
import { bond } from "./definitions/bond";
import { convert } from "./definitions/convert";
import { costOfCapital } from "./definitions/cost-of-capital";
import { fxForward } from "./definitions/fx-forward";
import { inflation } from "./definitions/inflation";
import { leaseVsBuy } from "./definitions/lease-vs-buy";
import { presentValue } from "./definitions/present-value";
import { riskFree } from "./definitions/risk-free";
import { scenarios } from "./definitions/scenarios";
import { swap } from "./definitions/swap";
import { tips } from "./definitions/tips";

export const CALCULATORS: readonly Calculator[] = [
  riskFree,
  convert,
  bill,
  bond,
  tips,
  afterTax,
  costOfCapital,
  presentValue,
  leaseVsBuy,
  blackScholes,
  swap,
  fxForward,
  inflation,
  scenarios,
];

export function calculatorNamed(name: string): Calculator {
  const calculator = CALCULATORS.find((candidate) => candidate.name === name);
  if (!calculator)
    throw unavailable(
      `There is no calculator ${quoted(name)}. Use ${formatList(
        CALCULATORS.map((each) => each.name),
        "or",
      )}.`,
    );
  return calculator;
}
