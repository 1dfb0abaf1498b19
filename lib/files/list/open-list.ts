import { itemAt } from "@/lib/core/arrays";
import { invalid, quoted } from "@/lib/core/refusal";
import { formatNumber } from "@/lib/text/format";
import { normalised, type Table, widthOf } from "../table";
import { MAX_CELLS, tooLarge } from "../table-limits";
import { findHeader, type Fits, MAX_LIST_COLUMNS, type TableWithHeader } from "./header";
import type { ListOptions } from "./options";
import { namesOf, type WithQuestion } from "./question";

/** What one kind of list looks like. */
export interface ListShape {
  readonly fits: Fits;
  /** A sheet with such a column holds a list. */
  readonly marksList: Fits;
  /** For a file in which no header is found. */
  readonly advice: string;
}

export interface OpenList extends TableWithHeader {
  readonly sheet?: string;
  readonly sheets: readonly string[];
}

/** The one visible sheet that holds a list. Its length says nothing. */
function chooseSheet(
  tables: readonly Table[],
  { sheet }: ListOptions,
  { fits, marksList }: ListShape,
): WithQuestion<{ table: Table }> {
  const sheets = tables.map((table) => ({ table, name: table.sheet?.name ?? "" }));
  if (sheet && tables[0]?.sheet) {
    const found = sheets.find(({ name }) => normalised(name) === normalised(sheet)) ?? sheets[Number(sheet) - 1];
    if (!found) throw invalid(`There is no sheet ${quoted(sheet)}. The workbook has ${namesOf(sheets)}.`, "sheet");
    return found;
  }
  const visible = sheets.filter(({ table }) => !table.sheet?.isHidden && table.rows.length > 0);
  if (visible.length < 2) return visible[0] ?? itemAt(sheets, 0);
  const lists = visible.filter(({ table }) => findHeader(table, undefined, fits)?.columns.some(marksList));
  const { table } = lists[0] ?? itemAt(visible, 0);
  if (lists.length === 1) return { table };
  const text =
    lists.length > 1
      ? `The sheets ${namesOf(lists)} each hold a list. One is answered at a time.`
      : `None of the sheets ${namesOf(visible)} plainly holds a list.`;
  return { table, question: { setting: "sheet", text } };
}

/** Finds the sheet and its header. Until the sheet is known, any other question may be about the wrong one. */
export function openList(tables: readonly Table[], options: ListOptions, shape: ListShape): WithQuestion<OpenList> {
  const { table, question } = chooseSheet(tables, options, shape);
  const headed = findHeader(table, options.headerRow, shape.fits);
  if (!headed) throw invalid(`No header was found. ${shape.advice}`);
  const { columns, body } = headed;
  if (body.length === 0) throw invalid("The list has a header but no rows.");
  if (table.rows.some((row) => widthOf(row) > MAX_LIST_COLUMNS))
    throw invalid(`The list is over the limit of ${formatNumber(MAX_LIST_COLUMNS, 0)} columns. Leave some out.`);
  if (body.length * columns.length > MAX_CELLS) throw tooLarge();
  return { ...headed, sheet: table.sheet?.name, sheets: tables.flatMap(({ sheet }) => sheet?.name ?? []), question };
}
