"use client";

import { type ReactNode, useId } from "react";
import type { Choice, FieldView } from "@/lib/calculators/form/fields";
import { groupBy } from "@/lib/core/arrays";
import { writeDates } from "@/lib/text/format";
import { DateInput } from "./date-input";
import { changeUrl } from "./page-url";
import { TextInput } from "./text-input";
import { useUrl } from "./use-url";

interface UrlFieldProps extends Pick<FieldView, "control" | "label" | "initial" | "choices"> {
  name: string;
  /** Shown if it is about this field. */
  problem?: { readonly field?: string; readonly message: string };
  /** For a table, whose headings already say it. */
  hidesLabel?: boolean;
  placeholder?: string;
  /** Names a choice that came by the URL and is not on offer. */
  known?: readonly Choice[];
  className?: string;
}

interface OptionsProps {
  choices: readonly Choice[];
  chosen?: string;
  known?: readonly Choice[];
}

/** A value that came by the URL and is not on offer is shown too, so that the menu does not claim another. */
export function Options({ choices, chosen, known }: OptionsProps): ReactNode {
  const stray = chosen && !choices.some(({ value }) => value === chosen) && (
    <option key={chosen} value={chosen} disabled>
      {known?.find(({ value }) => value === chosen)?.label ?? chosen}
    </option>
  );
  const offered = [...groupBy(choices, ({ group }) => group)].flatMap(([group, members]) => {
    const options = members.map(({ value, label }) => (
      <option key={value} value={value}>
        {writeDates(label)}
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
  return [stray, ...offered];
}

/** A form field whose value is a parameter of the page's URL. The server redraws the page as it changes. */
export function UrlField({
  name,
  control,
  label,
  initial = "",
  choices = [],
  known,
  problem,
  hidesLabel,
  placeholder,
  className = "",
}: UrlFieldProps): ReactNode {
  const id = useId();
  const value = useUrl()[name] ?? initial;
  const error = problem?.field === name ? problem.message : undefined;
  const shared = {
    id,
    name,
    value,
    className: "control",
    "aria-invalid": error !== undefined,
    "aria-describedby": `${id}-note`,
  };

  return (
    <div className={`min-w-0 ${className}`}>
      <div className={hidesLabel ? "sr-only" : "flex min-h-6 items-center justify-between gap-2"}>
        <label htmlFor={id} className="text-sm font-medium">
          {label}
        </label>
      </div>
      {control === "choice" ? (
        <select {...shared} onChange={({ target }) => changeUrl({ [name]: target.value || null })}>
          {!choices.some((choice) => choice.value === initial) && <option value="">None</option>}
          <Options choices={choices} chosen={value} known={known} />
        </select>
      ) : control === "date" ? (
        <DateInput {...shared} onChange={(text, history) => changeUrl({ [name]: text }, history)} />
      ) : (
        <TextInput
          {...shared}
          placeholder={placeholder ?? initial}
          onChange={(text) => changeUrl({ [name]: text }, "replace")}
        />
      )}
      <div id={`${id}-note`} className="note mt-1 empty:hidden">
        {error && (
          <p role="alert" className="font-medium text-caution">
            {writeDates(error)}
          </p>
        )}
      </div>
    </div>
  );
}
