import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Fold } from "@/app/_components/fold";
import { type AddedColumn, AnsweredRows, whichAreShown } from "@/app/_components/list/answered-rows";
import { columnIndex } from "@/app/_components/list/column-index";
import { AnswersSection, type DownloadsProps } from "@/app/_components/list/downloads";
import type { Calculator } from "@/lib/calculators/calculator";
import type { CalculatorList } from "@/lib/calculators/list/reply";
import { groupBy } from "@/lib/core/arrays";
import { decimalsOf } from "@/lib/text/currency-signs";
import { capitalised, formatCount, formatNumber, writeDates } from "@/lib/text/format";

type Table = CalculatorList["tables"][number];

function SummaryTable({ table, prefix = "" }: { table: Table; prefix?: string }): ReactNode {
  const { title, currency, columns, columnTypes, rows, total } = table;
  const words = columnTypes.flatMap((type, at) => (type === "text" ? at : []));
  return (
    <div className={`min-w-0 break-inside-avoid ${words.length > 1 ? "lg:col-span-2" : ""}`}>
      <h3 className="mb-1 text-sm font-semibold">{prefix + writeDates(title)}</h3>
      <DataTable
        label={`${currency}: ${writeDates(title)}`}
        columns={columns}
        rows={(total ? [...rows, total] : rows).map((row) => row.map(writeDates))}
        words={words}
        hasTotal={total !== undefined}
      />
    </div>
  );
}

/** Each currency's totals, and beneath them whatever else sums its rows up. */
function Totals({ list: { tables, notes } }: { list: CalculatorList }): ReactNode {
  const byCurrency = [...groupBy(tables, ({ currency }) => currency)];
  const details = byCurrency.filter(([, { length }]) => length > 1);
  const grid = "grid grid-cols-1 gap-x-10 gap-y-5 lg:grid-cols-2";
  return (
    <>
      <div className={`${grid} empty:hidden`}>
        {byCurrency.map(
          ([currency, [totals]]) => totals && <SummaryTable key={currency} table={totals} prefix={`${currency}: `} />,
        )}
      </div>
      {notes.length > 0 && <p className="note">{writeDates(notes.join(" "))}</p>}
      <div className="border-b border-rule empty:hidden">
        {details.map(([currency, [, ...rest]]) => (
          <Fold
            key={currency}
            title={`${rest[0]?.section}, ${currency}`}
            summary={formatCount(rest.length, "table")}
            startsOpen={details.length === 1}
            isLazy
          >
            <div className={grid}>
              {rest.map((table) => (
                <SummaryTable key={table.title} table={table} />
              ))}
            </div>
          </Fold>
        ))}
      </div>
    </>
  );
}

interface ResultsProps extends DownloadsProps<CalculatorList> {
  views: Calculator["results"];
  /** Where the list has these results, they come before the calculator's main ones. */
  leading: readonly string[];
  /** How many of the columns are the user's. */
  ownColumns: number;
}

export function Results({ views, leading, ownColumns, ...downloads }: ResultsProps): ReactNode {
  const { list } = downloads;
  const { rows, failed, passed } = list;
  const ofAmounts = Math.max(0, ...Object.keys(list.totals).map(decimalsOf));
  const added = list.columns.slice(ownColumns, -2).map((heading): AddedColumn => {
    const name = heading.replace(/^riskfree_/, "");
    const view = views[name];
    return view
      ? {
          name,
          label: view.label + (view.suffix ? `, ${view.suffix.trim()}` : ""),
          decimals: view.decimals ?? (view.money ? ofAmounts : 2),
        }
      : { name, label: capitalised(name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)) };
  });
  const main = added.filter(({ name }) => leading.includes(name));
  const [warning, asked] = [columnIndex(list, "warning"), rows.length - passed];
  const noted = rows.filter((row) => row[warning]).length - passed;
  const outcome = `${formatNumber(asked - failed, 0)} of ${formatCount(asked, "row")} answered.${noted > 0 ? ` ${formatNumber(noted, 0)} with a note.` : ""}`;
  return (
    <AnswersSection
      {...downloads}
      title="3. The results"
      outcome={outcome + whichAreShown(list)}
      cautions={failed > 0 ? [`${formatCount(failed, "row")} got no result. Each says why.`] : []}
    >
      <Totals list={list} />
      <h3 className="text-sm font-semibold">Row by row</h3>
      <AnsweredRows
        list={list}
        main={main.length > 0 ? main : added.filter(({ name }) => views[name]?.lead)}
        next={added}
        dates={added.map(({ name }) => name)}
      />
    </AnswersSection>
  );
}
