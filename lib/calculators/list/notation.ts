// How a list's figures are written: their units and their decimal mark.
import { unique } from "@/lib/core/arrays";
import { quoted } from "@/lib/core/refusal";
import { cellText } from "@/lib/files/list/columns";
import type { WithQuestion } from "@/lib/files/list/question";
import { type DecimalMark, decimalMarkOf, isPointInDoubt } from "@/lib/text/numbers";
import type { Field } from "../form/fields";
import { choiceIn, isEmpty } from "./cells";
import { chooseUnit, type Frequency, type UnitChoice } from "./units";
import type { MatchedList } from "./matched";

function frequenciesIn({ calculator, columnOf, options, body, term, end }: MatchedList): Frequency[] {
  const [field, column] = [calculator.fields.frequency, columnOf.get("frequency")];
  const usual = options.values.frequency ?? field?.view.initial ?? "monthly";
  if (!field || !column) return [usual as Frequency];
  // A total has an amount, but neither a frequency nor a term.
  const dated = [term, end, columnOf.get("date")].filter(Boolean);
  const items = body.filter((row) => dated.length === 0 || dated.some((each) => cellText(row, each) !== ""));
  const cells = unique(items.map((row) => cellText(row, column)));
  return cells.flatMap((cell) => (isEmpty(cell) ? usual : (choiceIn(cell, field) ?? []))) as Frequency[];
}

export function chooseUnits(list: MatchedList): [string, UnitChoice][] {
  const { calculator, columnOf, options } = list;
  const frequencies = columnOf.has("payment") ? frequenciesIn(list) : [];
  return [...columnOf].flatMap(([name, column]) => {
    const [field, unit] = [calculator.fields[name], options.units[name]];
    if (!field || field.kind === "term") return [];
    return [[name, unit ? { unit } : chooseUnit(name, field, column, frequencies)]];
  });
}

/** Only the figures that are used decide it: a contract's number, such as 1.2, is no figure. */
export function chooseMark({
  calculator,
  columnOf,
  body,
  options,
}: MatchedList): WithQuestion<{ decimalMark?: DecimalMark }> {
  if (options.shared.decimalMark) return { decimalMark: options.shared.decimalMark };
  const cellsOf = (isWanted: (field?: Field<unknown>) => unknown): string[] =>
    unique(
      [...columnOf].flatMap(([name, column]) =>
        isWanted(calculator.fields[name]) ? body.map((row) => cellText(row, column)) : [],
      ),
    );
  const amounts = cellsOf((field) => field?.view.money);
  const ofAmounts = decimalMarkOf(amounts);
  const decimalMark = decimalMarkOf(cellsOf((field) => field?.view.control === "number" || field?.kind === "term"));
  // A rate of 4.5 is a number that a spreadsheet wrote, and says nothing of an amount that was typed as text.
  const doubtful = decimalMark === "comma" || ofAmounts ? undefined : amounts.find(isPointInDoubt);
  if (doubtful === undefined) return { decimalMark: ofAmounts ?? decimalMark };
  const text = `The point in ${quoted(doubtful)} could mark decimals or thousands, and no other amount settles it.`;
  return { question: { setting: "decimalMark", text } };
}
