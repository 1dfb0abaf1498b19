"use client";

import type { ReactNode } from "react";

export interface DataTableProps {
  label: string;
  columns: readonly ReactNode[];
  /** The first cell of a row names it. */
  rows: readonly (readonly ReactNode[])[];
  /** Columns of words, which align left and wrap. The rest are figures. */
  words?: readonly number[];
  sorted?: { column: number; direction: "ascending" | "descending" };
  /** Its last row is a total. */
  hasTotal?: boolean;
  className?: string;
}

/** Scrolls inside itself on a narrow screen, so that the page never does. */
export function DataTable({
  label,
  columns,
  rows,
  words = [],
  sorted,
  hasTotal,
  className = "",
}: DataTableProps): ReactNode {
  const classOf = (column: number): string | undefined => (words.includes(column) ? "words" : undefined);
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className={`scrolls relative overflow-auto print:overflow-visible ${className}`}
    >
      <table className="figures">
        <thead>
          <tr>
            {columns.map((heading, column) => (
              <th
                key={column}
                scope="col"
                className={classOf(column)}
                aria-sort={sorted?.column === column ? sorted.direction : undefined}
              >
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={row} className={hasTotal && row === rows.length - 1 ? "total" : undefined}>
              <th scope="row" className={classOf(0)}>
                {name}
              </th>
              {cells.map((cell, index) => (
                <td key={index} className={classOf(index + 1)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
