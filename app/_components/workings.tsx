import type { ReactNode } from "react";
import { writeDates } from "@/lib/text/format";
import type { Working } from "@/lib/text/workings";

export function Workings({ steps }: { steps: readonly Working[] }): ReactNode {
  return (
    <ol className="flex list-decimal flex-col gap-2 pl-7 text-sm marker:text-soft print:gap-0.5">
      {steps.map(({ label, formula }, index) => (
        <li key={index}>
          <span className="note block print:mr-2 print:inline">{writeDates(label)}</span>
          <span className="print:inline-block">{writeDates(formula)}</span>
        </li>
      ))}
    </ol>
  );
}
