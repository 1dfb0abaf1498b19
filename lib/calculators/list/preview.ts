import { placeOf } from "@/lib/files/list/columns";
import { type ListSample, sampleOf } from "@/lib/files/list/sample";
import { capitalised } from "@/lib/text/format";
import type { Choice, FieldView } from "../form/fields";
import { defaultOf, UNIT_LABELS } from "./describe";
import { needsOf } from "./matched";
import type { CalculatorReading } from "./reading";
import { rulesOf } from "./rules";
import { unitsOf } from "./units";

/** Where one field comes from. */
export interface FieldPreview {
  readonly name: string;
  readonly view: FieldView;
  /** By its place, as `#3`. A term that runs to an end date has that column. */
  readonly column?: string;
  /** What a row gets that gives none. */
  readonly fallback?: string;
  /** Or, in a few words, where that comes from. */
  readonly filledIn?: string;
  /** It needs a column or a value, or is what the totals turn on. */
  readonly isMain: boolean;
  readonly unit?: string;
  readonly units?: readonly Choice[];
}

export interface CalculatorPreview extends ListSample {
  readonly fields: readonly FieldPreview[];
  readonly unused: readonly string[];
}

export function previewCalculatorList(reading: CalculatorReading): CalculatorPreview {
  const { calculator, columnOf, unitOf, end } = reading;
  const { needsWith = {}, neverEmpty = [], quote = ["rate"] } = rulesOf(calculator);
  const needed = needsOf(reading).flat();
  const main = [...needed, ...Object.keys(needsWith), ...neverEmpty, ...quote];
  const filledIn: Partial<Record<string, string>> = { [quote[0] ?? ""]: "From the curve", date: "The newest" };
  const fields = Object.entries(calculator.fields).flatMap(([name, field]): FieldPreview | [] => {
    const isTerm = field.kind === "term";
    const column = columnOf.get(name) ?? (isTerm ? end : undefined);
    if (field.view.isHidden && !column) return [];
    return {
      name,
      view: field.view,
      column: column ? placeOf(column) : undefined,
      fallback: defaultOf(reading, name, field),
      filledIn: needed.includes(name) ? undefined : filledIn[name],
      isMain: main.includes(name) || field.view.group === undefined,
      unit: isTerm ? reading.unit : unitOf.get(name),
      units: unitsOf(name, field)?.map((value) => ({ value, label: capitalised(UNIT_LABELS[value] ?? `in ${value}`) })),
    };
  });
  return { ...sampleOf(reading), fields, unused: reading.unused.map(({ name }) => name) };
}
