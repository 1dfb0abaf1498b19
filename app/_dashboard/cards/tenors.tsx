import type { CSSProperties, ReactNode } from "react";
import { Segments, StateLink } from "@/app/_components/url/chips";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { formatNumber, NO_VALUE } from "@/lib/text/format";
import type { TenorView } from "../tenor-view";

/** Where a value stands between a low and a high. */
function RangeBar({ range: [low, high], value }: { range: readonly [number, number]; value: number }): ReactNode {
  if (high <= low || value < low || value > high) return NO_VALUE;
  const label = `${formatNumber(low)} to ${formatNumber(high)}`;
  const style = { "--at": `${Math.round((100 * (value - low)) / (high - low))}%` } as CSSProperties;
  return <span role="img" aria-label={label} title={label} className="range" style={style} />;
}

export function TenorCard({ label, columns, rows, otherDay, kinds, overnight, term }: TenorView): ReactNode {
  const cells = rows.map(([tenor, value, changes, range]) => [
    <StateLink key="term" changes={{ term: tenor }} current={tenor === term}>
      {tenor}
    </StateLink>,
    formatNumber(value),
    ...changes,
    ...(range ? [<RangeBar key="range" range={range} value={value} />] : []),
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
