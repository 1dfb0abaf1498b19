import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { StateLink } from "@/app/_components/url/chips";
import { UrlField } from "@/app/_components/url/url-field";
import { findMarket } from "@/lib/catalog/market-names";
import { MARKETS } from "@/lib/catalog/markets";
import type { TextParameters } from "@/lib/parameters/text";
import { formatCount } from "@/lib/text/format";
import { cellOf, type Column, COLUMNS, OTHER_ORDERS } from "./columns";
import type { WorldRow } from "./rows";

/** A missing figure goes last in either order. */
function sortedBy(rows: readonly WorldRow[], { value }: Column, sign: number): WorldRow[] {
  return rows.toSorted((first, second) => {
    const [a, b] = [value?.(first), value?.(second)];
    return a === undefined || b === undefined
      ? Number(a === undefined) - Number(b === undefined)
      : sign * (Number(a > b) - Number(a < b));
  });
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

interface RankingProps {
  label: string;
  rows: readonly WorldRow[];
  state: TextParameters;
}

function Ranking({ label, rows, state }: RankingProps): ReactNode {
  const column = [...COLUMNS, ...OTHER_ORDERS].find(({ key }) => key === state.sort);
  const direction = state.order === "descending" ? "descending" : "ascending";
  const headings = COLUMNS.map(({ key, heading, value }) =>
    value ? (
      <StateLink
        key={key}
        className="inline-block min-h-6 text-inherit no-underline hover:underline"
        changes={{ sort: key, order: key === column?.key && direction === "ascending" ? "descending" : null }}
      >
        {heading}
        <span aria-hidden>{key === column?.key ? (direction === "ascending" ? "\u00a0↑" : "\u00a0↓") : ""}</span>
      </StateLink>
    ) : (
      <span key={key} className="inline-block min-h-6">
        {heading}
      </span>
    ),
  );
  const shown = column ? sortedBy(rows, column, direction === "ascending" ? 1 : -1) : rows;
  return (
    <DataTable
      label={label}
      className="max-sm:[&_thead_th]:min-w-22"
      columns={headings}
      sorted={column && { column: COLUMNS.indexOf(column), direction }}
      rows={shown.map((row) => COLUMNS.map((each) => cellOf(each, row)))}
    />
  );
}

export function MarketTable({ rows, state }: { rows: readonly WorldRow[]; state: TextParameters }): ReactNode {
  const found = matching(rows, state.q);
  const [current, old] = [found.filter(({ isOld }) => !isOld), found.filter(({ isOld }) => isOld)];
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
      {current.length > 0 && <Ranking label="Markets" rows={current} state={state} />}
      {old.length > 0 && (
        <>
          <div className="mt-2 flex flex-wrap items-baseline gap-x-3">
            <h3 className="text-sm">Old figures</h3>
            <p className="note">
              Over four months behind, so they are ranked apart, with the inflation of their own time.
            </p>
          </div>
          <Ranking label="Markets with old figures" rows={old} state={state} />
        </>
      )}
      <p className="note">
        The figures are those of each market&apos;s dashboard. The annual basis is the par yield compounded once a year,
        and the spreads use it, on a day or month that both markets have. The real yield of linked bonds is a
        market&apos;s price for the next ten years. The real rate after inflation looks back: it is Fisher&apos;s
        relation on the last 12 months&apos; inflation. A row dated by a month is that month&apos;s mean, and a figure
        in italics is much older than its row. {MARKETS.br.caveat}
      </p>
    </Section>
  );
}
