import { useMemo } from "react";
import { changeUrl } from "@/app/_components/url/page-url";
import { useUrl } from "@/app/_components/url/use-url";
import type { Calculator } from "@/lib/calculators/calculator";
import { evaluate, type Evaluation, type Filling } from "@/lib/calculators/evaluate";
import { calculatorNamed } from "@/lib/calculators/list";
import { recordOf } from "@/lib/core/arrays";
import { type Parameters, pickParameters } from "@/lib/parameters/text";

export interface LiveCalculator {
  readonly calculator: Calculator;
  readonly evaluation: Evaluation;
  /** What the user has typed, as the URL holds it. */
  readonly typed: Parameters;
  readonly change: typeof changeUrl;
}

/** Computes in the browser as the user types. Only a field that the market's data depend on goes back to the server. */
export function useCalculator(name: string, filling: Filling): LiveCalculator {
  const calculator = calculatorNamed(name);
  const url = useUrl();
  const typed = useMemo(() => pickParameters(url, Object.keys(calculator.fields)), [url, calculator]);
  // Until the server has answered, the figures stay those of the market's data that are at hand.
  const evaluation = useMemo(
    () => evaluate(calculator, filling, { ...typed, ...filling.asked }),
    [calculator, filling, typed],
  );
  return {
    calculator,
    evaluation,
    typed,
    change(changes, history) {
      const followers = Object.entries(calculator.fields).flatMap(([field, { view }]) =>
        view.follows?.some((leader) => leader in changes) ||
        (view.yieldsTo && changes[view.yieldsTo] && typed[view.yieldsTo] === undefined)
          ? [field]
          : [],
      );
      changeUrl({ ...recordOf(followers, () => null), ...changes }, history);
    },
  };
}
