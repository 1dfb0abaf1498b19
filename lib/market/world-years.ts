import { type MarketId, MARKETS } from "../catalog/markets";
import { unique } from "../lists";
import { optional } from "../refusal";
import type { Snapshot } from "../store/reader";
import { answerYears, longestTenYear, type YearTable } from "./period-tables";
import { annualFromQuoted, deflated } from "./world";

export const YEAR_MARKETS: readonly MarketId[] = ["us", "de", "gb", "jp"];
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

/** The daily series where it covers the year, else the monthly one, else whatever part there is. */
function cellsOf(store: Snapshot, market: MarketId, { aggregate, asQuoted }: WorldYearChoices): Map<number, YearCell> {
  const [daily, longest] = [`${MARKETS[market].curve}-10y`, longestTenYear(store, market)];
  const candidates = unique([daily, longest]).flatMap((series) =>
    rowsOf(store, market, series).map((row) => ({ row, unit: series === daily ? "day" : "month" })),
  );
  const cells = new Map<number, YearCell>();
  for (const { row, unit } of candidates) {
    const isWhole =
      aggregate === "last"
        ? row.last >= `${row.year}-12-${unit === "day" ? "24" : "01"}`
        : row.count >= (unit === "day" ? 240 : 12) && row.last >= `${row.year}-12`;
    const partOf =
      aggregate === "last"
        ? row.last.slice(0, unit === "day" ? 10 : 7)
        : `${row.count} ${unit}${row.count === 1 ? "" : "s"}`;
    const known = cells.get(row.year);
    if (known && (!known.partOf || !(isWhole || (aggregate === "mean" && market !== "us")))) continue;
    const quoted = aggregate === "mean" ? row.mean : row.end;
    cells.set(row.year, {
      value: asQuoted ? quoted : annualFromQuoted(MARKETS[market], quoted),
      partOf: isWhole ? undefined : partOf,
    });
  }
  return cells;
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
      const yields = markets.map((cells) => cells.get(year));
      return {
        year,
        yields,
        inflation:
          inflation === null
            ? undefined
            : { value: inflation, partOf: inflationMonths < 12 ? `${inflationMonths} months` : undefined },
        real: deflated(yields[0]?.value, inflation ?? undefined),
      };
    });
}
