import type { ReactNode } from "react";
import { StateLink } from "@/app/_components/chips";
import { DataTable } from "@/app/_components/data-table";
import { Noted } from "@/app/_components/noted";
import { Section } from "@/app/_components/section";
import { href } from "@/app/_server/page-state";
import { RATING_TABLE } from "@/lib/catalog/ratings";
import { formatNumber, formatSigned, orDash } from "@/lib/text/format";
import type { Parameters } from "@/lib/text/typed";
import type { Spread, WorldRow } from "./rows";

interface Column {
  readonly key: string;
  readonly heading: string;
  /** What the column sorts by, and shows unless it has `cell`. */
  readonly value: (row: WorldRow) => number | string | undefined;
  readonly cell?: (row: WorldRow) => ReactNode;
  readonly notes: (row: WorldRow) => (string | false | undefined)[];
}

const yieldDate = ({ market, tenYear }: WorldRow): string | undefined =>
  tenYear?.date.slice(0, market.frequency === "daily" ? 10 : 7);

function spreadColumn(key: "toTreasury" | "toBund", heading: string): Column {
  const dateOf = (spread: Spread | undefined): string | undefined => spread?.date.slice(0, spread.monthly ? 7 : 10);
  return {
    key,
    heading,
    value: (row) => row[key]?.value,
    cell: (row) => orDash(row[key]?.value, formatSigned),
    notes: (row) => [dateOf(row[key])],
  };
}

const COLUMNS: readonly Column[] = [
  {
    key: "market",
    heading: "Market",
    value: ({ market }) => market.name,
    cell: ({ market }) => <a href={href("/rate", { market: market.id, compounding: "annual" })}>{market.name}</a>,
    notes: ({ market, tenYear }) => [market.currency + (tenYear?.inputs[0]?.origin === "bundled" ? ", bundled" : "")],
  },
  {
    key: "yield",
    heading: "10-year, %",
    value: (row) => row.tenYear?.value,
    notes: (row) => [
      yieldDate(row),
      row.tenYear?.extrapolated && "extrapolated",
      row.market.quotation.quotes === "par" &&
        row.market.compounding !== "annual" &&
        row.tenYear &&
        `quoted ${orDash(row.quoted)}`,
    ],
  },
  {
    key: "overnight",
    heading: "Overnight, %",
    value: (row) => row.overnight?.value,
    notes: ({ overnight }) => [
      overnight?.date,
      overnight && overnight.quoted !== overnight.value && `quoted ${formatNumber(overnight.quoted)}`,
    ],
  },
  {
    key: "inflation",
    heading: "Inflation, %",
    value: (row) => row.inflation?.value,
    notes: (row) => [row.inflation?.date.slice(0, 7)],
  },
  {
    key: "real",
    heading: "Ex-post real, %",
    value: (row) => row.real,
    notes: (row) => [row.real !== undefined && yieldDate(row)],
  },
  spreadColumn("toTreasury", "To Treasury, bp"),
  spreadColumn("toBund", "To Bund, bp"),
  {
    key: "rating",
    heading: "Rating",
    value: (row) => row.defaultSpread,
    cell: (row) => row.market.rating,
    notes: () => [RATING_TABLE.date.slice(0, 7)],
  },
  {
    key: "defaultSpread",
    heading: "Default spread, %",
    value: (row) => row.defaultSpread,
    notes: () => [RATING_TABLE.date.slice(0, 7)],
  },
  {
    key: "lessDefault",
    heading: "Yield less spread, %",
    value: (row) => row.lessDefault,
    notes: (row) => [yieldDate(row)],
  },
];

/** A missing figure goes last in either order. */
function sortedBy(rows: readonly WorldRow[], { value }: Column, sign: number): WorldRow[] {
  return rows.toSorted((first, second) => {
    const [a, b] = [value(first), value(second)];
    return a === undefined || b === undefined
      ? Number(a === undefined) - Number(b === undefined)
      : sign * (Number(a > b) - Number(a < b));
  });
}

function cellOf({ key, value, cell, notes }: Column, row: WorldRow): ReactNode {
  const note = notes(row).flatMap((text) =>
    text
      ? [
          <span key={text} className="block">
            {text}
          </span>,
        ]
      : [],
  );
  const figure = value(row);
  return (
    <Noted key={key} note={note}>
      {cell?.(row) ?? (typeof figure === "string" ? figure : orDash(figure))}
    </Noted>
  );
}

export function MarketTable({ rows, state }: { rows: readonly WorldRow[]; state: Parameters }): ReactNode {
  const column = COLUMNS.find(({ key }) => key === state.sort);
  const direction = state.order === "descending" ? "descending" : "ascending";
  const headings = COLUMNS.map(({ key, heading }) => (
    <StateLink
      key={key}
      className="inline-block min-h-6 text-inherit no-underline hover:underline"
      href={href("/world", {
        ...state,
        sort: key,
        order: key === column?.key && direction === "ascending" ? "descending" : undefined,
      })}
    >
      {heading}
      <span aria-hidden>{key === column?.key ? (direction === "ascending" ? "\u00a0↑" : "\u00a0↓") : ""}</span>
    </StateLink>
  ));
  const shown = column ? sortedBy(rows, column, direction === "ascending" ? 1 : -1) : rows;
  return (
    <Section title="Markets" aside={<span className="note">Choose a heading to sort</span>}>
      <DataTable
        label="Markets"
        columns={headings}
        sorted={column && { column: COLUMNS.indexOf(column), direction }}
        rows={shown.map((row) => COLUMNS.map((each) => cellOf(each, row)))}
      />
      <p className="note">
        The 10-year is a par yield; the euro area&apos;s is derived from the ECB&apos;s zero rates on AAA bonds. The
        real rate uses the last 12 months&apos; inflation. A spread takes both yields from the newest day on which both
        exist, and is a dash if there is none. Ratings and default spreads are {RATING_TABLE.author}&apos;s, of{" "}
        {RATING_TABLE.date}. {rows.flatMap(({ market }) => market.caveat ?? []).join(" ")}
      </p>
    </Section>
  );
}
