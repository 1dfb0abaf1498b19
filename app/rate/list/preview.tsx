import type { ReactNode } from "react";
import type { Picker } from "@/app/_components/list/pickers";
import {
  type Change,
  FirstRows,
  Labelled,
  PICKER_GRID,
  PickerMenu,
  type ReadingProps,
} from "@/app/_components/list/reading";
import { Notices } from "@/app/_components/notice";
import { DateInput } from "@/app/_components/url/date-input";
import type { ListPreview } from "@/lib/rates/list/preview";
import { pickersOf } from "./pickers";

const ROLES = { dateColumn: "Date", termColumn: "Term", endColumn: "End", marketColumn: "Market" };
const NEWEST_CURVE = { date: undefined, defaultDate: undefined, dateColumn: "none" };

function PickerField({ picker, onChange }: { picker: Picker; onChange: Change }): ReactNode {
  const { setting, label, choices, value, isAsked, note } = picker;
  return (
    <Labelled id={setting} label={label}>
      {choices ? (
        <PickerMenu picker={picker} onChange={onChange} />
      ) : (
        <DateInput
          id={setting}
          className="control sm:text-sm"
          aria-invalid={isAsked}
          value={value}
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
    </Labelled>
  );
}

/** How the list was read, over its first rows. Each part can be changed, and an ambiguous one must be. */
export function Preview({ preview, given, onChange }: ReadingProps<ListPreview>): ReactNode {
  return (
    <>
      <Notices texts={preview.questions.map(({ text }) => text)} />
      <div className={PICKER_GRID}>
        {pickersOf(preview, given).map((picker) => (
          <PickerField key={picker.setting} picker={picker} onChange={onChange} />
        ))}
      </div>
      <FirstRows
        sample={preview}
        roles={Object.entries(ROLES).map(([setting, role]) => [preview.settings[setting], role])}
      />
    </>
  );
}
