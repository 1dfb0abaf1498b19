import type { ChipLink } from "@/app/_components/url/chips";
import type { Market } from "@/lib/catalog/markets";
import { itemAt } from "@/lib/core/arrays";
import { addDays, type Day, daysBetween, monthsBetween } from "@/lib/finance/days";
import { asTenor } from "@/lib/finance/terms";
import { changeAt, type Curve } from "@/lib/rates/curve";
import { RATE_KINDS } from "@/lib/rates/day/kinds";
import { describeSeries } from "@/lib/series/describe";
import { highestOf, lowestOf } from "@/lib/series/history/statistics";
import { hasHistory, loadSeries, newestOnOrBefore, sliceByDate } from "@/lib/series/load";
import type { Snapshot } from "@/lib/store/reader";
import { capitalised, formatDay, formatPercent, formatSigned, orDash } from "@/lib/text/format";
import { comparedHorizon, curveBefore, curveOn, type DashboardQuery, familyOf, type Horizon } from "./overview";

export type TenorRow = readonly [
  tenor: string,
  value: number,
  /** In basis points: on the day, and over the horizon. */
  changes: readonly string[],
  /** Left out where the store has only a few days of the year. */
  range?: readonly [low: number, high: number],
];

export interface TenorView {
  readonly label: string;
  readonly columns: readonly string[];
  readonly rows: readonly TenorRow[];
  /** Set where the kind shown is of another day than the nominal curve. */
  readonly otherDay?: string;
  readonly kinds: readonly ChipLink[];
  readonly overnight: string;
  readonly term: string;
}

function tableOf(
  store: Snapshot,
  market: Market,
  now: Curve,
  horizon: Horizon,
): Pick<TenorView, "label" | "columns" | "rows"> {
  const earlier = [curveBefore(store, now, "day"), curveBefore(store, now, horizon)];
  const yearAgo = addDays(now.date, -364);
  const years = now.points.map(({ tenor }) =>
    sliceByDate(loadSeries(store, `${familyOf(market, now.kind)}-${tenor}`), yearAgo, now.date),
  );
  const since = years.flatMap((year) => year[0]?.date ?? []).sort()[0] ?? now.date;
  const hasRanges = now.points.some(({ tenor }) =>
    hasHistory(store, `${familyOf(market, now.kind)}-${tenor}`, yearAgo, now.date),
  );
  const rows = now.points.map(({ tenor, value }, index): TenorRow => {
    const year = itemAt(years, index);
    const changes = earlier.map((curve) => orDash(changeAt(tenor, curve, now), formatSigned));
    if (!hasRanges) return [tenor, value, changes];
    return [tenor, value, changes, year.length > 0 ? [lowestOf(year).value, highestOf(year).value] : [value, value]];
  });
  const span = daysBetween(since, now.date) > 350 ? "52-week range" : `Range since ${formatDay(since).slice(0, -5)}`;
  return {
    label: `${capitalised(RATE_KINDS[now.kind].name)} on ${formatDay(now.date)}`,
    columns: ["Term", "Yield, %", "Day, bp", `${capitalised(horizon)}, bp`, ...(hasRanges ? [span] : [])],
    rows,
  };
}

/** The overnight rates, for a dashboard whose large figures leave them out. */
function overnightRates(store: Snapshot, market: Market, date: Day): string[] {
  return [market.overnight?.series ?? [], market.overnight?.others ?? []].flat().flatMap((id) => {
    const figure = newestOnOrBefore(store, id, date);
    const name = describeSeries(id).title.replace(/.*\((.*)\)/, "$1");
    return figure && monthsBetween(figure.date, date) <= 3
      ? [`${name} ${formatPercent(figure.value)} on ${formatDay(figure.date)}.`]
      : [];
  });
}

export function tenorView(store: Snapshot, query: DashboardQuery, nominal: Curve): TenorView {
  const { market, state } = query;
  const others = (["real", "breakeven"] as const).flatMap((kind) => curveOn(store, market, kind, query.date) ?? []);
  const shown = others.find(({ kind }) => kind === state.show) ?? nominal;
  return {
    ...tableOf(store, market, shown, comparedHorizon(store, nominal, state.against)),
    otherDay: shown.date === nominal.date ? undefined : formatDay(shown.date),
    kinds: [nominal, ...others].map((curve) => ({
      label: curve === nominal ? "Nominal" : capitalised(curve.kind),
      changes: { show: curve === nominal ? null : curve.kind },
      current: curve === shown,
    })),
    term: asTenor(query.term.text),
    overnight: others.length > 0 ? overnightRates(store, market, query.date ?? nominal.date).join(" ") : "",
  };
}
