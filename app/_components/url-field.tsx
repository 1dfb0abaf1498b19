"use client";

import { useQueryState } from "nuqs";
import { type ChangeEvent, type ReactNode, useId } from "react";
import type { Choice, FieldView } from "@/lib/calculators/fields";
import { groupBy } from "@/lib/lists";

export interface UrlFieldProps extends Omit<FieldView, "assumed" | "group" | "money"> {
  name: string;
  error?: string;
  /** For a table, whose headings already say it. */
  hidesLabel?: boolean;
  placeholder?: string;

  className?: string;
}

export function Options({ choices }: { choices: readonly Choice[] }): ReactNode {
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
  hidesLabel,
  placeholder,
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
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>): void => {
      void setTyped(target.value === "" && (control === "choice" || control === "date") ? null : target.value);
    },
  };

  return (
    <div className={`min-w-0 ${className}`}>
      <div className={hidesLabel ? "sr-only" : "flex min-h-6 items-center justify-between gap-2"}>
        <label htmlFor={id} className="text-sm font-medium">
          {label}
          {suffix && <span className="font-normal text-soft"> ({suffix})</span>}
        </label>
      </div>
      {control === "choice" ? (
        <select {...shared}>
          {!choices.some((choice) => choice.value === initial) && <option value="">None</option>}
          <Options choices={choices} />
        </select>
      ) : (
        <input
          {...shared}
          type={control === "date" ? "date" : "text"}
          placeholder={placeholder ?? initial}
          autoComplete="off"
          spellCheck={false}
        />
      )}
      <div id={`${id}-note`} className="note mt-1 empty:hidden">
        {error ? (
          <p role="alert" className="font-medium text-caution">
            {error}
          </p>
        ) : (
          help
        )}
      </div>
    </div>
  );
}
