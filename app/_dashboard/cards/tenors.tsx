import type { CSSProperties, ReactNode } from "react";
import { Segments, StateLink } from "@/app/_components/chips";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { formatNumber, NO_VALUE } from "@/lib/text/format";
import { href } from "@/lib/text/typed";
import type { TenorView } from "../tenor-view";

/** Where a value stands between a low and a high. */
function RangeBar({ low, high, value }: { low: number; high: number; value: number }): ReactNode {
  const label = `${formatNumber(low)} to ${formatNumber(high)}`;
  const style = { "--at": `${Math.round((100 * (value - low)) / (high - low))}%` } as CSSProperties;
  return <span role="img" aria-label={label} title={label} className="range" style={style} />;
}

export function TenorCard({ label, columns, rows, otherDay, kinds, overnight, state, term }: TenorView): ReactNode {
  const cells = rows.map(([tenor, value, changes, low, high]) => [
    <StateLink key="term" href={href("/", { ...state, term: tenor })} current={tenor === term}>
      {tenor}
    </StateLink>,
    formatNumber(value),
    ...changes,
    high > low && value >= low && value <= high ? (
      <RangeBar key="range" low={low} high={high} value={value} />
    ) : (
      NO_VALUE
    ),
  ]);
  return (
    <Section
      title="Every term"
      detail={otherDay}
      aside={kinds.length > 1 && <Segments label="Kind of yield" links={kinds} />}
    >
      <DataTable label={label} columns={columns} rows={cells} className="tenors max-h-[27rem]" />
      {overnight && (
        <p className="note mt-auto">
          {overnight} <a href="/status#notices">Terms of use</a>
        </p>
      )}
    </Section>
  );
}
