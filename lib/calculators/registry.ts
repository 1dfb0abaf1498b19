import { quoted, unavailable } from "../refusal";
import { formatList } from "../text/format";
import type { Calculator } from "./calculator";
import { riskFree } from "./definitions/risk-free";

export const CALCULATORS: readonly Calculator[] = [riskFree];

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
