import { parseAsString, useQueryStates } from "nuqs";
import { useMemo, useState } from "react";
import type { Calculator } from "@/lib/calculators/calculator";
import { evaluate, type Evaluation, type Filling } from "@/lib/calculators/evaluate";
import { calculatorNamed } from "@/lib/calculators/list";
import { recordOf } from "@/lib/lists";
import type { Parameters } from "@/lib/text/typed";

export interface LiveCalculator {
  readonly calculator: Calculator;
  readonly evaluation: Evaluation;
  /** What the user has typed, as the URL holds it. */
  readonly typed: Parameters;
  /** The figures are still those of the last inputs. */
  readonly isWaiting: boolean;
  readonly change: (changes: Readonly<Record<string, string | null>>, history?: "push" | "replace") => void;
}

/** Computes in the browser as the user types. Only a field that the market's data depend on goes back to the server. */
export function useCalculator(name: string, filling: Filling): LiveCalculator {
  const calculator = calculatorNamed(name);
  const parsers = useMemo(() => recordOf(Object.keys(calculator.fields), () => parseAsString), [calculator]);
  const [url, setUrl] = useQueryStates(parsers);
  const typed = useMemo(() => recordOf(Object.keys(url), (field) => url[field] ?? undefined), [url]);
  const newest = useMemo(
    () => evaluate(calculator, filling, { ...typed, ...filling.asked }),
    [calculator, filling, typed],
  );
  // A sign with no digit yet is a figure on its way, so the last answer stays, dimmed.
  const isHalfTyped = Object.values(typed).some((text) => /^[-−+.,($€£¥]+$/.test(text ?? ""));
  const [evaluation, setEvaluation] = useState(newest);
  if (!isHalfTyped && evaluation !== newest) setEvaluation(newest);
  return {
    calculator,
    evaluation,
    typed,
    isWaiting:
      (isHalfTyped && evaluation !== newest) ||
      Object.entries(filling.asked).some(([field, text]) => text !== (typed[field] ?? "")),
    change(changes, history = "replace") {
      const needsServer = Object.entries(changes).some(
        ([field, text]) => field in filling.asked && (text ?? "") !== filling.asked[field],
      );
      const followers = Object.entries(calculator.fields).flatMap(([field, { view }]) =>
        view.follows?.some((leader) => leader in changes) ||
        (view.yieldsTo && changes[view.yieldsTo] && typed[view.yieldsTo] === undefined)
          ? [field]
          : [],
      );
      void setUrl({ ...recordOf(followers, () => null), ...changes }, { history, shallow: !needsServer });
    },
  };
}
