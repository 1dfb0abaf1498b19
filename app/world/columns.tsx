import type { ReactNode } from "react";
import { Sparkline } from "@/app/_components/sparkline";
import { type Day, daysBetween } from "@/lib/finance/days";
import { href } from "@/lib/parameters/text";
import { formatPolicyRate } from "@/lib/series/policy";
import { formatDay, formatNumber, formatSigned, NO_VALUE, orDash, writePeriod } from "@/lib/text/format";
import type { WorldRow } from "./rows";

export interface Column {
  readonly key: string;
  readonly heading: string;
  readonly unit?: "%" | "bp";
  /** What the column sorts by, and shows unless it has `cell`. */
  readonly value?: (row: WorldRow) => number | string | undefined;
  readonly cell?: (row: WorldRow) => ReactNode;
}

/** A figure that is much older than its row is grey, and gives its date to whoever points at it. */
function dated(text: string, date: Day | undefined, row: WorldRow, lag = 7): ReactNode {
  if (!date || daysBetween(date, row.nominal.date) <= lag) return text;
  return (
    <span className="text-soft italic" title={`As of ${formatDay(date)}`}>
      {text}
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
    unit: "bp",
    value: (row) => row[key]?.value,
    cell: (row) => dated(orDash(row[key]?.value, formatSigned), row[key]?.date, row),
  };
}

/** A price index is published a month or two after its month, or a quarter's after its quarter. */
const INFLATION_LAG = 150;
/** Most central banks meet about so often. */
const POLICY_LAG = 42;

function yieldCell({ nominal: { value, kind, extrapolated } }: WorldRow): ReactNode {
  return (
    <>
      {remark(extrapolated ? "estimated" : kind === "zero" && "zero rate", "mr-2")}
      <span className="font-semibold">{formatNumber(value)}</span>
    </>
  );
}

function lastMoveCell({ policy }: WorldRow): ReactNode {
  const move = policy?.lastMove;
  if (move && move.change === undefined) return <span className="note">redefined</span>;
  return orDash(move?.change, (change) => formatSigned(change, Number.isInteger(change) ? 0 : 1));
}

function dayOfMove({ policy }: WorldRow): ReactNode {
  return policy?.lastMove ? <span className="text-soft">{formatDay(policy.lastMove.date)}</span> : NO_VALUE;
}

function dateCell({ market, nominal: { date, inputs }, isOld }: WorldRow): ReactNode {
  return (
    <>
      <span className={isOld ? "font-medium text-caution" : "text-soft"}>{writePeriod(date, market.frequency)}</span>
      {remark(inputs.some(({ origin }) => origin === "bundled") && "bundled", "ml-1")}
    </>
  );
}

export const COLUMNS: readonly Column[] = [
  {
    key: "market",
    heading: "Market",
    value: ({ market }) => market.name,
    cell: (row) => (
      <>
        <a
          href={href("/", { market: row.market.id, date: row.date })}
          className="text-ink no-underline hover:underline"
        >
          {row.market.name}
        </a>
        {remark(row.market.currency, "ml-1")}
      </>
    ),
  },
  { key: "yield", heading: "10-year", unit: "%", value: (row) => row.nominal.value, cell: yieldCell },
  {
    key: "trend",
    heading: "5 years",
    cell: ({ spark }) => (
      <Sparkline points={spark} decimals={0} tone="nominal" className="ml-auto h-6 w-10 stroke-2 sm:w-17" />
    ),
  },
  {
    key: "policy",
    heading: "Policy rate",
    unit: "%",
    value: ({ policy }) => policy && (policy.lower + policy.upper) / 2,
    cell: (row) => (row.policy ? dated(formatPolicyRate(row.policy), row.policy.date, row, POLICY_LAG) : NO_VALUE),
  },
  { key: "move", heading: "Last move", unit: "bp", value: (row) => row.policy?.lastMove?.change, cell: lastMoveCell },
  { key: "moved", heading: "Moved on", value: (row) => row.policy?.lastMove?.date, cell: dayOfMove },
  {
    key: "inflation",
    heading: "Inflation",
    unit: "%",
    value: (row) => row.inflation?.value,
    cell: (row) => dated(orDash(row.inflation?.value), row.inflation?.date, row, INFLATION_LAG),
  },
  { key: "real", heading: "After inflation", unit: "%", value: (row) => row.afterInflation },
  spreadColumn("toTreasury", "To US"),
  spreadColumn("toBund", "To Germany"),
  { key: "date", heading: "As of", value: (row) => row.nominal.date, cell: dateCell },
];

const OTHER_VALUES: Readonly<Record<string, Column["value"]>> = {
  annual: (row) => row.annual,
  linked: (row) => row.linked?.real.value,
  overnight: (row) => row.overnight?.value,
  rating: (row) => row.defaultSpread,
  defaultSpread: (row) => row.defaultSpread,
  lessDefault: (row) => row.lessDefault,
};

/** Orders that the table has had, and that a saved link may still ask for. */
export const OTHER_ORDERS: readonly Column[] = Object.entries(OTHER_VALUES).map(([key, value]) => ({
  key,
  heading: key,
  value,
}));

export function cellOf({ value, cell }: Column, row: WorldRow): ReactNode {
  if (cell) return cell(row);
  const figure = value?.(row);
  return typeof figure === "string" ? figure : orDash(figure);
}
