import { type ReactNode, useId, useState } from "react";
import { CopyButton } from "@/app/_components/copy-button";
import { PrintedAddress } from "@/app/_components/printed-address";
import { href } from "@/lib/parameters/text";
import type { CalculatorState } from "./use-calculator";

type Choice = readonly [control: ReactNode, help: string];

function choicesOf({ calculator, evaluation }: CalculatorState, permalink: string): Record<string, Choice[]> {
  const route = (format?: string): string =>
    href(`/api/v1/calculators/${calculator.name}`, { ...evaluation.permalink, format });
  const link = (label: string, address: string): ReactNode => (
    <a className="action" href={address}>
      {label}
    </a>
  );
  const print = (
    <button type="button" className="action" onClick={() => window.print()}>
      Print
    </button>
  );
  return {
    Share: [
      [<CopyButton key="copy" text={permalink} label="Copy link" isPath />, "It keeps this answer after later syncs."],
      [link("Permalink", permalink), "The same link, to open or bookmark."],
    ],
    Download: [
      [
        link("Workbook", route("xlsx")),
        calculator.hasModel ? "Formulas that recalculate, and the sources." : "The figures, and their sources.",
      ],
      [link("JSON", route()), "For a program."],
      [print, "On paper, or as a PDF."],
    ],
  };
}

/** Two buttons. What is behind one opens beneath it, in the flow of the page, so that it covers no field. */
export function ShareAndDownload({ state }: { state: CalculatorState }): ReactNode {
  const [id, [opened, setOpened]] = [useId(), useState<string>()];
  const permalink = href(`/calculators/${state.calculator.name}`, state.evaluation.permalink ?? {});
  return (
    <>
      <PrintedAddress path={permalink} />
      <div className="flex flex-wrap gap-2 print:hidden">
        {Object.entries(choicesOf(state, permalink)).map(([name, choices]) => (
          <div
            key={name}
            className="contents"
            onKeyDown={({ key, currentTarget }) => {
              if (key !== "Escape") return;
              setOpened(undefined);
              currentTarget.querySelector("button")?.focus();
            }}
          >
            <button
              type="button"
              className="chip gap-2 font-medium aria-expanded:border-accent aria-expanded:text-accent"
              aria-expanded={opened === name}
              aria-controls={id + name}
              onClick={() => setOpened(opened === name ? undefined : name)}
            >
              {name}
              <span aria-hidden className="mb-0.5 size-1.5 rotate-45 border-r-2 border-b-2 border-soft" />
            </button>
            <ul id={id + name} hidden={opened !== name} className="order-1 w-full rounded-lg bg-page px-3 py-1.5">
              {choices.map(([control, help]) => (
                <li key={help} className="grid grid-cols-[5rem_1fr] items-baseline justify-items-start py-0.5">
                  {control}
                  <span className="note">{help}</span>
                </li>
              ))}
            </ul>
          </div>
        ))}
        <a className="pill" href={href(`/calculators/${state.calculator.name}/list`, { market: state.typed.market })}>
          Use a list
        </a>
      </div>
    </>
  );
}
