import type { ReactNode } from "react";
import { type Calculator, formatResult } from "@/lib/calculators/calculator";
import type { Evaluation } from "@/lib/calculators/evaluate";
import { orDash } from "@/lib/text/format";

interface Props {
  calculator: Calculator;
  evaluation: Evaluation;
}

/** Keeps the main results in sight beside fields far down the form. Screen readers hear the results themselves. */
export function RunningResults({ calculator, evaluation: { calculation } }: Props): ReactNode {
  const leads = Object.entries(calculator.results).filter(([, { lead }]) => lead);
  return (
    <div
      aria-hidden
      className="sticky bottom-0 -mx-4 -mb-4 flex gap-6 rounded-b-lg border-t border-rule bg-wash px-4 py-1.5 sm:-mx-5 sm:-mb-5 sm:px-5 print:hidden"
    >
      {leads.map(([name, view]) => (
        <p key={name} className="min-w-0 font-semibold">
          <span className="note block truncate font-normal">{view.label}</span>
          {orDash(calculation?.results[name], (value) => formatResult(view, value))}
        </p>
      ))}
    </div>
  );
}
