import type { ReactNode } from "react";
import { itemAt, unique } from "@/lib/core/arrays";
import { optional } from "@/lib/core/refusal";
import { addDays, type Day, earlierOf, yearOf } from "@/lib/finance/days";
import { href } from "@/lib/parameters/text";
import { afterInflation } from "@/lib/rates/headline-rates";
import { describeSeries } from "@/lib/series/describe";
import { lastDayOf } from "@/lib/series/history/as-of";
import { latestInflation } from "@/lib/series/latest";
import { seriesPeriods, sliceByDate, valuesForMeans } from "@/lib/series/load";
import { inflationOver } from "@/lib/series/periods/inflation";
import { spanSummary } from "@/lib/series/periods/summarise";
import type { Snapshot } from "@/lib/store/reader";
import { formatPercent } from "@/lib/text/format";
import type { DashboardQuery } from "./query";

/** On a past day, the last is the part of its decade that was known then. */
function decadesUpTo(store: Snapshot, series: string, date: Day | undefined): ReturnType<typeof spanSummary>[] {
  const to = lastDayOf(store, describeSeries(series), { date });
  const whole = seriesPeriods(store, series, "decade").filter(({ last }) => to === undefined || last.date <= to);
  const after = whole.length > 0 ? addDays(itemAt(whole, -1).last.date, 1) : undefined;
  const rest = to === undefined ? [] : sliceByDate(valuesForMeans(store, series), after, to);
  return rest.length > 0 ? [...whole, spanSummary(rest)] : whole;
}

/** A list item for each decade, oldest first, with its mean before and after inflation. */
export function decadeMeans(store: Snapshot, { market, date, state }: DashboardQuery, series: string): ReactNode[] {
  const pricesTo = date && optional(() => latestInflation(store, market.id, date).date);
  return decadesUpTo(store, series, date).map(({ first, last, mean }) => {
    const end = earlierOf(last.date, pricesTo);
    const inflation = inflationOver(store, describeSeries(series).market, first.date, end);
    const real = afterInflation(mean, inflation ?? undefined);
    const [from, until] = [yearOf(first.date), yearOf(last.date)];
    const decade = String(from - (from % 10));
    return (
      <li key={decade} className="border-l border-rule pl-2.5">
        <a
          href={`${href("/decades", { market: market.id, date: state.date, series, decade })}#years`}
          className="inline-block min-h-6 font-semibold text-ink no-underline hover:underline"
        >
          {until - from < 9 ? unique([from, until]).join("–") : `${decade}s`}
        </a>
        <span className="block text-(--nominal)">{formatPercent(mean)} nominal</span>
        <span className="block text-soft">{real !== undefined && `${formatPercent(real)} after inflation`}</span>
      </li>
    );
  });
}
