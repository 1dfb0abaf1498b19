import type { ReactNode } from "react";
import { StateLink } from "@/app/_components/chips";
import { Section } from "@/app/_components/section";
import { UrlField, type UrlFieldProps } from "@/app/_components/url-field";
import type { Calculator } from "@/lib/calculators/calculator";
import type { Evaluation } from "@/lib/calculators/evaluate";
import type { FieldView } from "@/lib/calculators/fields";
import type { Input } from "@/lib/calculators/run";
import { roundTo } from "@/lib/finance/units";
import { groupBy } from "@/lib/lists";
import { capitalised } from "@/lib/text/format";
import { RunningResults } from "./running-results";

function originOf({ origin, source, date }: Input): string | undefined {
  if (origin === "assumption") return `An assumption${source ? ` (${source})` : ""}, not market data.`;
  if (!source) return undefined;
  return `${origin === "market" ? "Auto-filled. " : ""}${capitalised(source)}${date && !source.includes("12 months to") ? `, ${date}` : ""}.`;
}

function fieldProps(name: string, view: FieldView, { inputs, suggestions, problems }: Evaluation): UrlFieldProps {
  const input = inputs[name];
  const filled = input?.origin === "user" ? undefined : input;
  const { control, label, suffix, help } = view;
  return {
    name,
    control,
    label,
    suffix,
    help,
    initial: filled ? String(typeof filled.value === "number" ? roundTo(filled.value, 6) : filled.value) : view.initial,
    choices: [...(view.choices ?? []), ...(suggestions[name] ?? [])],
    origin: filled && originOf(filled),
    canPutBack: view.initial === undefined,
    error: problems.find(({ field }) => field === name)?.message,
  };
}

export function Inputs({
  calculator,
  evaluation,
  className,
}: {
  calculator: Calculator;
  evaluation: Evaluation;
  className: string;
}): ReactNode {
  const groups = groupBy(Object.entries(calculator.fields), ([, { view }]) => view.group);
  return (
    <Section
      title="Inputs"
      className={className}
      aside={<StateLink href={`/calculators/${calculator.name}`}>Reset</StateLink>}
    >
      {[...groups].map(([group, fields]) => (
        <fieldset key={group ?? ""} className="grid min-w-0 gap-3 sm:max-lg:grid-cols-2 print:grid-cols-3">
          {group && <legend className="mb-2 w-full border-t border-rule pt-3 font-semibold">{group}</legend>}
          {fields.map(([name, { view }]) => (
            <UrlField key={name} {...fieldProps(name, view, evaluation)} />
          ))}
        </fieldset>
      ))}
      <RunningResults calculator={calculator} evaluation={evaluation} />
    </Section>
  );
}
