import type { ReactNode } from "react";
import type { ListSample } from "@/lib/files/list/sample";
import type { TextParameters } from "@/lib/parameters/text";
import { DataTable } from "../data-table";
import { Options } from "../url/url-field";
import type { Picker } from "./pickers";

export type Change = (changes: TextParameters) => void;

export interface ReadingProps<Preview extends ListSample> {
  preview: Preview;
  /** What the user has set, and what a link brought along. */
  given: TextParameters;
  /** The setting that the server would not take. */
  refused?: string;
  onChange: Change;
}

export const PICKER_GRID = "grid grid-cols-2 gap-3 sm:grid-cols-4 lg:grid-cols-5";

export function Labelled({ id, label, children }: { id: string; label: string; children: ReactNode }): ReactNode {
  return (
    <div className="min-w-0">
      <label htmlFor={id} className="mb-1 block text-sm font-medium">
        {label}
      </label>
      {children}
    </div>
  );
}

export function PickerMenu({ picker, onChange }: { picker: Picker; onChange: Change }): ReactNode {
  const { setting, label, choices = [], value, isAsked } = picker;
  return (
    <select
      id={setting}
      className="control sm:text-sm"
      aria-label={label}
      aria-invalid={isAsked}
      value={value}
      onChange={({ target }) => onChange({ [setting]: target.value })}
    >
      {value === "" && !choices.some((choice) => choice.value === "") && (
        <option value="">{isAsked ? "Choose" : "Not needed"}</option>
      )}
      <Options choices={choices} />
    </select>
  );
}

/** `roles` says what each column gives, by its place. */
export function FirstRows({
  sample,
  roles,
}: {
  sample: ListSample;
  roles: readonly (readonly [place: string | undefined, role: string])[];
}): ReactNode {
  const headings = sample.columns.map((name, at) => (
    <span key={at} className="flex flex-col">
      <b className="text-accent">{roles.flatMap(([place, role]) => (place === `#${at + 1}` ? role : [])).join(", ")}</b>
      {name}
    </span>
  ));
  return <DataTable label="The first rows" columns={headings} rows={sample.rows} />;
}
