import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Notices } from "@/app/_components/notice";
import { DateInput } from "@/app/_components/url/date-input";
import { Options } from "@/app/_components/url/url-field";
import type { ListOption } from "@/lib/files/list/question";
import type { TextParameters } from "@/lib/parameters/text";
import type { ListPreview } from "@/lib/rates/list/preview";
import { type Picker, pickersOf } from "./pickers";

const ROLES: Readonly<Partial<Record<ListOption, string>>> = {
  dateColumn: "Date",
  termColumn: "Term",
  endColumn: "End",
  marketColumn: "Market",
};

const NEWEST_CURVE = { date: undefined, defaultDate: undefined, dateColumn: "none" };

type Change = (changes: TextParameters) => void;

function PickerField({ picker, onChange }: { picker: Picker; onChange: Change }): ReactNode {
  const { setting, label, choices, value, isAsked, note } = picker;
  const shared = { id: setting, className: "control sm:text-sm", "aria-invalid": isAsked, value };
  return (
    <div className="min-w-0">
      <label htmlFor={setting} className="mb-1 block text-sm font-medium">
        {label}
      </label>
      {choices ? (
        <select {...shared} onChange={({ target }) => onChange({ [setting]: target.value })}>
          {value === "" && <option value="">{isAsked ? "Choose" : "Not needed"}</option>}
          <Options choices={choices} />
        </select>
      ) : (
        <DateInput
          {...shared}
          placeholder={isAsked ? "Type a date" : "Newest curve"}
          onChange={(date) => onChange(date ? { date } : NEWEST_CURVE)}
        />
      )}
      <p className="note mt-1 empty:hidden">
        {note && `${note} `}
        {!choices && (isAsked || value) && (
          <button type="button" className="action" onClick={() => onChange(NEWEST_CURVE)}>
            Use the newest curve
          </button>
        )}
      </p>
    </div>
  );
}

interface PreviewProps {
  preview: ListPreview;
  /** What the user has set, and what a link brought along. */
  given: TextParameters;
  onChange: Change;
}

/** How the list was read, over its first rows. Each part can be changed, and an ambiguous one must be. */
export function Preview({ preview, given, onChange }: PreviewProps): ReactNode {
  const { columns, rows, settings, questions } = preview;
  const headings = columns.map((name, at) => (
    <span key={at} className="flex flex-col">
      <b className="text-accent">
        {Object.entries(settings)
          .flatMap(([setting, value]) => (value === `#${at + 1}` && ROLES[setting as ListOption]) || [])
          .join(", ")}
      </b>
      {name}
    </span>
  ));
  return (
    <>
      <Notices texts={questions.map(({ text }) => text)} />
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-4 lg:grid-cols-5">
        {pickersOf(preview, given).map((picker) => (
          <PickerField key={picker.setting} picker={picker} onChange={onChange} />
        ))}
      </div>
      <DataTable label="The first rows" columns={headings} rows={rows} />
    </>
  );
}
