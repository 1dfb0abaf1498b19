import type { CSSProperties, ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { Chips, StateLink } from "@/app/_components/url/chips";
import type { Market } from "@/lib/catalog/markets";
import { memoize } from "@/lib/core/memoize";
import { addDays, type Day, daysBetween, monthsBetween } from "@/lib/finance/days";
import { asTenor } from "@/lib/finance/terms";
import { curveBefore, type Period } from "@/lib/rates/baseline";
import { changeAt, type Curve } from "@/lib/rates/curve";
import { familyOf, RATE_KINDS } from "@/lib/rates/day/kinds";
import { describeSeries } from "@/lib/series/describe";
import { highestOf, lowestOf } from "@/lib/series/history/statistics";
import { hasHistory, loadSeries, newestOnOrBefore, sliceByDate } from "@/lib/series/load";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { capitalised, formatDay, formatNumber, formatPercent, formatSigned, NO_VALUE, orDash } from "@/lib/text/format";
import { curveOn } from "./curves";
import { PERIOD_WORDS } from "./period";
import type { DashboardQuery } from "./query";

/** Where a value stands between the low and the high of its history. */
function RangeBar({ history, value }: { history: readonly Observation[]; value: number }): ReactNode {
  if (history.length === 0) return NO_VALUE;
  const [low, high] = [lowestOf(history).value, highestOf(history).value];
  if (high <= low || value < low || value > high) return NO_VALUE;
  const label = `${formatNumber(low)} to ${formatNumber(high)}`;
  const style = { "--at": `${Math.round((100 * (value - low)) / (high - low))}%` } as CSSProperties;
  return <span role="img" aria-label={label} title={label} className="range" style={style} />;
}

function tenorTable(
  store: Snapshot,
  { market, term }: DashboardQuery,
  now: Curve,
  period: Period | undefined,
): ReactNode {
  const earlier = period && curveBefore(store, now, period);
  const yearAgo = addDays(now.date, -364);
  const seriesOf = (tenor: string): string => `${familyOf(market, now.kind)}-${tenor}`;
  const lastYearOf = memoize((tenor) => sliceByDate(loadSeries(store, seriesOf(tenor)), yearAgo, now.date));
  // A few days of the year make no range.
  const hasRanges = now.points.some(({ tenor }) => hasHistory(store, seriesOf(tenor), yearAgo, now.date));
  const since = now.points.flatMap(({ tenor }) => lastYearOf(tenor)[0]?.date ?? []).sort()[0] ?? now.date;
  const span = daysBetween(since, now.date) > 350 ? "52-week range" : `Range since ${formatDay(since).slice(0, -5)}`;
  const rows = now.points.map(({ tenor, value }) => [
    <StateLink key="term" changes={{ term: tenor }} current={tenor === asTenor(term.text)}>
      {tenor}
    </StateLink>,
    formatNumber(value),
    ...(period ? [orDash(changeAt(tenor, earlier, now), formatSigned)] : []),
    ...(hasRanges ? [<RangeBar key="range" history={lastYearOf(tenor)} value={value} />] : []),
  ]);
  return (
    <DataTable
      label={`${capitalised(RATE_KINDS[now.kind].name)} on ${formatDay(now.date)}`}
      columns={[
        "Term",
        "Yield, %",
        ...(period ? [`${PERIOD_WORDS[period].name}, bp`] : []),
        ...(hasRanges ? [span] : []),
      ]}
      rows={rows}
      className="tenors max-h-[27rem]"
    />
  );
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

export function tenorCard(
  store: Snapshot,
  query: DashboardQuery,
  nominal: Curve,
  period: Period | undefined,
): ReactNode {
  const { market, state } = query;
  const others = (["real", "breakeven"] as const).flatMap((kind) => curveOn(store, market, kind, query.date) ?? []);
  const shown = others.find(({ kind }) => kind === state.show) ?? nominal;
  const kinds = [nominal, ...others].map((curve) => ({
    label: curve === nominal ? "Nominal" : capitalised(curve.kind),
    changes: { show: curve === nominal ? null : curve.kind },
    current: curve === shown,
  }));
  const overnight = others.length > 0 ? overnightRates(store, market, query.date ?? nominal.date) : [];
  return (
    <Section
      title="Every term"
      detail={shown.date !== nominal.date && formatDay(shown.date)}
      aside={kinds.length > 1 && <Chips label="Kind of yield" links={kinds} isSegmented />}
    >
      {tenorTable(store, query, shown, period)}
      {overnight.length > 0 && (
        <p className="note mt-auto">
          {overnight.join(" ")} <a href="/status#notices">Terms of use</a>
        </p>
      )}
    </Section>
  );
}
