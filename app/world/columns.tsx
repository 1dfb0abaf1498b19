import type { ReactNode } from "react";
import { Sparkline } from "@/app/_components/sparkline";
import { WithNote } from "@/app/_components/with-note";
import { type Day, daysBetween } from "@/lib/finance/days";
import { href } from "@/lib/parameters/text";
import type { Observation } from "@/lib/store/records";
import { formatDay, formatMonth, formatNumber, formatSigned, NO_VALUE, orDash, writePeriod } from "@/lib/text/format";
import type { WorldRow } from "./rows";

export interface Column {
  readonly key: string;
  readonly heading: string;
  /** What the column sorts by, and shows unless it has `cell`. */
  readonly value?: (row: WorldRow) => number | string | undefined;
  readonly cell?: (row: WorldRow) => ReactNode;
}

function isMuchOlder(date: Day, { nominal }: WorldRow, lag = 7): boolean {
  return daysBetween(date, nominal.date) > lag;
}

/** A figure that is much older than its row is grey, and gives its date to whoever points at it. */
function dated(figure: Observation | undefined, row: WorldRow, lag?: number): ReactNode {
  if (!figure || !isMuchOlder(figure.date, row, lag)) return orDash(figure?.value);
  return (
    <span className="text-soft italic" title={`As of ${formatDay(figure.date)}`}>
      {formatNumber(figure.value)}
    </span>
  );
}

/** Quiet words before or after a cell's own, for which a phone has no room. */
function remark(text: string | false | undefined, margin: "mr-2" | "ml-1"): ReactNode {
  return text && <span className={`note font-normal max-sm:hidden ${margin}`}>{text}</span>;
}

function spreadColumn(key: "toTreasury" | "toBund", heading: string): Column {
  return {
    key,
    heading,
    value: (row) => row[key]?.value,
    cell(row) {
      const [spread, text] = [row[key], orDash(row[key]?.value, formatSigned)];
      // It will not equal the difference of the two rows, so its own month is said.
      return spread && isMuchOlder(spread.date, row) ? (
        <WithNote note={formatMonth(spread.date)}>{text}</WithNote>
      ) : (
        text
      );
    },
  };
}

/** A price index is published a month or two after its month, or a quarter's after its quarter. */
const INFLATION_LAG = 150;

function yieldCell({ nominal: { value, kind, extrapolated } }: WorldRow): ReactNode {
  return (
    <>
      {remark(extrapolated ? "estimated" : kind === "zero" && "zero rate", "mr-2")}
      <span className="font-semibold">{formatNumber(value)}</span>
    </>
  );
}

function linkedCell({ linked, market }: WorldRow): ReactNode {
  if (!linked) return NO_VALUE;
  return (
    <>
      {remark(linked.real.extrapolated ? "estimated" : market.fitted && "RPI", "mr-2")}
      {formatNumber(linked.real.value)}
    </>
  );
}

function dateCell({ market, nominal: { date, inputs }, isOld }: WorldRow): ReactNode {
  return (
    <>
      <span className={isOld ? "font-medium text-caution" : "text-soft"}>{writePeriod(date, market.frequency)}</span>
      {remark(inputs.some(({ origin }) => origin === "bundled") && "bundled", "ml-1")}
    </>
  );
}

function link(path: string, { market, date }: WorldRow): string {
  return href(path, { market: market.id, date });
}

export const COLUMNS: readonly Column[] = [
  {
    key: "market",
    heading: "Market",
    value: ({ market }) => market.name,
    cell: (row) => (
      <>
        <a href={link("/", row)}>{row.market.name}</a>
        {remark(row.market.currency, "ml-1")}
      </>
    ),
  },
  { key: "yield", heading: "10-year as quoted, %", value: (row) => row.nominal.value, cell: yieldCell },
  { key: "annual", heading: "Annual basis, %", value: (row) => row.annual },
  { key: "linked", heading: "Linked bonds' real yield, %", value: (row) => row.linked?.real.value, cell: linkedCell },
  {
    key: "inflation",
    heading: "Inflation, %",
    value: (row) => row.inflation?.value,
    cell: (row) => dated(row.inflation, row, INFLATION_LAG),
  },
  { key: "real", heading: "Real after inflation, %", value: (row) => row.afterInflation },
  spreadColumn("toTreasury", "To US, bp"),
  spreadColumn("toBund", "To Germany, bp"),
  {
    key: "overnight",
    heading: "Overnight, %",
    value: (row) => row.overnight?.value,
    cell: (row) => dated(row.overnight, row),
  },
  {
    key: "trend",
    heading: "Five years",
    cell: ({ spark }) => <Sparkline points={spark} decimals={0} tone="nominal" className="ml-auto h-5 w-14" />,
  },
  { key: "date", heading: "As of", value: (row) => row.nominal.date, cell: dateCell },
  {
    key: "use",
    heading: "Use",
    cell: (row) => (
      <a href={link("/calculators/risk-free", row)} aria-label={`Adjust the rate of ${row.market.name}`}>
        Adjust
      </a>
    ),
  },
];

/** Orders that the table has had, and that a saved link may still ask for. */
export const OTHER_ORDERS: readonly Column[] = (["rating", "defaultSpread", "lessDefault"] as const).map((key) => ({
  key,
  heading: key,
  value: (row) => row[key === "rating" ? "defaultSpread" : key],
}));

export function cellOf({ value, cell }: Column, row: WorldRow): ReactNode {
  if (cell) return cell(row);
  const figure = value?.(row);
  return typeof figure === "string" ? figure : orDash(figure);
}
