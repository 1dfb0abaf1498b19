import type { ReactNode } from "react";
import { StateLink } from "@/app/_components/chips";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { RATING_TABLE } from "@/lib/catalog/ratings";
import { type Day, daysBetween } from "@/lib/finance/days";
import { formatPeriod, formatSigned, NO_VALUE, orDash } from "@/lib/text/format";
import { href, type Parameters } from "@/lib/text/typed";
import type { WorldRow } from "./rows";

interface Column {
  readonly key: string;
  readonly heading: string;
  /** What the column sorts by, and shows unless it has `cell`. */
  readonly value: (row: WorldRow) => number | string | undefined;
  readonly cell?: (row: WorldRow) => ReactNode;
}

function spreadColumn(key: "toTreasury" | "toBund", heading: string): Column {
  return {
    key,
    heading,
    value: (row) => row[key]?.value,
    cell: (row) => dated(orDash(row[key]?.value, formatSigned), row[key]?.date, row),
  };
}

/** A figure of another day than its row's says so to whoever points at it, and is grey if it is much older. */
function dated(text: string, date: Day | undefined, { tenYear }: WorldRow, lag = 7): ReactNode {
  const isOld = date && tenYear && daysBetween(date, tenYear.date) > lag;
  return (
    <span title={date && `As of ${date}`} className={isOld ? "text-soft italic" : undefined}>
      {text}
    </span>
  );
}

/** A price index is published a month or two after its month, or a quarter's after its quarter. */
const INFLATION_LAG = 150;

function yieldCell({ market, tenYear, quoted }: WorldRow): ReactNode {
  const isRequoted = market.quotation.quotes === "par" && market.compounding !== "annual" && tenYear;
  const note = tenYear?.extrapolated ? "extrapolated" : isRequoted && `quoted ${orDash(quoted)}`;
  return (
    <>
      <span className="note mr-2">{note}</span>
      <b className="font-semibold">{orDash(tenYear?.value)}</b>
    </>
  );
}

const COLUMNS: readonly Column[] = [
  {
    key: "market",
    heading: "Market",
    value: ({ market }) => market.name,
    cell: ({ market }) => (
      <>
        <a href={href("/", { market: market.id })}>{market.name}</a>{" "}
        <span className="note font-normal">{market.currency}</span>
      </>
    ),
  },
  { key: "yield", heading: "10-year, %", value: (row) => row.tenYear?.value, cell: yieldCell },
  {
    key: "overnight",
    heading: "Overnight, %",
    value: (row) => row.overnight?.value,
    cell: (row) => dated(orDash(row.overnight?.value), row.overnight?.date, row),
  },
  {
    key: "inflation",
    heading: "Inflation, %",
    value: (row) => row.inflation?.value,
    cell: (row) => dated(orDash(row.inflation?.value), row.inflation?.date, row, INFLATION_LAG),
  },
  { key: "real", heading: "Ex-post real, %", value: (row) => row.real },
  spreadColumn("toTreasury", "To Treasury, bp"),
  spreadColumn("toBund", "To Bund, bp"),
  { key: "rating", heading: "Rating", value: (row) => row.defaultSpread, cell: (row) => row.market.rating },
  { key: "defaultSpread", heading: "Default spread, %", value: (row) => row.defaultSpread },
  { key: "lessDefault", heading: "Yield less spread, %", value: (row) => row.lessDefault },
  {
    key: "date",
    heading: "As of",
    value: (row) => row.tenYear?.date,
    cell: ({ market, tenYear }) => (
      <span className="note">
        {tenYear ? formatPeriod(tenYear.date, market.frequency) : NO_VALUE}
        {tenYear?.inputs[0]?.origin === "bundled" && ", bundled"}
      </span>
    ),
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

function cellOf({ value, cell }: Column, row: WorldRow): ReactNode {
  const figure = value(row);
  return cell?.(row) ?? (typeof figure === "string" ? figure : orDash(figure));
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
  const us = rows.find(({ market }) => market.id === "us");
  return (
    <Section title="Markets" aside={<span className="note">Choose a heading to sort</span>}>
      <DataTable
        label="Markets"
        columns={headings}
        sorted={column && { column: COLUMNS.indexOf(column), direction }}
        rows={shown.map((row) => COLUMNS.map((each) => cellOf(each, row)))}
      />
      {us?.tenYear && (
        <p className="text-sm">
          The dashboard has {orDash(us.quoted)}% for the US, as the Treasury quotes it, compounded twice a year.
          Compounded once a year, like every yield here, that is {orDash(us.tenYear.value)}%.
        </p>
      )}
      <p className="note">
        A figure in italics is much older than its row; point at it for its date. The 10-year is a par yield; the euro
        area&apos;s is derived from the ECB&apos;s zero rates on AAA bonds. The real rate uses the last 12 months&apos;
        inflation. A spread takes both yields from the newest day on which both exist, and is a dash if there is none.
        Ratings and default spreads are {RATING_TABLE.author}&apos;s, of {RATING_TABLE.date}.{" "}
        {rows.flatMap(({ market }) => market.caveat ?? []).join(" ")}
      </p>
    </Section>
  );
}
