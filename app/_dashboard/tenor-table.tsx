import type { ReactNode } from "react";
import { Segments, StateLink } from "@/app/_components/chips";
import { DataTable, type DataTableProps } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { read } from "@/app/_server/store";
import { addDays, daysBetween, monthsBetween } from "@/lib/finance/days";
import { itemAt } from "@/lib/lists";
import { changeAt, type CurveAnswer } from "@/lib/rates/curve";
import { KIND_NAMES } from "@/lib/rates/day/kinds";
import { describeSeries } from "@/lib/series/describe";
import { between, loadSeries, newestOnOrBefore } from "@/lib/series/load";
import { highestOf, lowestOf } from "@/lib/series/statistics";
import type { Snapshot } from "@/lib/store/reader";
import { capitalised, formatDay, formatNumber, formatPercent, formatSigned, NO_VALUE, orDash } from "@/lib/text/format";
import { href } from "@/lib/text/typed";
import { comparedHorizon, curveBefore, curveOn, familyOf, type Focus, type Horizon } from "./overview";

/** Where a value stands between a low and a high. */
function RangeBar({ low, high, value }: { low: number; high: number; value: number }): ReactNode {
  const label = `${formatNumber(low)} to ${formatNumber(high)}`;
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox="0 0 100 10"
      className="ml-auto inline h-2.5 w-[6.25rem]"
      strokeLinecap="round"
    >
      <title>{label}</title>
      <path d="M4 5h92" stroke="var(--rule)" strokeWidth={4} />
      <path d={`M${(4 + (92 * (value - low)) / (high - low)).toFixed(1)} 5h0`} stroke="var(--accent)" strokeWidth={8} />
    </svg>
  );
}

function tableOf(store: Snapshot, { market, term, state }: Focus, now: CurveAnswer, horizon: Horizon): DataTableProps {
  const earlier = [curveBefore(store, now, "day"), curveBefore(store, now, horizon)];
  const years = now.points.map(({ tenor }) =>
    between(loadSeries(store, `${familyOf(market, now.kind)}-${tenor}`), addDays(now.date, -364), now.date),
  );
  const since = years.flatMap((year) => year[0]?.date ?? []).sort()[0] ?? now.date;
  const rows = now.points.map(({ tenor, value }, index) => {
    const year = itemAt(years, index);
    const [low, high] = year.length > 0 ? [lowestOf(year).value, highestOf(year).value] : [value, value];
    return [
      <StateLink
        key="term"
        href={href("/", { ...state, term: tenor })}
        current={tenor === term.text}
        className="inline-flex min-h-6 min-w-10 items-center text-ink no-underline hover:underline"
      >
        {tenor}
      </StateLink>,
      <b key="yield" className="font-semibold">
        {formatNumber(value)}
      </b>,
      ...earlier.map((curve) => orDash(changeAt(tenor, curve, now), formatSigned)),
      high > low && value >= low && value <= high ? (
        <RangeBar key="range" low={low} high={high} value={value} />
      ) : (
        NO_VALUE
      ),
    ];
  });
  const span = daysBetween(since, now.date) > 350 ? "52-week range" : `Range since ${formatDay(since).slice(0, -5)}`;
  return {
    label: `${capitalised(KIND_NAMES[now.kind])} on ${now.date}`,
    columns: ["Term", "Yield, %", "Day, bp", `${capitalised(horizon)}, bp`, span],
    rows,
  };
}

/** The overnight rates, for a dashboard whose large figures leave them out. */
function Overnight({ focus: { market, date } }: { focus: Focus }): ReactNode {
  const figures = [market.overnight?.series ?? [], market.overnight?.others ?? []].flat().flatMap((id) => {
    const figure = read((store) => newestOnOrBefore(store, id, date));
    const name = describeSeries(id).title.replace(/.*\((.*)\)/, "$1");
    return figure && monthsBetween(figure.date, date ?? figure.date) <= 3
      ? [`${name} ${formatPercent(figure.value)} on ${formatDay(figure.date)}.`]
      : [];
  });
  if (figures.length === 0) return null;
  return (
    <p className="note mt-auto">
      {figures.join(" ")} <a href="/status#notices">Terms of use</a>
    </p>
  );
}

export function TenorCard({ focus, nominal }: { focus: Focus; nominal: CurveAnswer }): ReactNode {
  const { market, state } = focus;
  const { table, curves, now } = read((store) => {
    const others = (["real", "breakeven"] as const).flatMap((kind) => curveOn(store, market, kind, focus.date) ?? []);
    const shown = others.find(({ kind }) => kind === state.show) ?? nominal;
    return {
      now: shown,
      curves: [nominal, ...others],
      table: tableOf(store, focus, shown, comparedHorizon(store, nominal, state.against)),
    };
  });
  const links = curves.map((curve) => ({
    label: curve === nominal ? "Nominal" : capitalised(curve.kind),
    href: href("/", { ...state, show: curve === nominal ? undefined : curve.kind }),
    current: curve === now,
  }));
  return (
    <Section
      title="Every term"
      detail={now.date !== nominal.date && formatDay(now.date)}
      aside={links.length > 1 && <Segments label="Kind of yield" links={links} />}
    >
      <DataTable
        {...table}
        className="max-h-[27rem] [&_tbody_:is(th,td)]:border-0 [&_tbody_:is(th,td)]:py-px [&_tbody_:is(th,td)]:align-middle [&_:is(th,td)]:px-2 [&_tr:has([aria-current])]:bg-accent-wash"
      />
      {curves.length > 1 && <Overnight focus={{ ...focus, date: focus.date ?? nominal.date }} />}
    </Section>
  );
}
