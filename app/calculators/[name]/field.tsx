import { type ReactNode, useId } from "react";
import { DateInput } from "@/app/_components/url/date-input";
import { TextInput } from "@/app/_components/url/text-input";
import { Options } from "@/app/_components/url/url-field";
import type { FieldView } from "@/lib/calculators/form/fields";
import type { Input } from "@/lib/calculators/form/form";
import { roundTo } from "@/lib/finance/units";
import { capitalised, decimalsToShow, formatExact, formatMonth, writeDates } from "@/lib/text/format";
import { FlowRows } from "./flow-rows";
import type { CalculatorState } from "./use-calculator";

export interface FieldProps {
  name: string;
  view: FieldView;
  state: CalculatorState;
}

function shownValue({ value }: Input, { money }: FieldView): string {
  if (money && typeof value === "number" && Number.isInteger(value) && value >= 0) return formatExact(value);
  return String(typeof value === "number" ? roundTo(value, decimalsToShow(value, 6, 6)) : value);
}

/** A preset's example stands in the URL, but is not the user's. */
function ownText({ name, view, state: { typed } }: FieldProps): string | undefined {
  const text = typed[name];
  return text !== undefined && view.examples?.includes(text) ? undefined : text;
}

function Origin(props: FieldProps): ReactNode {
  const [{ name, view }, { evaluation, change }, text] = [props, props.state, ownText(props)];
  const { value, origin, source, date, evidence } = evaluation.inputs[name] ?? {};
  if (text !== undefined) {
    return (
      <>
        {text.trim() ? "Yours." : writeDates(`Empty, so ${value ?? "none"} is used.`)}{" "}
        <button
          type="button"
          className="action print:hidden"
          aria-label={`Reset ${view.label}`}
          onClick={() => change({ [name]: null })}
        >
          Reset
        </button>{" "}
      </>
    );
  }
  if (origin === "assumption")
    return source ? <>Example: {writeDates(source)}. </> : <span className="not-print:sr-only">Example. </span>;
  if (!source) return null;
  return (
    <>
      {capitalised(writeDates(source))}
      {date && !source.includes(formatMonth(date)) && `, ${writeDates(date)}`}.{" "}
      {evidence && (
        <a href={evidence} aria-label={`Evidence for ${view.label}`} className="print:hidden">
          Evidence
        </a>
      )}{" "}
    </>
  );
}

/** One input. Its look and its note say whether the value is the market's, an example or typed. */
export function CalculatorField(props: FieldProps): ReactNode {
  const { name, view } = props;
  const { evaluation, typed, change } = props.state;
  const id = useId();
  const input = evaluation.inputs[name];
  const error = evaluation.problems.find(({ field }) => field === name)?.message;
  const filled = input && input.origin !== "user" ? shownValue(input, view) : (view.initial ?? "");
  const isSelect = view.control === "choice" || view.control === "suggestion";
  const value = typed[name] ?? filled;
  // A choice shows at once, though its figures are still on their way.
  const isAhead = view.choices?.some((choice) => choice.value === typed[name]);
  const type = (text: string): void => change({ [name]: text }, "replace");
  const shared = {
    id,
    name,
    value: isSelect && input && !error && !isAhead ? String(input.value) : value,
    className: `control ${view.suffix ? "pr-12" : ""}`,
    "data-origin": ownText(props) ? "user" : input?.origin,
    "aria-invalid": error !== undefined,
    "aria-describedby": `${id}-note`,
  };
  const suggested = evaluation.suggestions[name] ?? [];
  const choices = (view.control === "choice" ? (view.choices ?? []) : [...(view.choices ?? []), ...suggested]).filter(
    (choice) => !evaluation.hiddenChoices[name]?.includes(choice.value),
  );
  const offered = view.control === "choice" ? suggested : isSelect ? [] : choices;

  return (
    <div className="min-w-0" data-half={view.isInForm}>
      <label
        id={`${id}-label`}
        htmlFor={id}
        data-unit={view.suffix && `, ${view.suffix}`}
        className="mb-1 block text-sm font-semibold print:mb-0 print:font-normal print:text-soft print:after:content-[attr(data-unit)]"
      >
        {view.label}
      </label>
      <div className="relative">
        {isSelect ? (
          <select {...shared} onChange={({ target }) => change({ [name]: target.value || null })}>
            {filled === "" && <option value="">None</option>}
            <Options choices={choices} chosen={shared.value} known={view.choices} />
          </select>
        ) : view.control === "lines" ? (
          <FlowRows id={id} text={value} origin={shared["data-origin"]} onChange={type} />
        ) : view.control === "date" ? (
          <DateInput {...shared} onChange={(text, history) => change({ [name]: text }, history)} />
        ) : (
          <TextInput {...shared} value={writeDates(value)} placeholder={writeDates(filled)} onChange={type} />
        )}
        {view.suffix && (
          <span className="note pointer-events-none absolute inset-y-0 right-2.5 flex items-center print:hidden">
            {view.suffix}
          </span>
        )}
      </div>
      <p id={`${id}-note`} className="note mt-1 empty:hidden">
        {error && (
          <span role="alert" className="font-medium text-caution">
            {writeDates(error)}{" "}
          </span>
        )}
        <Origin {...props} />
        {!error && view.help && (
          <span className={`print:hidden ${typed[name] === undefined ? "" : "block"}`}>{writeDates(view.help)}</span>
        )}
      </p>
      {offered.length > 0 && (
        <div className="flex flex-wrap gap-x-3 print:hidden">
          {offered.map((choice) => (
            <button
              key={choice.label}
              type="button"
              className="action aria-pressed:font-semibold aria-pressed:no-underline"
              aria-pressed={choice.value === value}
              onClick={() => change({ [name]: choice.value })}
            >
              {writeDates(choice.label)}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
