import { useMemo } from "react";
import { changeUrl } from "@/app/_components/url/page-url";
import { useUrl } from "@/app/_components/url/use-url";
import type { Calculator } from "@/lib/calculators/calculator";
import { evaluate, type Evaluation, type MarketData } from "@/lib/calculators/evaluate";
import { calculatorNamed } from "@/lib/calculators/registry";
import { recordOf } from "@/lib/core/arrays";
import { type Parameters, pickParameters } from "@/lib/parameters/text";

export interface CalculatorState {
  readonly calculator: Calculator;
  readonly evaluation: Evaluation;
  /** What the user has typed, as the URL holds it. */
  readonly typed: Parameters;
  readonly change: typeof changeUrl;
}

/** Computes in the browser as the user types. Only a field that the market's data depend on goes back to the server. */
export function useCalculator(name: string, marketData: MarketData): CalculatorState {
  const calculator = calculatorNamed(name);
  const url = useUrl();
  const typed = useMemo(() => pickParameters(url, Object.keys(calculator.fields)), [url, calculator]);
  // Until the server has answered, the figures stay those of the market's data that are at hand.
  const evaluation = useMemo(
    () => evaluate(calculator, marketData, { ...typed, ...marketData.asked }),
    [calculator, marketData, typed],
  );
  return {
    calculator,
    evaluation,
    typed,
    change(changes, history) {
      const followers = Object.entries(calculator.fields).flatMap(([field, { view }]) =>
        view.dependsOn?.some((leader) => leader in changes) ||
        (view.clearedBy && changes[view.clearedBy] && typed[view.clearedBy] === undefined)
          ? [field]
          : [],
      );
      changeUrl({ ...recordOf(followers, () => null), ...changes }, history);
    },
  };
}
