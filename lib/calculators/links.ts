import type { Day } from "@/lib/finance/days";
import { roundTo } from "@/lib/finance/units";
import { href, pickParameters, SCOPE, type TextParameters } from "@/lib/parameters/text";
import type { Sentence } from "@/lib/warnings/warning";
import type { Calculator, OwnValue, Preset } from "./calculator";
import type { Calculation } from "./evaluate";

/** Enough for a carried rate to give the same cents. */
const CARRIED_DECIMALS = 8;

/** The links to other calculators, each with as much of this case as that one can take. */
export function seeAlsoLinks(
  { seeAlso = [] }: Calculator,
  typed: TextParameters,
  calculation: Calculation | undefined,
  today: Day,
): { text: string; address: string; remark?: Sentence }[] {
  const scope = pickParameters(typed, [...SCOPE, "curveDate"]);
  // A lease may begin on a day to come, for which other pages have no curve.
  const date = String(calculation?.inputs.date?.value ?? scope.date ?? "") <= today ? scope.date : undefined;
  const own: OwnValue<string> = (name) =>
    calculation?.inputs[name]?.origin === "user" ? calculation.inputs[name].value : undefined;
  return seeAlso.map((link) => {
    const carried = Object.entries((calculation && link.carries?.(calculation.figures, own)) ?? {}).map(
      ([name, value]) => [name, typeof value === "number" ? String(roundTo(value, CARRIED_DECIMALS)) : value] as const,
    );
    const remark = calculation && link.remark?.(calculation.figures);
    return { text: link.text, remark, address: href(link.path, { ...scope, date, ...Object.fromEntries(carried) }) };
  });
}

/** A preset replaces what the presets set, and leaves the rest of the case. It adds no value that a typed one would clear. */
export function presetChanges(
  { fields, presets = [] }: Calculator,
  { values }: Preset,
  typed: TextParameters,
): Record<string, string | null> {
  const names = presets.flatMap((preset) => Object.keys(preset.values));
  const isOverruled = (name: string): boolean => Boolean(typed[fields[name]?.view.clearedBy ?? ""]);
  return Object.fromEntries(names.flatMap((name) => (isOverruled(name) ? [] : [[name, values[name] ?? null]])));
}
