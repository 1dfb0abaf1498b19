import type { ReactNode } from "react";
import { Chips } from "@/app/_components/url/chips";
import { UrlField } from "@/app/_components/url/url-field";
import type { Refused } from "@/app/_server/fallback";
import type { Day } from "@/lib/finance/days";
import type { TextParameters } from "@/lib/parameters/text";
import { RANGES } from "@/lib/series/history/ranges";

const FREQUENCIES = [
  { value: "daily", label: "As published" },
  { value: "monthly", label: "Monthly" },
  { value: "annual", label: "Yearly" },
];

export function RangeChoice({ state }: { state: TextParameters }): ReactNode {
  const links = RANGES.map((range) => ({
    label: range === "all" ? "All" : range,
    changes: { range, from: null, to: null },
    current: !state.from && !state.to && range === (state.range ?? "10y"),
  }));
  return (
    <div className="note flex items-center gap-2">
      Last <Chips label="Range" links={links} isSegmented />
    </div>
  );
}

export function RangeFields({ span, problem }: { span?: readonly [Day, Day]; problem?: Refused }): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-3 max-sm:w-full sm:grid-cols-3 print:hidden">
      <UrlField name="from" control="date" label="From" initial={span?.[0]} problem={problem} />
      <UrlField name="to" control="date" label="To" initial={span?.[1]} problem={problem} />
      <UrlField
        name="frequency"
        control="choice"
        label="Frequency"
        initial="daily"
        choices={FREQUENCIES}
        problem={problem}
      />
    </div>
  );
}
