"use client";

import { type ReactNode, useMemo } from "react";
import { DataTable, type DataTableProps } from "./data-table";
import { Noted } from "./noted";
import { Sparkline, type SparkPaths } from "./sparkline";
import { useIsLive } from "./use-is-live";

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

function drawn(cell: PlainCell, isLive: boolean): ReactNode {
  if (typeof cell !== "object") return cell;
  const { text, href, label, look, title, before, after, beneath, spark } = cell;
  // A table's sparklines are left to the browser, since there are dozens.
  if (spark)
    return isLive ? (
      <Sparkline paths={spark} tone="nominal" className="ml-auto h-5 w-14" />
    ) : (
      <div className="h-5 w-14" />
    );
  if (beneath) return <Noted note={beneath}>{text}</Noted>;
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
  const isLive = useIsLive();
  const rows = useMemo(
    () => (JSON.parse(packed) as PlainCell[][]).map((row) => row.map((cell) => drawn(cell, isLive))),
    [packed, isLive],
  );
  return <DataTable {...props} rows={rows} />;
}
