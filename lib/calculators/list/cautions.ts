// What a list says that its calculator cannot take into account.
import { invalid, quoted } from "@/lib/core/refusal";
import { cellText } from "@/lib/files/list/columns";
import type { Row } from "@/lib/files/table";
import type { Sentence } from "@/lib/warnings/warning";
import { isEmpty } from "./cells";
import type { MatchedList } from "./matched";
import { rulesOf } from "./rules";

const SAYS_NOTHING = /^\W*(0+([.,]0+)?%?|no?|none|false|n\/?a)$/i;
const SCALE = /(?<![\d,.])000'?s?\b|\b(thousands|millions)\b|[($€£](k|mm?)\b|\b([kt](eur|usd|gbp)|mm)\b/i;

/** Gives a row's warnings, or refuses a row that is of another kind than the calculator's. */
export function cautioner({ calculator, unused }: MatchedList): (row: Row) => Sentence[] {
  const watched = unused.flatMap((column) => {
    const caution = rulesOf(calculator).cautions?.find(({ heading }) => heading.test(column.heading));
    return caution ? { ...caution, column } : [];
  });
  return (row) =>
    watched.map(({ column, cell: doubtful = /./, says, fails }) => {
      const cell = cellText(row, column);
      if (isEmpty(cell) || SAYS_NOTHING.test(cell) || !doubtful.test(cell)) return undefined;
      const sentence = `${quoted(column.name)} is ${quoted(cell)}, but ${says}.`;
      if (fails) throw invalid(sentence);
      return sentence;
    });
}

/** Amounts are taken as they are written, so a scale carries through to the results. */
export function scaleNote({ calculator, columnOf, titles }: MatchedList): Sentence {
  const headings = [...columnOf].flatMap(([name, { heading }]) => (calculator.fields[name]?.view.money ? heading : []));
  const scaled = headings.length > 0 && [...headings, ...titles].find((text) => SCALE.test(text));
  return (
    scaled &&
    `The list says ${quoted(scaled, 60)}. Amounts are taken as they are written, so the results and totals are in that scale too.`
  );
}
