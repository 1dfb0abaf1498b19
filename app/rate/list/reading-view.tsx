import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Notices } from "@/app/_components/notice";
import { MARKET_CHOICES } from "@/app/_components/scope-control";
import { Options } from "@/app/_components/url/url-field";
import type { Choice } from "@/lib/calculators/fields";
import type { Setting } from "@/lib/files/list/question";
import { UNITS } from "@/lib/files/list/units";
import { range } from "@/lib/lists";
import type { ListPreview } from "@/lib/rates/list/preview";
import { capitalised } from "@/lib/text/format";

const ROLES: Readonly<Partial<Record<Setting, string>>> = {
  dateColumn: "Date",
  termColumn: "Term",
  endColumn: "End",
  marketColumn: "Market",
};

interface Picker {
  readonly setting: Setting;
  readonly label: string;
  readonly choices: readonly Choice[];
  readonly note?: string;
}

function pickersOf({ sheets, columns, settings, unitNote, questions }: ListPreview): Picker[] {
  const plain = (values: readonly string[]): Choice[] => values.map((value) => ({ value, label: capitalised(value) }));
  const among = (none: string): Choice[] => [
    ...columns.map((label, at) => ({ value: `#${at + 1}`, label })),
    { value: "none", label: none },
  ];
  const isAsked = (setting: Setting): boolean => questions.some((question) => question.setting === setting);
  const rows = range(1, Math.max(20, Number(settings.headerRow) + 5)).map((row) => ({
    value: String(row),
    label: `Row ${row}`,
  }));
  const pickers: (Picker | false)[] = [
    sheets.length > 1 && {
      setting: "sheet",
      label: "Sheet",
      choices: sheets.map((value) => ({ value, label: value })),
    },
    { setting: "headerRow", label: "Headings are in", choices: [...rows, { value: "0", label: "No row" }] },
    { setting: "dateColumn", label: "Date of the rate", choices: among("None: one day for all") },
    { setting: "termColumn", label: "Term", choices: among("None: use an end date") },
    settings.termColumn === "none"
      ? { setting: "endColumn", label: "End date", choices: among("None") }
      : { setting: "termUnit", label: "Term is in", choices: plain(UNITS), note: unitNote },
    { setting: "marketColumn", label: "Currency or market", choices: among("None: one for all") },
    isAsked("market") && {
      setting: "market",
      label: "Market of all rows",
      choices: MARKET_CHOICES,
    },
    {
      setting: "dateOrder",
      label: "Dates are written",
      choices: [
        { value: "dmy", label: "Day first" },
        { value: "mdy", label: "Month first" },
      ],
    },
    { setting: "decimalMark", label: "Decimal mark", choices: plain(["point", "comma"]) },
  ];
  return pickers.filter((picker) => picker !== false);
}

/** How the list was read, over its first rows. Each part can be changed, and one in doubt must be. */
export function ReadingView({
  preview,
  onChange,
}: {
  preview: ListPreview;
  onChange: (setting: Setting, value: string) => void;
}): ReactNode {
  const { columns, rows, settings, questions } = preview;
  const headings = columns.map((name, at) => (
    <span key={at} className="flex flex-col">
      <b className="text-accent">
        {Object.entries(settings)
          .flatMap(([setting, value]) => (value === `#${at + 1}` && ROLES[setting as Setting]) || [])
          .join(", ")}
      </b>
      {name}
    </span>
  ));
  return (
    <>
      <Notices texts={questions.map(({ text }) => text)} />
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-4 lg:auto-cols-fr lg:grid-flow-col lg:grid-cols-none">
        {pickersOf(preview).map(({ setting, label, choices, note }) => {
          const isAsked = questions.some((question) => question.setting === setting);
          const value = isAsked ? "" : (settings[setting] ?? "");
          return (
            <div key={setting} className="min-w-0">
              <label htmlFor={setting} className="text-sm font-medium">
                {label}
              </label>
              <select
                id={setting}
                className="control mt-1 sm:text-sm"
                aria-invalid={isAsked}
                value={value}
                onChange={({ target }) => onChange(setting, target.value)}
              >
                {value === "" && <option value="">{isAsked ? "Choose" : "Not needed"}</option>}
                <Options choices={choices} />
              </select>
              {note && <p className="note mt-1">{note}</p>}
            </div>
          );
        })}
      </div>
      <DataTable label="The first rows" columns={headings} rows={rows} />
    </>
  );
}
