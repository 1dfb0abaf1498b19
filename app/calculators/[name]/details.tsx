import type { ReactNode } from "react";
import { Chart } from "@/app/_components/chart/chart";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { Workings } from "@/app/_components/workings";
import type { Evaluation } from "@/lib/calculators/evaluate";

export function Details({ evaluation: { calculation, charts } }: { evaluation: Evaluation }): ReactNode {
  if (!calculation) return null;
  return (
    <div className="flex min-w-0 flex-col gap-5">
      {charts.map((spec, index) => (
        <div key={index} className="card">
          <Chart spec={spec} height="h-60" />
        </div>
      ))}
      {calculation.tables.map(({ title, columns, rows }) => (
        <Section key={title} title={title}>
          <DataTable label={title} columns={columns} rows={rows} className="max-h-[30rem] print:max-h-none" />
        </Section>
      ))}
      <Section title="Workings">
        <Workings steps={calculation.workings} />
      </Section>
    </div>
  );
}
