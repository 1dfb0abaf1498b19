import type { ReactNode } from "react";
import type { DataTableProps } from "./data-table";
import { PackedTable, type PlainCell } from "./packed-table";

/** Its cells cross to the browser as one text, which costs a fraction of what so many elements do. */
export function LargeTable({
  rows,
  ...props
}: Omit<DataTableProps, "rows"> & { rows: readonly (readonly PlainCell[])[] }): ReactNode {
  return <PackedTable {...props} packed={JSON.stringify(rows)} />;
}
