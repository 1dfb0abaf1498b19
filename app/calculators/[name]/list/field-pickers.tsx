import type { ReactNode } from "react";
import { Fold } from "@/app/_components/fold";
import { columnChoices, isOpen, NOTATION_OFFERS, pickersFor, tableOffers } from "@/app/_components/list/pickers";
import { FirstRows, Labelled, PICKER_GRID, PickerMenu, type ReadingProps } from "@/app/_components/list/reading";
import { Notices } from "@/app/_components/notice";
import { DateInput } from "@/app/_components/url/date-input";
import type { CalculatorPreview, FieldPreview } from "@/lib/calculators/list/preview";
import { formatList } from "@/lib/text/format";

type Props = ReadingProps<CalculatorPreview>;
type FieldProps = Props & { field: FieldPreview };

function withUnit(value: string, suffix = ""): string {
  return `${value}${suffix === "%" ? "" : " "}${suffix}`.trim();
}

/** An end date is one way to give the term, and no column is how a list with a dated title takes the newest day. */
const ALSO_ASKED_BY: Readonly<Partial<Record<string, readonly string[]>>> = { term: ["endColumn"], date: ["date"] };

function isColumnAsked({ preview, field: { name } }: FieldProps): boolean {
  return [`${name}Column`, ...(ALSO_ASKED_BY[name] ?? [])].some((setting) => isOpen(preview, setting));
}

/** Beside a column of currencies, the market says only which of the euro's is meant. */
function ValueForAll(props: FieldProps): ReactNode {
  const { field, preview, given, refused, onChange } = props;
  const { name, view, column } = field;
  const fallback = isColumnAsked(props) ? undefined : field.fallback;
  const [value, isAsked] = [given[name] ?? "", refused === name || isOpen(preview, name)];
  const label = `${view.label}, for ${column ? (name === "market" ? "rows in its currency" : "empty cells") : "all rows"}`;
  if (view.control === "choice") {
    const usual = isAsked ? "" : column && name === "market" ? "ea" : (fallback ?? "");
    const choices = [...(usual ? [] : [{ value: "", label: "One for all rows" }]), ...(view.choices ?? [])];
    return (
      <PickerMenu picker={{ setting: name, label, choices, value: value || usual, isAsked }} onChange={onChange} />
    );
  }
  const placeholder = fallback ? `${withUnit(fallback, view.suffix)} for all` : (field.filledIn ?? "One for all rows");
  const shared = { className: "control sm:text-sm", "aria-label": label, "aria-invalid": isAsked, placeholder, value };
  return view.control === "date" ? (
    <DateInput {...shared} onChange={(date) => onChange({ [name]: date ?? undefined })} />
  ) : (
    <input {...shared} onChange={({ target }) => onChange({ [name]: target.value })} />
  );
}

/** A field's column, and beneath it the column's unit, or else one value for all rows. */
function FieldPicker(props: FieldProps): ReactNode {
  const { field, preview, given, onChange } = props;
  const { name, view, units } = field;
  const [ofColumn, ofUnit] = [`${name}Column`, `${name}Unit`];
  const isAsked = isColumnAsked(props) && !given[ofColumn]?.startsWith("#");
  const place = given[ofColumn] ?? (isAsked ? "" : (field.column ?? "none"));
  const [hasColumn, isUnitAsked] = [place.startsWith("#"), isOpen(preview, ofUnit) && !given[ofUnit]];
  const isEuroChosen = name === "market" && hasColumn && preview.hasEuros;
  const unit = given[ofUnit] ?? field.unit ?? "";
  const { label } = view;
  function chooseColumn(chosen: string | undefined): void {
    const others = chosen === "none" ? name === "term" && { endColumn: "none" } : { [name]: undefined };
    onChange({ [ofColumn]: chosen, [ofUnit]: undefined, ...others });
  }
  return (
    <Labelled id={ofColumn} label={label}>
      <div className="flex flex-col gap-1">
        <PickerMenu
          picker={{ setting: ofColumn, label, choices: columnChoices(preview, "No column"), value: place, isAsked }}
          onChange={(changes) => chooseColumn(changes[ofColumn])}
        />
        {hasColumn && units && (unit !== "" || isUnitAsked) && (
          <PickerMenu
            picker={{
              setting: ofUnit,
              label: `${view.label}, unit`,
              choices: units,
              value: unit,
              isAsked: isUnitAsked,
            }}
            onChange={onChange}
          />
        )}
        {(!hasColumn || given[name] !== undefined || isEuroChosen) && <ValueForAll {...props} />}
        {isEuroChosen && <p className="note">For the rows in its currency.</p>}
      </div>
    </Labelled>
  );
}

/** Where each field comes from. Each part can be changed, and an ambiguous one must be. */
export function FieldPickers(props: Props): ReactNode {
  const { preview, given, onChange } = props;
  const [shown, folded] = [
    preview.fields.filter(({ isMain }) => isMain),
    preview.fields.filter(({ isMain }) => !isMain),
  ];
  const ofFile = pickersFor([...tableOffers(preview), ...NOTATION_OFFERS], preview, given);
  const draw = (field: FieldPreview): ReactNode => <FieldPicker key={field.name} {...props} field={field} />;
  const inForce = folded.flatMap(({ name, view, column, fallback }) => {
    const value = column ? preview.columns[Number(column.slice(1)) - 1] : given[name] || fallback;
    return value && value !== "0"
      ? (view.choices?.find((choice) => choice.value === value)?.label ?? `${view.label}: ${value}`)
      : [];
  });
  return (
    <>
      <Notices texts={preview.questions.map(({ text }) => text)} />
      <div className={PICKER_GRID}>{shown.map(draw)}</div>
      <div className="border-b border-rule">
        {folded.length > 0 && (
          <Fold
            title="Other fields"
            summary={inForce.join(" · ")}
            isForced={folded.some(
              (field) => isColumnAsked({ ...props, field }) || isOpen(preview, `${field.name}Unit`),
            )}
          >
            <div className={PICKER_GRID}>{folded.map(draw)}</div>
          </Fold>
        )}
        <Fold
          title="The file"
          summary="Its sheet, headings, dates and decimals"
          isForced={ofFile.some(({ isAsked }) => isAsked)}
        >
          <div className={PICKER_GRID}>
            {ofFile.map((picker) => (
              <Labelled key={picker.setting} id={picker.setting} label={picker.label}>
                <PickerMenu picker={picker} onChange={onChange} />
              </Labelled>
            ))}
          </div>
        </Fold>
      </div>
      <FirstRows sample={preview} roles={preview.fields.map(({ column, view }) => [column, view.label])} />
      {preview.unused.length > 0 && <p className="note wrap-anywhere">Not used: {formatList(preview.unused)}.</p>}
    </>
  );
}
