import type { PlainCell } from "@/app/_components/packed-table";
import { type Day, daysBetween } from "@/lib/finance/days";
import { formatDay, formatMonth, formatNumber, formatSigned, NO_VALUE, orDash, writePeriod } from "@/lib/text/format";
import { href } from "@/lib/parameters/text";
import type { WorldRow } from "./rows";

export interface Column {
  readonly key: string;
  readonly heading: string;
  /** What the column sorts by, and shows unless it has `cell`. */
  readonly value?: (row: WorldRow) => number | string | undefined;
  readonly cell?: (row: WorldRow) => PlainCell;
}

/** A figure that is much older than its row is grey, and gives its date to whoever points at it. */
function dated(text: string, date: Day | undefined, { nominal }: WorldRow, lag = 7): PlainCell {
  return date && daysBetween(date, nominal.date) > lag
    ? { text, look: "faint", title: `As of ${formatDay(date)}` }
    : text;
}

function spreadColumn(key: "toTreasury" | "toBund", heading: string): Column {
  return {
    key,
    heading,
    value: (row) => row[key]?.value,
    cell(row) {
      const spread = row[key];
      const cell = dated(orDash(spread?.value, formatSigned), spread?.date, row);
      // It will not equal the difference of the two rows, so its own month is said.
      return spread && typeof cell === "object" ? { text: cell.text, beneath: formatMonth(spread.date) } : cell;
    },
  };
}

/** A price index is published a month or two after its month, or a quarter's after its quarter. */
const INFLATION_LAG = 150;

function yieldCell({ nominal: { value, kind, extrapolated } }: WorldRow): PlainCell {
  return {
    text: formatNumber(value),
    look: "strong",
    before: extrapolated ? "estimated" : kind === "zero" ? "zero rate" : undefined,
  };
}

function linkedCell({ linked, market }: WorldRow): PlainCell {
  if (!linked) return NO_VALUE;
  return {
    text: formatNumber(linked.real.value),
    before: linked.real.extrapolated ? "estimated" : market.fitted && "RPI",
  };
}

function dateCell({ market, nominal: { date, inputs }, isOld }: WorldRow): PlainCell {
  const isBundled = inputs.some(({ origin }) => origin === "bundled");
  return {
    text: writePeriod(date, market.frequency),
    look: isOld ? "caution" : "soft",
    after: isBundled ? "bundled" : undefined,
  };
}

function link(path: string, { market, date }: WorldRow): string {
  return href(path, { market: market.id, date });
}

export const COLUMNS: readonly Column[] = [
  {
    key: "market",
    heading: "Market",
    value: ({ market }) => market.name,
    cell: (row) => ({ text: row.market.name, href: link("/", row), after: row.market.currency }),
  },
  { key: "yield", heading: "10-year as quoted, %", value: (row) => row.nominal.value, cell: yieldCell },
  { key: "annual", heading: "Annual basis, %", value: (row) => row.annual },
  { key: "linked", heading: "Linked bonds' real yield, %", value: (row) => row.linked?.real.value, cell: linkedCell },
  {
    key: "inflation",
    heading: "Inflation, %",
    value: (row) => row.inflation?.value,
    cell: (row) => dated(orDash(row.inflation?.value), row.inflation?.date, row, INFLATION_LAG),
  },
  { key: "real", heading: "Real after inflation, %", value: (row) => row.afterInflation },
  spreadColumn("toTreasury", "To US, bp"),
  spreadColumn("toBund", "To Germany, bp"),
  {
    key: "overnight",
    heading: "Overnight, %",
    value: (row) => row.overnight?.value,
    cell: (row) => dated(orDash(row.overnight?.value), row.overnight?.date, row),
  },
  { key: "trend", heading: "Five years", cell: ({ spark }) => (spark ? { spark } : "") },
  { key: "date", heading: "As of", value: (row) => row.nominal.date, cell: dateCell },
  {
    key: "use",
    heading: "Use",
    cell: (row) => ({
      text: "Adjust",
      href: link("/calculators/risk-free", row),
      label: `Adjust the rate of ${row.market.name}`,
    }),
  },
];

/** Orders that the table has had, and that a saved link may still ask for. */
export const OTHER_ORDERS: readonly Column[] = (["rating", "defaultSpread", "lessDefault"] as const).map((key) => ({
  key,
  heading: key,
  value: (row) => row[key === "rating" ? "defaultSpread" : key],
}));

export function cellOf({ value, cell }: Column, row: WorldRow): PlainCell {
  const figure = value?.(row);
  return cell?.(row) ?? (typeof figure === "string" ? figure : orDash(figure));
}
