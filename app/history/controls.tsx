import type { ReactNode } from "react";
import { Chips, StateLink } from "@/app/_components/url/chips";
import { UrlField } from "@/app/_components/url/url-field";
import type { Refused } from "@/app/_server/fallback";
import type { Day } from "@/lib/finance/days";
import type { TextParameters } from "@/lib/parameters/text";
import { RANGES } from "@/lib/series/history/ranges";
import { writeDates } from "@/lib/text/format";

const FREQUENCIES = [
  { value: "daily", label: "As published" },
  { value: "monthly", label: "Monthly" },
  { value: "annual", label: "Yearly" },
];

interface RangeControlsProps {
  state: TextParameters;
  span?: readonly [Day, Day];
  problem?: Refused;
}

/** All that sets the time axis, in one row along the top of the chart. */
export function RangeControls({ state, span, problem }: RangeControlsProps): ReactNode {
  const links = RANGES.map((range) => ({
    label: range === "all" ? "All" : range,
    changes: { range, from: null, to: null },
    current: !state.from && !state.to && range === (state.range ?? "10y"),
  }));
  const field = {
    hidesLabel: true,
    problem,
    className: "sm:w-36 [&_.control]:min-h-8 [&_.control]:border-edge/60 [&_.control]:py-1 sm:[&_.control]:text-sm",
  };
  return (
    <div className="flex flex-wrap items-start gap-2 print:hidden">
      <Chips label="Range" links={links} isSegmented className="max-sm:w-full" />
      <div className="grid grid-cols-[1fr_auto_1fr] gap-1.5 max-sm:w-full">
        <UrlField name="from" control="date" label="From" initial={span?.[0]} {...field} />
        <span aria-hidden className="pt-1 text-soft">
          –
        </span>
        <UrlField name="to" control="date" label="To" initial={span?.[1]} {...field} />
      </div>
      <UrlField name="frequency" control="choice" label="Frequency" initial="daily" choices={FREQUENCIES} {...field} />
      {state.date && (
        <StateLink changes={{ date: null }} className="chip gap-1.5">
          As known on {writeDates(state.date)} <span className="text-soft">×</span>
        </StateLink>
      )}
      <p className="note ml-auto self-center max-lg:hidden">Drag on the chart to zoom in</p>
    </div>
  );
}
