import type { ReactNode } from "react";
import { LargeTable } from "@/app/_components/large-table";
import type { PlainCell } from "@/app/_components/packed-table";
import { Section } from "@/app/_components/section";
import { UrlField } from "@/app/_components/url-field";
import { findMarket } from "@/lib/catalog/market-names";
import { type Market, MARKETS } from "@/lib/catalog/markets";
import { type Day, daysBetween } from "@/lib/finance/days";
import { formatCount, formatSigned, orDash } from "@/lib/text/format";
import { href, type Parameters } from "@/lib/text/typed";
import type { WorldRow } from "./rows";

interface Column {
  readonly key: string;
  readonly heading: string;
  /** What the column sorts by, and shows unless it has `cell`. */
  readonly value?: (row: WorldRow) => number | string | undefined;
  readonly cell?: (row: WorldRow) => PlainCell;
}

/** A figure that is much older than its row is grey, and gives its date to whoever points at it. */
function dated(text: string, date: Day | undefined, { tenYear }: WorldRow, lag = 7): PlainCell {
  return date && tenYear && daysBetween(date, tenYear.date) > lag
    ? { text, look: "faint", title: `As of ${date}` }
    : text;
}

function spreadColumn(key: "toTreasury" | "toBund", heading: string): Column {
  return {
    key,
    heading,
    value: (row) => row[key]?.value,
    cell(row) {
      const cell = dated(orDash(row[key]?.value, formatSigned), row[key]?.date, row);
      // It will not equal the difference of the two rows, so its own month is said.
      return typeof cell === "object" ? { ...cell, before: row[key]?.date.slice(0, 7) } : cell;
    },
  };
}

/** A price index is published a month or two after its month, or a quarter's after its quarter. */
const INFLATION_LAG = 150;

function yieldCell({ market, tenYear, quoted }: WorldRow): PlainCell {
  const isRequoted = market.quotation.quotes === "par" && market.compounding !== "annual";
  return {
    text: orDash(tenYear?.value),
    look: "strong",
    before: tenYear?.extrapolated ? "extrapolated" : isRequoted ? `quoted ${orDash(quoted)}` : undefined,
  };
}

function dateCell({ market, tenYear, isOld, isBundled }: WorldRow): PlainCell {
  const date = tenYear?.date.slice(0, market.frequency === "daily" ? 10 : 7);
  return { text: `${isOld ? "Old: " : ""}${date}${isBundled ? ", bundled" : ""}`, look: isOld ? "caution" : "soft" };
}

function columnsFor(date: Day | undefined): Column[] {
  const link = (path: string, { id }: Market): string => `${path}?market=${id}${date ? `&date=${date}` : ""}`;
  return [
    {
      key: "market",
      heading: "Market",
      value: ({ market }) => market.name,
      cell: ({ market }) => ({ text: market.name, href: link("/", market), after: market.currency }),
    },
    { key: "yield", heading: "10-year, %", value: (row) => row.tenYear?.value, cell: yieldCell },
    {
      key: "inflation",
      heading: "Inflation, %",
      value: (row) => row.inflation?.value,
      cell: (row) => dated(orDash(row.inflation?.value), row.inflation?.date, row, INFLATION_LAG),
    },
    { key: "real", heading: "Real, %", value: (row) => row.real },
    spreadColumn("toTreasury", "To US, bp"),
    spreadColumn("toBund", "To Germany, bp"),
    {
      key: "overnight",
      heading: "Overnight, %",
      value: (row) => row.overnight?.value,
      cell: (row) => dated(orDash(row.overnight?.value), row.overnight?.date, row),
    },
    { key: "trend", heading: "Five years", cell: ({ spark }) => (spark ? { spark } : "") },
    { key: "date", heading: "As of", value: (row) => row.tenYear?.date, cell: dateCell },
    {
      key: "use",
      heading: "Use",
      cell: ({ market }) => ({
        text: "Adjust",
        href: link("/calculators/risk-free", market),
        label: `Adjust the rate of ${market.name}`,
      }),
    },
  ];
}

/** Orders that the table has had, and that a saved link may still ask for. */
const OTHER_ORDERS: readonly Column[] = (["rating", "defaultSpread", "lessDefault"] as const).map((key) => ({
  key,
  heading: key,
  value: (row) => row[key === "rating" ? "defaultSpread" : key],
}));

/** A missing figure goes last in either order. */
function sortedBy(rows: readonly WorldRow[], { value }: Column, sign: number): WorldRow[] {
  return rows.toSorted((first, second) => {
    const [a, b] = [value?.(first), value?.(second)];
    return a === undefined || b === undefined
      ? Number(a === undefined) - Number(b === undefined)
      : sign * (Number(a > b) - Number(a < b));
  });
}

function cellOf({ value, cell }: Column, row: WorldRow): PlainCell {
  const figure = value?.(row);
  return cell?.(row) ?? (typeof figure === "string" ? figure : orDash(figure));
}

const CURRENCY_NAMES = new Intl.DisplayNames("en", { type: "currency" });

function matching(rows: readonly WorldRow[], search = ""): WorldRow[] {
  const [text, named] = [search.trim().toLowerCase(), findMarket(search)];
  if (text === "") return [...rows];
  return rows.filter(
    ({ market }) =>
      market.id === named ||
      `${market.name} ${market.currency} ${CURRENCY_NAMES.of(market.currency)}`.toLowerCase().includes(text),
  );
}

export function MarketTable({
  rows,
  state,
  date,
}: {
  rows: readonly WorldRow[];
  state: Parameters;
  date?: Day;
}): ReactNode {
  const columns = columnsFor(date);
  const column = [...columns, ...OTHER_ORDERS].find(({ key }) => key === state.sort);
  const direction = state.order === "descending" ? "descending" : "ascending";
  const headings = columns.map(({ key, heading, value }) =>
    value ? (
      <a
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
      </a>
    ) : (
      <span key={key} className="inline-block min-h-6">
        {heading}
      </span>
    ),
  );
  const found = matching(rows, state.q);
  const shown = column ? sortedBy(found, column, direction === "ascending" ? 1 : -1) : found;
  const us = found.find(({ market }) => market.id === "us");
  const search = (
    <UrlField
      name="q"
      control="text"
      label="Find a country or currency"
      placeholder="Find a country or currency"
      hidesLabel
      className="w-64"
    />
  );
  return (
    <Section title={formatCount(found.length, "market")} detail="Choose a heading to sort" aside={search}>
      {us?.tenYear && (
        <p className="text-sm">
          The dashboard has {orDash(us.quoted)}% for the US, as the Treasury quotes it, compounded twice a year.
          Compounded once a year, like every yield here, that is {orDash(us.tenYear.value)}%.
        </p>
      )}
      <LargeTable
        label="Markets"
        className="[&_tr:has(.text-caution)]:text-soft"
        columns={headings}
        sorted={column && { column: columns.indexOf(column), direction }}
        rows={shown.map((row) => columns.map((each) => cellOf(each, row)))}
      />
      <p className="note">
        A row dated by a month is that month&apos;s mean. An old row has the inflation of its own time, and a figure in
        italics is much older than its row. The real rate uses the last 12 months&apos; inflation. A spread takes both
        yields from the same day or month. The euro area&apos;s yield is derived from the ECB&apos;s zero rates on AAA
        bonds. {MARKETS.br.caveat}
      </p>
    </Section>
  );
}
