import { attempt, invalid, type Refusal } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { type Row, spilledCells } from "../table";
import { cellReaders } from "./cell-readers";
import { cellText } from "./columns";
import type { ListOptions } from "./options";
import type { RowQuestion } from "./question";
import type { ListReading } from "./reading";
import { currencyWarner, dateWarning, mayBeSwapped, spanWarning } from "./row-warnings";
import { isAnotherHeader, type ItemTraits, whySkipped } from "./skipped-rows";

/** A row that asks nothing, such as a total, is kept with a word on why. */
export type ReadRow<Item = RowQuestion> = Item | { readonly skipped: string } | Refusal;

/** Reads each row that is an item. */
export function readItems<Item>(reading: ListReading, items: ItemTraits, read: (row: Row) => Item): ReadRow<Item>[] {
  const { body, header, width, unitColumn } = reading;
  const fitsHeader = body.some(({ cells }) => cells.length === header.cells.length);

  /** In a workbook no comma can have split a cell. */
  function hasSpilled(row: Row): boolean {
    if (reading.sheet !== undefined || reading.headerRow === 0) return false;
    const spilled = spilledCells(row, header, width).filter((_, at) => width + at !== unitColumn?.at);
    // An empty last cell may have been pushed out too.
    return spilled.some(Boolean) || (fitsHeader && row.cells.length > header.cells.length && !unitColumn);
  }

  let otherHeader: Row | undefined;
  return body.map((row) => {
    const skipped = whySkipped(row, reading, items);
    if (skipped) return { skipped };
    if (isAnotherHeader(row, reading)) otherHeader = row;
    if (otherHeader) return invalid(`Another table begins at row ${otherHeader.line}. Give it as a list of its own.`);
    if (hasSpilled(row))
      return invalid(
        "The row has more cells than the header. A cell that holds a comma needs quotation marks at both ends.",
      );
    return attempt(() => read(row));
  });
}

/** Of a list of rates. */
export function readRows(reading: ListReading, options: ListOptions, today: Day): ReadRow[] {
  const { readStart, dayIn, termOf, endOf, marketOf } = cellReaders(reading, options, today);
  const [isSwapPossible, currencyWarning] = [mayBeSwapped(reading, reading.date), currencyWarner(reading)];
  return readItems(reading, { answer: "rate" }, (row) => {
    const date = reading.date ? dayIn(cellText(row, reading.date), readStart, "date") : reading.dateOfAll;
    const question = { date, term: termOf(row), market: marketOf(row) };
    const warnings = [
      spanWarning(question, endOf(row)),
      dateWarning(question, cellText(row, reading.date), isSwapPossible),
      currencyWarning(question, row),
    ];
    return { ...question, warning: warnings.filter(Boolean).join(" ") || undefined };
  });
}
