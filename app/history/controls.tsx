import type { ReactNode } from "react";
import { Chips, Segments } from "@/app/_components/chips";
import { errorFor } from "@/app/_components/curve-fields";
import { UrlField } from "@/app/_components/url-field";
import type { Day } from "@/lib/finance/days";
import type { Refusal } from "@/lib/refusal";
import { RANGES } from "@/lib/series/ranges";
import { href, type Parameters, pickParameters, SCOPE } from "@/lib/text/typed";

const VIEWS = [
  { label: "Nominal, real and breakeven", series: "us-par-10y,us-real-10y,us-breakeven-10y", range: "10y" },
  { label: "Yields against inflation", series: "us-par-10y,us-par-3m,us-cpi-yoy", range: "all", from: "1962-01-01" },
  {
    label: "Spreads and recessions",
    series: "us-spread-2y-10y,us-spread-3m-10y,us-recession-probability",
    range: "all",
  },
  { label: "Real rates, after inflation", series: "us-long-10y,us-long-inflation,us-expost-10y", range: "all" },
  { label: "The long run since 1871", series: "us-long-10y,us-long-inflation", range: "all" },
];

const FREQUENCIES = [
  { value: "daily", label: "As published" },
  { value: "monthly", label: "Monthly" },
  { value: "annual", label: "Yearly" },
];

export function ReadyViews({ state, ids }: { state: Parameters; ids: readonly string[] }): ReactNode {
  // A span that the reader has closed at both ends outlasts a change of series.
  const span = state.from && state.to ? pickParameters(state, ["from", "to"]) : {};
  const links = VIEWS.map(({ label, ...view }) => ({
    label,
    href: href("/history", { ...pickParameters(state, [...SCOPE, "frequency"]), ...view, ...span }),
    current: view.series === ids.join(),
  }));
  return <Chips label="Ready views" links={links} />;
}

export function RangeChoice({ state }: { state: Parameters }): ReactNode {
  const links = RANGES.map((range) => ({
    label: range === "all" ? "All" : range,
    href: href("/history", { ...state, range, from: undefined, to: undefined }),
    current: !state.from && !state.to && range === (state.range ?? "10y"),
  }));
  return (
    <div className="note flex items-center gap-2">
      Last <Segments label="Range" links={links} />
    </div>
  );
}

export function RangeFields({ span, problem }: { span?: readonly [Day, Day]; problem?: Refusal }): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-3 max-sm:w-full sm:grid-cols-3 print:hidden">
      <UrlField name="from" control="date" label="From" initial={span?.[0]} error={errorFor("from", problem)} />
      <UrlField name="to" control="date" label="To" initial={span?.[1]} error={errorFor("to", problem)} />
      <UrlField
        name="frequency"
        control="choice"
        label="Frequency"
        initial="daily"
        choices={FREQUENCIES}
        error={errorFor("frequency", problem)}
      />
    </div>
  );
}
