import { use, useMemo } from "react";
import { changeUrl } from "@/app/_components/url/page-url";
import { useUrl } from "@/app/_components/url/use-url";
import type { Calculator } from "@/lib/calculators/calculator";
import { evaluate, type Evaluation, type MarketData } from "@/lib/calculators/evaluate";
import { recordOf } from "@/lib/core/arrays";
import { pickParameters, type TextParameters } from "@/lib/parameters/text";
import { memoize } from "@/lib/core/memoize";

export interface CalculatorState {
  readonly calculator: Calculator;
  readonly evaluation: Evaluation;
  /** What the user has typed, as the URL holds it. */
  readonly typed: TextParameters;
  readonly change: typeof changeUrl;
}

/** Each is a script of its own, so that a page loads only its calculator's. React needs the same promise each time. */
const importCalculator = memoize(
  async (name) => ((await import(`@/lib/calculators/${name}/index.ts`)) as { default: Calculator }).default,
);

/** Computes in the browser as the user types. Only a field that the market's data depend on goes back to the server. */
export function useCalculator(name: string, marketData: MarketData): CalculatorState {
  const calculator = use(importCalculator(name));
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
        (view.dependsOn?.some((leader) => leader in changes) && !view.keeps?.includes(typed[field] ?? "")) ||
        (view.clearedBy && changes[view.clearedBy] && typed[view.clearedBy] === undefined)
          ? [field]
          : [],
      );
      changeUrl({ ...recordOf(followers, () => null), ...changes }, history);
    },
  };
}
