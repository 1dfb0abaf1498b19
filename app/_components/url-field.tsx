"use client";

import { useQueryState } from "nuqs";
import { type ChangeEvent, type ReactNode, useId } from "react";
import type { Choice, FieldView } from "@/lib/calculators/fields";
import { groupBy } from "@/lib/lists";

export interface UrlFieldProps extends Omit<FieldView, "assumed" | "group"> {
  name: string;
  error?: string;
  /** Where `initial` came from. A field that has one can be put back after it is overridden. */
  origin?: string;
  canPutBack?: boolean;
  /** For a table, whose headings already say it. */
  hidesLabel?: boolean;

  className?: string;
}

function Options({ choices }: { choices: readonly Choice[] }): ReactNode {
  return [...groupBy(choices, ({ group }) => group)].flatMap(([group, members]) => {
    const options = members.map(({ value, label }) => (
      <option key={value} value={value}>
        {label}
      </option>
    ));
    return group ? (
      <optgroup key={group} label={group}>
        {options}
      </optgroup>
    ) : (
      options
    );
  });
}

/** A form field whose value is a parameter of the page's URL. The server redraws the page as it changes. */
export function UrlField({
  name,
  control,
  label,
  suffix,
  help,
  initial = "",
  choices = [],
  error,
  origin,
  canPutBack,
  hidesLabel,
  className = "",
}: UrlFieldProps): ReactNode {
  const id = useId();
  // Typing replaces the history entry. A choice adds one, so that Back undoes it.
  const [typed, setTyped] = useQueryState(name, {
    shallow: false,
    history: control === "choice" || control === "date" ? "push" : "replace",
  });
  const value = typed ?? initial;
  const shared = {
    id,
    name,
    value,
    className: "control",
    "aria-invalid": error !== undefined,
    "aria-describedby": `${id}-note`,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>): void => {
      void setTyped(target.value === "" && (control === "choice" || control === "date") ? null : target.value);
    },
  };
  const offered: readonly Choice[] = control === "choice" ? [] : choices;

  return (
    <div className={`min-w-0 ${className}`}>
      <div className={hidesLabel ? "sr-only" : "flex min-h-6 items-center justify-between gap-2"}>
        <label htmlFor={id} className="text-sm font-medium">
          {label}
          {suffix && <span className="font-normal text-soft"> ({suffix})</span>}
        </label>
        {canPutBack && typed !== null && (
          <button
            type="button"
            className="action shrink-0 print:hidden"
            aria-label={`Put back ${label}`}
            onClick={() => void setTyped(null)}
          >
            Put back
          </button>
        )}
      </div>
      {control === "choice" ? (
        <select {...shared}>
          {!choices.some((choice) => choice.value === initial) && <option value="">None</option>}
          <Options choices={choices} />
        </select>
      ) : control === "lines" ? (
        <textarea {...shared} rows={6} spellCheck={false} />
      ) : (
        <input
          {...shared}
          type={control === "date" ? "date" : "text"}
          placeholder={initial}
          autoComplete="off"
          spellCheck={false}
        />
      )}
      {offered.length > 0 && (
        <div className="mt-1.5 flex flex-wrap gap-1.5 print:hidden">
          {offered.map((choice) => (
            <button
              key={choice.label}
              type="button"
              className="chip"
              aria-pressed={choice.value === value}
              onClick={() => void setTyped(choice.value, { history: "push" })}
            >
              {choice.label}
            </button>
          ))}
        </div>
      )}
      <div id={`${id}-note`} className="note mt-1 empty:hidden">
        {error ? (
          <p role="alert" className="font-medium text-caution">
            {error}
          </p>
        ) : (
          <>
            {origin && !typed && <p className="text-ink">{origin}</p>}
            {help && <p className="print:hidden">{help}</p>}
          </>
        )}
      </div>
    </div>
  );
}
