import type { FocusEvent, ReactNode } from "react";
import { Fold } from "@/app/_components/fold";
import type { Evaluation } from "@/lib/calculators/evaluate";
import type { FieldView } from "@/lib/calculators/form/fields";
import { presetChanges, seeAlsoLinks } from "@/lib/calculators/links";
import { groupBy } from "@/lib/core/arrays";
import { SCOPE } from "@/lib/parameters/text";
import { utcDay } from "@/lib/runtime/clock";
import { formatExact, formatMoney, writeDates } from "@/lib/text/format";
import { CalculatorField } from "./field";
import type { CalculatorState } from "./use-calculator";

type Named = [name: string, { view: FieldView }];

/** A folded group's values. Those that change nothing are left out. */
function summaryOf(fields: readonly Named[], { inputs, calculation }: Evaluation): string {
  const values = fields.flatMap(([name, { view }]) => {
    const input = inputs[name];
    if (!input || input.value === 0 || input.value === "no") return [];
    if (typeof input.value === "string")
      return view.choices?.find(({ value }) => value === input.value)?.label ?? input.value;
    if (view.money && calculation)
      return formatMoney(input.value, calculation.currency, Number.isInteger(input.value) ? 0 : undefined);
    return `${fields.length > 1 && view.brief ? `${view.brief} ` : ""}${formatExact(input.value, 2)}${view.suffix === "%" ? "" : " "}${view.suffix ?? ""}`.trim();
  });
  return values.length === 0 ? "None" : values.join(", ");
}

function hasExample(fields: readonly Named[], { inputs }: Evaluation): boolean {
  return fields.some(([name]) => inputs[name]?.origin === "assumption");
}

/** Typing replaces an example. It must never be added to one. */
function selectExample({ target }: FocusEvent): void {
  if (target instanceof HTMLInputElement && target.dataset.origin === "assumption") target.select();
}

function SeeAlso({ state: { calculator, evaluation, typed } }: { state: CalculatorState }): ReactNode {
  const links = seeAlsoLinks(calculator, typed, evaluation.calculation, utcDay(new Date()));
  if (links.length === 0) return null;
  return (
    <p className="flex flex-wrap gap-x-3 border-t border-rule py-2 print:hidden">
      {links.map(({ text, address }) => (
        <a key={text} className="action" href={address}>
          {text}
        </a>
      ))}
      {links.map(
        ({ remark }) =>
          remark && (
            <span key={remark} className="note">
              {remark}
            </span>
          ),
      )}
    </p>
  );
}

export function Inputs({ state }: { state: CalculatorState }): ReactNode {
  const { calculator, evaluation, typed, change } = state;
  const own = Object.entries(calculator.fields).filter(
    ([name, { view }]) =>
      (view.isInForm ?? !SCOPE.some((each) => each === name)) && (!view.isHidden || typed[name] !== undefined),
  );
  const cleared = Object.fromEntries(own.map(([name]) => [name, null]));
  const draw = (fields: readonly Named[]): ReactNode =>
    fields.map(([name, { view }]) => <CalculatorField key={name} name={name} view={view} state={state} />);
  return (
    <section
      aria-label="Inputs"
      onFocus={selectExample}
      className="card pb-1 lg:self-start lg:col-start-1 lg:row-span-3 lg:row-start-1 sm:pb-1"
    >
      {[...groupBy(own, ([, { view }]) => view.group)]
        .sort(([a], [b]) => Number(a !== undefined) - Number(b !== undefined))
        .map(([group, fields]) =>
          group === undefined ? (
            <div
              key=""
              className="grid grid-cols-2 gap-2.5 pb-3 *:not-data-half:col-span-2 sm:max-lg:*:not-data-half:col-span-1 print:grid-cols-3 print:*:not-data-half:col-span-1"
            >
              {draw(fields)}
            </div>
          ) : (
            <Fold
              key={group}
              title={group}
              summary={
                <span className={hasExample(fields, evaluation) ? "example pr-0.5" : ""}>
                  {writeDates(summaryOf(fields, evaluation))}
                </span>
              }
              isLazy
              startsOpen={fields.some(([name]) => typed[name])}
              isForced={evaluation.problems.some(({ field }) => fields.some(([name]) => name === field))}
            >
              <div className="grid grid-cols-1 gap-3 print:grid-cols-3">{draw(fields)}</div>
            </Fold>
          ),
        )}
      <SeeAlso state={state} />
      <div className="flex min-h-10 flex-wrap items-center gap-x-3 border-t border-rule print:hidden">
        {calculator.presets?.map((preset) => (
          <button
            key={preset.label}
            type="button"
            className="action"
            onClick={() => change(presetChanges(calculator, preset, typed))}
          >
            {preset.label}
          </button>
        ))}
        {/* Under the fields, so that none moves when the last example is typed over. */}
        {hasExample(own, evaluation) && (
          <p className="note">
            Replace the <span className="example">examples</span> with your own.
          </p>
        )}
        <button type="button" className="action ml-auto" onClick={() => change(cleared)}>
          Reset all
        </button>
      </div>
    </section>
  );
}
