import type { CSSProperties, ReactNode } from "react";
import { colourOf } from "@/app/_components/chart/layout";
import { Notices, Warnings } from "@/app/_components/notice";
import { type Calculator, formatResult } from "@/lib/calculators/calculator";
import { assumedByLead, type Calculation, describeAssumed } from "@/lib/calculators/evaluate";
import { sum } from "@/lib/core/arrays";
import { orDash, writeDates } from "@/lib/text/format";
import { ShareAndDownload } from "./share";
import type { CalculatorState } from "./use-calculator";

/** The answer and its meaning are parts of one card on a wide screen. */
const PART = "answer min-w-0 border-x border-rule bg-card px-4 sm:px-5 lg:col-start-2 print:border-0 print:px-0";

interface FiguresProps {
  calculator: Calculator;
  calculation?: Calculation;
  lead: boolean;
}

export function Figures({ calculator, calculation, lead }: FiguresProps): ReactNode {
  // The verdict says what the main figures assume.
  const saidAbove = assumedByLead(calculator, calculation?.assumed);
  const shown = Object.entries(calculator.results).flatMap(([name, view]) => {
    const value = calculation?.results[name];
    if (view.isHidden || Boolean(view.lead) !== lead || (value === undefined && (calculation || !lead))) return [];
    return { name, view, text: orDash(value, (figure) => formatResult(view, figure, calculation?.currency ?? "")) };
  });
  const figures = shown.map(({ name, view, text }) => {
    const fields = calculation?.assumed[name]?.filter((field) => !saidAbove.includes(field));
    const assumed = describeAssumed(calculator, fields);
    return (
      <div key={name} className="min-w-0" title={view.help}>
        <dt
          className={lead ? "text-xs font-semibold max-sm:truncate sm:text-sm" : "note"}
          style={{ color: view.tone && colourOf(view.tone) }}
        >
          {view.label}
        </dt>
        <dd
          data-result={name}
          className={
            lead
              ? "text-(length:--fitted)/tight font-bold tracking-tight whitespace-nowrap normal-nums"
              : "font-semibold whitespace-nowrap"
          }
        >
          {text}
        </dd>
        {assumed && <dd className="text-xs text-soft italic normal-nums">{assumed}</dd>}
        {view.help && <dd className={`text-xs text-soft normal-nums ${lead ? "max-lg:hidden" : ""}`}>{view.help}</dd>}
      </div>
    );
  });
  if (figures.length === 0) return null;
  // No figure may break across lines: the main ones shrink to fit one line, and long others get wider columns.
  const lengths = shown.map(({ text }) => text.length);
  const [characters, longest] = [sum(lengths) + 2 * lengths.length, Math.max(...lengths)];
  return (
    <dl
      style={{ "--characters": characters } as CSSProperties}
      className={
        lead
          ? "flex gap-x-4 [--fitted:min(var(--largest),calc(160cqw/var(--characters)))] [--largest:1.25rem] sm:gap-x-12 sm:[--largest:1.75rem] lg:[--largest:2.5rem]"
          : `grid gap-x-5 gap-y-2.5 border-t border-rule py-3 ${longest > 16 ? "sm:grid-cols-2" : "grid-cols-2 sm:grid-cols-4"}`
      }
    >
      {figures}
    </dl>
  );
}

/** The main figures stay at the top of a phone, and the form scrolls out from under them as from under a header. */
export function Answer({ state }: { state: CalculatorState }): ReactNode {
  const { calculator } = state;
  const { calculation, problems } = state.evaluation;
  const errors = problems.map(({ field = "", message }) =>
    [calculator.fields[field]?.view.label, message].filter(Boolean).join(": "),
  );
  return (
    <>
      <section
        aria-label="Answer"
        aria-live="polite"
        className={`${PART} @container top-0 z-10 rounded-t-xl border-t py-1.5 max-lg:sticky max-lg:border-b lg:pt-4 lg:pb-2 print:static`}
      >
        <Figures calculator={calculator} calculation={calculation} lead />
      </section>
      <div className={`${PART} flex flex-col gap-2 pb-3 max-lg:mb-4 max-lg:rounded-b-xl max-lg:border-b max-lg:pt-2`}>
        <p data-verdict>{calculation && writeDates(calculation.verdict)}</p>
        {calculation && calculation.notes.length > 0 && (
          <p className="note">
            {calculation.notes.map((note) => (
              <span key={note} className="max-sm:block max-sm:not-first:mt-1">
                {writeDates(note)}{" "}
              </span>
            ))}
          </p>
        )}
        {calculation ? <Warnings warnings={calculation.warnings} /> : <Notices texts={errors} />}
        {calculation && <ShareAndDownload state={state} />}
      </div>
    </>
  );
}
