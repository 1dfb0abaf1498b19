import type { ReactNode } from "react";
import { CopyButton } from "@/app/_components/copy-button";
import { Notices } from "@/app/_components/notice";
import { Section } from "@/app/_components/section";
import { href } from "@/app/_server/page-state";
import { type Calculator, formatResult } from "@/lib/calculators/calculator";
import { describeAssumed, type Evaluation } from "@/lib/calculators/evaluate";
import { pinnedParameters } from "@/lib/calculators/permalink";
import type { Calculation } from "@/lib/calculators/run";
import type { Parameters } from "@/lib/text/typed";

interface Props {
  calculator: Calculator;
  evaluation: Evaluation;
  state: Parameters;
  className: string;
}

function Figures({
  calculator,
  calculation: { results, assumed },
  lead,
}: {
  calculator: Calculator;
  calculation: Calculation;
  lead: boolean;
}): ReactNode {
  const figures = Object.entries(calculator.results).flatMap(([name, view]) => {
    const value = results[name];
    if (value === undefined || Boolean(view.lead) !== lead) return [];
    return (
      <div key={name} className="min-w-0">
        <dt className={lead ? "text-sm font-medium" : "note"}>{view.label}</dt>
        <dd
          data-result={name}
          className={lead ? "text-3xl font-semibold tracking-tight sm:text-4xl" : "text-lg font-medium"}
        >
          {formatResult(view, value)}
        </dd>
        {assumed[name] && <dd className="note text-caution">{describeAssumed(calculator, assumed[name])}</dd>}
        {view.help && <dd className="note">{view.help}</dd>}
      </div>
    );
  });
  if (figures.length === 0) return null;
  return (
    <dl
      className={
        lead
          ? "flex flex-wrap gap-x-10 gap-y-3"
          : "grid grid-cols-2 gap-x-5 gap-y-3 border-t border-rule pt-3 sm:grid-cols-4"
      }
    >
      {figures}
    </dl>
  );
}

export function Results({ calculator, evaluation: { calculation, problems }, state, className }: Props): ReactNode {
  if (!calculation) {
    return (
      <Section title="Results" className={className}>
        <Notices
          texts={problems.map(({ field = "", message }) =>
            [calculator.fields[field]?.view.label, message].filter(Boolean).join(": "),
          )}
        />
      </Section>
    );
  }
  const pinned = pinnedParameters(calculator, calculation, state);
  const permalink = href(`/calculators/${calculator.name}`, pinned);
  const links = (
    <div className="flex items-center gap-4">
      <a className="action" href={href(`/api/v1/calculators/${calculator.name}`, pinned)}>
        JSON
      </a>
      <a className="action" href={permalink}>
        Permalink
      </a>
      <CopyButton text={permalink} label="Copy link" isPath />
    </div>
  );
  return (
    <Section title="Results" className={className} aside={links}>
      <div aria-live="polite">
        <Figures calculator={calculator} calculation={calculation} lead />
      </div>
      {calculation.verdict && <p className="text-sm">{calculation.verdict}</p>}
      <Figures calculator={calculator} calculation={calculation} lead={false} />
      <Notices texts={calculation.warnings} />
    </Section>
  );
}
