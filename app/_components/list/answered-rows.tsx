import type { ReactNode } from "react";
import { range, unique } from "@/lib/core/arrays";
import type { AnsweredList } from "@/lib/files/list/answered";
import { roundTo } from "@/lib/finance/units";
import type { CsvCell } from "@/lib/text/csv";
import { formatNumber, NO_VALUE, writeDates } from "@/lib/text/format";
import { DataTable } from "../data-table";
import { columnIndex } from "./column-index";

const ROWS_SHOWN = 200;

function shownCell(cell: CsvCell): ReactNode {
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return typeof cell === "number" ? String(roundTo(cell, 6)) : cell;
}

/** Empty where all are shown. */
export function whichAreShown({ rows }: AnsweredList): string {
  return rows.length > ROWS_SHOWN
    ? ` ${ROWS_SHOWN} are shown, failed ones first. The downloads have all, in your order.`
    : "";
}

/** One of our columns, as the page heads and rounds it. */
export interface AddedColumn {
  readonly name: string;
  readonly label?: string;
  readonly decimals?: number;
}

interface AnsweredRowsProps {
  list: AnsweredList;
  /** These and the row's message stand beside its name, where a narrow screen still shows them. */
  main: readonly AddedColumn[];
  /** These follow the message. */
  next: readonly AddedColumn[];
  /** Our columns of dates. The user's own are shown as they were written. */
  dates?: readonly string[];
}

export function AnsweredRows({ list, main, next, dates = [] }: AnsweredRowsProps): ReactNode {
  const placeOf = ({ name }: AddedColumn): number => columnIndex(list, name);
  const [warning, error] = [columnIndex(list, "warning"), columnIndex(list, "error")];
  const [added, dated] = [
    new Map([...main, ...next].map((each) => [placeOf(each), each])),
    dates.map((name) => placeOf({ name })),
  ];
  const firsts = main.map(placeOf);
  const others = unique([...next.map(placeOf), ...range(1, list.columns.length - 1)]).filter(
    (at) => ![-1, warning, error, ...firsts].includes(at),
  );
  const rows =
    list.rows.length > ROWS_SHOWN ? list.rows.toSorted((a, b) => Number(!a[error]) - Number(!b[error])) : list.rows;
  const nameOf = (at: number): string => added.get(at)?.label ?? (list.columns[at] || "(no name)");
  function cellOf(row: readonly CsvCell[], at: number): ReactNode {
    const [cell, decimals] = [row[at], added.get(at)?.decimals];
    if (decimals !== undefined) return typeof cell === "number" ? formatNumber(cell, decimals) : NO_VALUE;
    return dated.includes(at) ? writeDates(String(cell ?? "")) : shownCell(cell);
  }
  return (
    <DataTable
      label="Answered rows"
      className="max-h-[30rem] [&_td.words]:text-xs [&_td.words:not(:empty)]:min-w-44 sm:[&_td.words:not(:empty)]:min-w-96"
      columns={[nameOf(0), ...firsts.map(nameOf), "Note", ...others.map(nameOf)]}
      words={[main.length + 1]}
      rows={rows.slice(0, ROWS_SHOWN).map((row) => [
        shownCell(row[0]),
        ...firsts.map((at) => (row[at] === "" ? NO_VALUE : <b key={at}>{cellOf(row, at)}</b>)),
        row[error] ? (
          <span key="error" className="font-medium text-caution">
            {writeDates(String(row[error]))}
          </span>
        ) : (
          writeDates(String(row[warning] ?? ""))
        ),
        ...others.map((at) => cellOf(row, at)),
      ])}
    />
  );
}
