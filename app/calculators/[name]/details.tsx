import { type ReactNode, useMemo } from "react";
import { ChartView } from "@/app/_components/chart/chart-view";
import { DataTable } from "@/app/_components/data-table";
import { downloadCsv, fileNameOf } from "@/app/_components/download";
import { Fold } from "@/app/_components/fold";
import { Workings } from "@/app/_components/workings";
import type { Calculator } from "@/lib/calculators/calculator";
import type { Evaluation } from "@/lib/calculators/evaluate";
import { formatCell, plainCell, type ResultTable, writeCells } from "@/lib/calculators/table";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { toCsv } from "@/lib/text/csv";
import { formatCount, writeDates } from "@/lib/text/format";
import { Figures } from "./results";
import type { CalculatorState } from "./use-calculator";

function TableView({ table, currency }: { table: ResultTable; currency: string }): ReactNode {
  const [{ title, total }, columns] = [table, table.columns.map(({ label }) => label)];
  const save = (): void =>
    downloadCsv(toCsv([columns, ...writeCells(table, currency, plainCell).all]), fileNameOf(title, "csv"));
  return (
    <>
      <DataTable
        label={title}
        columns={columns.map(writeDates)}
        rows={writeCells(table, currency, formatCell).all.map((row) => row.map(writeDates))}
        words={table.lead ? [0] : []}
        hasTotal={total !== undefined}
        className="max-h-[26rem] print:max-h-none"
      />
      <button type="button" className="action justify-self-end print:hidden" onClick={save}>
        Download CSV
      </button>
    </>
  );
}

/** A saved picture has no form beside it, so it says where the inputs came from, and what was assumed. */
function chartsOf({ fields }: Calculator, { charts, calculation }: Evaluation): ChartSpec[] {
  const { inputs = {}, curveDate, verdict = "" } = calculation ?? {};
  const sources = Object.entries(inputs).flatMap(([name, { origin, source }]) =>
    origin === "market" && source ? `${fields[name]?.view.label}, from ${source}.` : [],
  );
  const picture = { date: curveDate && `the curve of ${curveDate}`, notes: [verdict, ...sources] };
  return charts.map((chart) => ({ ...chart, picture }));
}

/** The main chart or tables, the other results, and the rest folded. */
export function Details({ state: { calculator, evaluation } }: { state: CalculatorState }): ReactNode {
  const { calculation } = evaluation;
  const charts = useMemo(() => chartsOf(calculator, evaluation), [calculator, evaluation]);
  const { tables = [], currency = "" } = calculation ?? {};
  const mainTables = tables.filter(({ lead }, at) => lead ?? (at === 0 && charts.length === 0));
  const main = mainTables.length === 0 ? charts[0] : undefined;
  return (
    <section
      aria-label="Details"
      className="card pb-1 max-lg:mt-4 lg:col-start-2 lg:rounded-t-none lg:border-t-0 lg:pt-0 sm:pb-1"
    >
      <div className="pb-2">
        {main && <ChartView spec={main} height="h-56" />}
        {mainTables.map((table, index) => (
          <div key={index} className="grid grid-cols-1 pt-1">
            <h2 className="mb-1 text-sm font-medium tracking-normal">{writeDates(table.title)}</h2>
            <TableView table={table} currency={currency} />
          </div>
        ))}
      </div>
      <Figures calculator={calculator} calculation={calculation} lead={false} />
      {charts.slice(main ? 1 : 0).map((spec, index) => (
        <Fold key={index} title={writeDates(spec.title)} summary="Chart" isLazy>
          <ChartView spec={spec} hidesTitle height="h-56" />
        </Fold>
      ))}
      {tables
        .filter((table) => !mainTables.includes(table))
        .map((table) => (
          <Fold
            key={table.title}
            title={writeDates(table.title)}
            summary={formatCount(table.rows.length, "row")}
            isLazy
          >
            <TableView table={table} currency={currency} />
          </Fold>
        ))}
      {calculation && (
        <Fold title="Workings" summary={formatCount(calculation.workings.length, "step")} isLazy>
          <Workings steps={calculation.workings} />
        </Fold>
      )}
      <Fold title="About" summary={calculator.question}>
        <p className="text-sm">
          {calculator.summary} <a href="/guide">More in the guide.</a>
        </p>
      </Fold>
    </section>
  );
}
