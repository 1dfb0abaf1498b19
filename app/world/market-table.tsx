import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Fold } from "@/app/_components/fold";
import { Warnings } from "@/app/_components/notice";
import { StateLink } from "@/app/_components/url/chips";
import { findMarket } from "@/lib/catalog/market-names";
import { MARKETS } from "@/lib/catalog/markets";
import type { TextParameters } from "@/lib/parameters/text";
import { formatCount } from "@/lib/text/format";
import { cellOf, type Column, COLUMNS, OTHER_ORDERS } from "./columns";
import { jumpWarningsOf, type WorldRow } from "./rows";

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
  columns: readonly Column[];
  rows: readonly WorldRow[];
  state: TextParameters;
}

function Ranking({ label, columns, rows, state }: RankingProps): ReactNode {
  const column = [...COLUMNS, ...OTHER_ORDERS].find(({ key }) => key === state.sort);
  const direction = state.order === "descending" ? "descending" : "ascending";
  const headings = columns.map(({ key, heading, unit, value }) =>
    value ? (
      <StateLink
        key={key}
        className="inline-block min-h-6 whitespace-nowrap text-inherit no-underline hover:underline"
        changes={{ sort: key, order: key === column?.key && direction === "ascending" ? "descending" : null }}
      >
        {heading}
        <span aria-hidden>{key === column?.key ? (direction === "ascending" ? "\u00a0↑" : "\u00a0↓") : ""}</span>{" "}
        {unit && <span className="block font-normal">{unit}</span>}
      </StateLink>
    ) : (
      <span key={key} className="whitespace-nowrap">
        {heading}
      </span>
    ),
  );
  const shown = column ? sortedBy(rows, column, direction === "ascending" ? 1 : -1) : rows;
  return (
    <DataTable
      label={label}
      className="[&_thead_th]:align-top [&_tbody_:is(th,td)]:align-middle [&_tbody_tr:hover]:bg-wash"
      columns={headings}
      sorted={column && { column: columns.indexOf(column), direction }}
      rows={shown.map((row) => columns.map((each) => cellOf(each, row)))}
    />
  );
}

export function MarketTable({ rows, state }: { rows: readonly WorldRow[]; state: TextParameters }): ReactNode {
  const found = matching(rows, state.q);
  const columns = COLUMNS.filter(({ value }) => !value || rows.some((row) => value(row) !== undefined));
  const [current, old] = [found.filter(({ isOld }) => !isOld), found.filter(({ isOld }) => isOld)];
  return (
    <section aria-label="The markets" className="card flex flex-col gap-3">
      {found.length === 0 && <p className="text-soft">No country or currency matches.</p>}
      {current.length > 0 && <Ranking label="Markets" columns={columns} rows={current} state={state} />}
      <div>
        {old.length > 0 && (
          <Fold
            title={`${formatCount(old.length, "market")} with old figures`}
            summary="Over four months behind"
            isForced={found.length < rows.length || current.length === 0}
            isLazy
          >
            <Warnings warnings={jumpWarningsOf(old)} />
            <Ranking label="Markets with old figures" columns={columns} rows={old} state={state} />
            <p className="note">Each has the inflation of its own time.</p>
          </Fold>
        )}
        <Fold title="How to read it" summary="A figure in italics is much older than its row">
          <p className="note">
            The figures are those of each market&apos;s dashboard, and a row dated by a month is that month&apos;s mean.
            The 10-year is as the market quotes it. The spreads compare par yields compounded once a year, on a day or
            month that both markets have. The rate after inflation looks back: it is Fisher&apos;s relation on the last
            12 months&apos; inflation. The policy rate is that of the chosen day, and for euro members the ECB&apos;s. A
            figure in italics is much older than its row, and gives its date when pointed at. {MARKETS.br.caveat}
          </p>
        </Fold>
        <p className="note border-t border-rule pt-2">
          Policy rates are from the Bank for International Settlements and the New York Fed. A market&apos;s name leads
          to its other sources. <a href="/status#notices">Terms of use</a>
        </p>
      </div>
    </section>
  );
}
