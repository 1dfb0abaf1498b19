import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { groupBy, itemAt, unique } from "@/lib/core/arrays";
import { optional } from "@/lib/core/refusal";
import { dayOf, daysBetween } from "@/lib/finance/days";
import { afterInflation } from "@/lib/rates/headline-rates";
import { describeSeries } from "@/lib/series/describe";
import { answerYears, longestTenYear, type YearTable } from "@/lib/series/periods/tables";
import type { Snapshot } from "@/lib/store/reader";
import { formatCount } from "@/lib/text/format";
import { annualFromQuoted } from "./rows";

export const YEAR_MARKETS: readonly MarketId[] = ["us", "de", "gb", "jp"];
export const YEAR_SERIES = [...YEAR_MARKETS.map((market) => `${MARKETS[market].curve}-10y`), "us-cpi"];
const FIRST_YEAR = 1990;

export interface YearCell {
  readonly value: number;
  /** Set for a figure from part of the year. */
  readonly partOf?: string;
}

export interface WorldYear {
  readonly year: number;
  readonly yields: readonly (YearCell | undefined)[];
  readonly inflation?: YearCell;
  readonly real?: number;
}

export interface WorldYearChoices {
  readonly aggregate: "mean" | "last";
  readonly asQuoted: boolean;
}

type YearRow = YearTable["rows"][number];

function rowsOf(store: Snapshot, market: MarketId, series: string): readonly YearRow[] {
  return optional(() => answerYears(store, { market, series }).rows) ?? [];
}

/** A year of trading days, less some for holidays. */
const WHOLE_YEAR = { day: 240, month: 12 } as const;

function cellOf(row: YearRow, unit: keyof typeof WHOLE_YEAR, aggregate: WorldYearChoices["aggregate"]): YearCell {
  if (aggregate === "mean") {
    const isWhole = row.count >= WHOLE_YEAR[unit] && row.last >= `${row.year}-12`;
    return { value: row.mean, partOf: isWhole ? undefined : formatCount(row.count, unit) };
  }
  const reachesYearEnd = row.last >= `${row.year}-12-${unit === "day" ? "24" : "01"}`;
  return { value: row.end, partOf: reachesYearEnd ? undefined : row.last.slice(0, unit === "day" ? 10 : 7) };
}

/** From the daily or the monthly series: whichever covers the year, else whichever has more of it. */
function cellsOf(store: Snapshot, market: MarketId, { aggregate }: WorldYearChoices): Map<number, YearCell> {
  const candidates = unique([`${MARKETS[market].curve}-10y`, longestTenYear(store, market)]).flatMap((series) =>
    rowsOf(store, market, series).map((row) => {
      const unit = describeSeries(series).frequency === "daily" ? "day" : "month";
      const cell = cellOf(row, unit, aggregate);
      const share = aggregate === "mean" ? row.count / WHOLE_YEAR[unit] : daysBetween(dayOf(row.year), row.last) / 366;
      return { year: row.year, cell, coverage: cell.partOf ? Math.min(share, 0.999) : 1 };
    }),
  );
  return new Map(
    [...groupBy(candidates, ({ year }) => year)].map(([year, rivals]) => {
      const { cell } = rivals.reduce((best, next) => (next.coverage > best.coverage ? next : best));
      return [year, cell];
    }),
  );
}

/** Newest first. */
export function worldYears(store: Snapshot, choices: WorldYearChoices): WorldYear[] {
  const markets = YEAR_MARKETS.map((market) => cellsOf(store, market, choices));
  const us = [...rowsOf(store, "us", "us-par-10y"), ...rowsOf(store, "us", "us-long-10y")];
  const years = unique(markets.flatMap((cells) => [...cells.keys()])).filter((year) => year >= FIRST_YEAR);
  return years
    .sort((a, b) => b - a)
    .map((year) => {
      const { inflation = null, inflationMonths = 0 } = us.find((row) => row.year === year) ?? {};
      const quoted = markets.map((cells) => cells.get(year));
      const annual = (cell: YearCell, market: MarketId): YearCell => ({
        ...cell,
        value: annualFromQuoted(MARKETS[market], cell.value),
      });
      return {
        year,
        yields: choices.asQuoted ? quoted : quoted.map((cell, at) => cell && annual(cell, itemAt(YEAR_MARKETS, at))),
        inflation:
          inflation === null
            ? undefined
            : { value: inflation, partOf: inflationMonths < 12 ? `${inflationMonths} months` : undefined },
        real: afterInflation(quoted[0]?.value, inflation ?? undefined),
      };
    });
}
