import { type ReactNode, useState } from "react";
import { formatCount } from "@/lib/text/format";
import { DataTable, type DataTableProps } from "./data-table";

const ROWS_AT_A_TIME = 500;

/** A table that may have decades of days, of which only so many are drawn until more are asked for. */
export function LongTable<Row>({
  rows,
  cellsOf,
  ...props
}: Omit<DataTableProps, "rows"> & { rows: readonly Row[]; cellsOf: (row: Row) => ReactNode[] }): ReactNode {
  const [count, setCount] = useState(ROWS_AT_A_TIME);
  return (
    <div className="col-span-full min-w-0 text-ink">
      <DataTable {...props} className="mt-2 max-h-80" rows={rows.slice(0, count).map(cellsOf)} />
      {rows.length > count && (
        <p className="note print:hidden">
          {count} of {formatCount(rows.length, "row")}. The CSV has all.{" "}
          <button type="button" className="action" onClick={() => setCount(count * 3)}>
            Show more
          </button>
        </p>
      )}
    </div>
  );
}
