import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { roundTo } from "@/lib/finance/units";
import { href } from "@/lib/parameters/text";
import { changeAt, type Curve } from "@/lib/rates/curve";
import { formatNumber, formatSigned, orDash } from "@/lib/text/format";
import { type CurveComparison, dateOf, valueAt } from "./comparison";

export function CurveTable({
  comparison: { curve, real, others, pins, tenors },
}: {
  comparison: CurveComparison;
}): ReactNode {
  const earlier = others.map((other) => other.curve);
  // As many decimals as the figures have, up to four.
  const values = [curve, ...earlier].flatMap(({ points }) => points.map(({ value }) => value));
  const decimals = [2, 3].find((count) => values.every((value) => roundTo(value, count) === value)) ?? 4;
  const shown = (tenor: string, of: Curve): string =>
    orDash(valueAt(tenor, of), (value) => formatNumber(value, decimals));
  const rows = tenors.map((tenor) => [
    tenor,
    <b key="value" className="font-semibold">
      {shown(tenor, curve)}
    </b>,
    ...(real
      ? [
          <span key="real" className="text-(--real)">
            {shown(tenor, real)}
          </span>,
        ]
      : []),
    ...earlier.flatMap((other) => [
      shown(tenor, other),
      orDash(changeAt(tenor, other, curve), (change) => formatSigned(change, decimals === 2 ? 0 : 1)),
    ]),
  ]);
  const { market, kind, compounding, method, date } = curve;
  const csv = href("/curve/csv", { market, kind, compounding, method, date, pin: pins.join() || undefined });
  return (
    <Section
      title="By tenor"
      detail="Percent, changes in bp"
      aside={
        <a className="action" href={csv}>
          CSV
        </a>
      }
    >
      <DataTable
        label="The curve by tenor"
        className="max-h-[46rem] print:max-h-none sm:[&_:is(th,td)]:px-1.5 max-sm:[&_:is(th,td)]:px-1 [&_:is(th,td)]:py-1"
        columns={[
          "Tenor",
          dateOf(curve),
          ...(real ? ["Real"] : []),
          ...earlier.flatMap((other) => [dateOf(other), "Change"]),
        ]}
        rows={rows}
      />
      {others.length > 0 && <p className="note">A change is {dateOf(curve)} less the day to its left.</p>}
    </Section>
  );
}
