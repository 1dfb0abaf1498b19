import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { read } from "@/app/_server/store";
import { changeAt } from "@/lib/rates/curve";
import { capitalised, formatNumber, formatSigned, orDash } from "@/lib/text/format";
import { curveWithPast, HORIZONS } from "./overview";

function Tenors({ kind, name }: { kind: "par" | "real"; name: string }): ReactNode {
  const curves = read((store) => curveWithPast(store, kind));
  if (!curves) return null;
  const { now, past } = curves;
  const rows = now.points.map(({ tenor, value }) => [
    tenor,
    formatNumber(value),
    ...HORIZONS.map((horizon) => orDash(changeAt(tenor, past[horizon], now), formatSigned)),
  ]);
  return (
    <DataTable
      label={`${name} yields on ${now.date}`}
      columns={[
        <span key="name" className="whitespace-nowrap">
          {name}
          <br />
          {now.date}
        </span>,
        "Yield, %",
        ...HORIZONS.map(capitalised),
      ]}
      rows={rows}
    />
  );
}

export function TenorTable(): ReactNode {
  return (
    <Section
      title="Every tenor"
      aside={
        <a href="/api/v1/curve?format=csv" className="action">
          CSV
        </a>
      }
    >
      <Tenors kind="par" name="Nominal" />
      <Tenors kind="real" name="TIPS" />
      <p className="note">
        Changes are in basis points, hundredths of a percent. A dash means that the store has no figure for the earlier
        day.
      </p>
    </Section>
  );
}
