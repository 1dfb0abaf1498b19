"use client";

import { type ReactNode, useMemo } from "react";
import { DataTable, type DataTableProps } from "./data-table";
import { WithNote } from "./with-note";
import { Sparkline, type SparkPaths } from "./sparkline";
import { useIsHydrated } from "./use-is-hydrated";

/** A cell as plain data. */
export type PlainCell =
  | string
  | number
  | {
      readonly text?: string;
      readonly href?: string;
      /** For a link whose text does not say where it leads. */
      readonly label?: string;
      readonly look?: keyof typeof LOOKS;
      readonly title?: string;
      /** Quiet words before it, after it and beneath it. */
      readonly before?: string;
      readonly after?: string;
      readonly beneath?: string;
      readonly spark?: SparkPaths;
    };

const LOOKS = {
  strong: "font-semibold",
  soft: "text-soft",
  faint: "text-soft italic",
  caution: "font-medium text-caution",
};

function drawn(cell: PlainCell, isHydrated: boolean): ReactNode {
  if (typeof cell !== "object") return cell;
  const { text, href, label, look, title, before, after, beneath, spark } = cell;
  // A table's sparklines are left to the browser, since there are dozens.
  if (spark)
    return isHydrated ? (
      <Sparkline paths={spark} tone="nominal" className="ml-auto h-5 w-14" />
    ) : (
      <div className="h-5 w-14" />
    );
  if (beneath) return <WithNote note={beneath}>{text}</WithNote>;
  const main = href ? (
    <a href={href} aria-label={label}>
      {text}
    </a>
  ) : (
    <span title={title} className={look && LOOKS[look]}>
      {text}
    </span>
  );
  if (!before && !after) return main;
  return (
    <>
      {before && <span className="note mr-2 max-sm:hidden">{before}</span>}
      {main}
      {after && <span className="note ml-1 font-normal max-sm:hidden">{after}</span>}
    </>
  );
}

export function PackedTable({ packed, ...props }: Omit<DataTableProps, "rows"> & { packed: string }): ReactNode {
  const isHydrated = useIsHydrated();
  const rows = useMemo(
    () => (JSON.parse(packed) as PlainCell[][]).map((row) => row.map((cell) => drawn(cell, isHydrated))),
    [packed, isHydrated],
  );
  return <DataTable {...props} rows={rows} />;
}
