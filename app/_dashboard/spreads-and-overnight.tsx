import type { ReactNode } from "react";
import { Section } from "@/app/_components/section";
import { read } from "@/app/_server/store";
import { nyfed } from "@/lib/publishers/nyfed";
import { type Figure, latestFigure } from "@/lib/series/latest";
import { formatBasisPoints, formatPercent, NO_VALUE } from "@/lib/text/format";
import { Overdue } from "./overdue";
import { curveShape } from "./overview";

function SmallFigure({
  name,
  figure,
  format,
}: {
  name: string;
  figure: Figure | undefined;
  format: (value: number) => string;
}): ReactNode {
  return (
    <div>
      <dt className="text-sm">{name}</dt>
      <dd className="text-2xl font-semibold tracking-tight">{figure ? format(figure.value) : NO_VALUE}</dd>
      <dd className="note">
        {figure?.date ?? "Not synced yet"}
        {figure?.stale && <Overdue />}
      </dd>
    </div>
  );
}

const inBasisPoints = (points: number): string => formatBasisPoints(points * 100);

export function SpreadsAndOvernight(): ReactNode {
  const [twoYear, threeMonth, sofr, funds] = read((store) =>
    ["us-spread-2y-10y", "us-spread-3m-10y", "us-sofr", "us-effr"].map((id) => latestFigure(store, id)),
  );
  return (
    <Section title="Slope and overnight rates" className="grow">
      <dl className="grid grid-cols-2 gap-4 sm:grid-cols-4">
        <SmallFigure name="2y-10y spread" figure={twoYear} format={inBasisPoints} />
        <SmallFigure name="3m-10y spread" figure={threeMonth} format={inBasisPoints} />
        <SmallFigure name="SOFR" figure={sofr} format={formatPercent} />
        <SmallFigure name="Federal funds" figure={funds} format={formatPercent} />
      </dl>
      {twoYear && threeMonth && <p>{curveShape([twoYear.value, threeMonth.value])}</p>}
      <p className="note">
        A spread is the 10-year yield less the shorter one. SOFR is the cost of borrowing overnight against Treasuries,
        and the federal funds rate the cost between banks; both come from the {nyfed.name}. {nyfed.notice}
      </p>
    </Section>
  );
}
