import { groupBy, itemAt } from "@/lib/core/arrays";
import type { OnProgress } from "@/lib/files/list/answered";
import { cellConverters } from "@/lib/files/list/typed-cells";
import type { SheetCell, SheetPlan } from "@/lib/files/workbook/sheet-plan";
import { roundTo } from "@/lib/finance/units";
import { latestDay } from "@/lib/runtime/clock";
import type { Snapshot } from "@/lib/store/reader";
import { decimalsOf } from "@/lib/text/currency-signs";
import { type ResultTable, writeCells } from "../table";
import { sheetCell } from "../workbook/record";
import { answerCalculatorList, type CalculatedList } from "./answer";
import { CalculatorEvidence } from "./evidence";
import type { CalculatorReading } from "./reading";
import { isEnd } from "./rows";
import { rulesOf } from "./rules";
import { type ListTotals, TOTALS } from "./totals";

/** Tables one under another, each beneath its title. */
function stacked(
  name: string,
  notes: readonly string[],
  tables: readonly { table: ResultTable; currency: string }[],
): SheetPlan {
  const [rows, headings]: [SheetCell[][], number[]] = [[], []];
  for (const { table, currency } of tables) {
    headings.push(rows.length, rows.length + 1);
    const cells = writeCells(table, currency, sheetCell).all;
    if (table.total) headings.push(rows.length + 1 + cells.length);
    rows.push(
      [`${currency}: ${table.title}`],
      table.columns.map(({ label }) => label),
      ...cells,
      [],
    );
  }
  return { name, rows: [...rows, ...notes.map((note) => [note])], headings };
}

/** One sheet has every currency's totals. Any other section has a sheet for each. */
function totalSheets({ byCurrency, notes }: ListTotals): SheetPlan[] {
  const tables = byCurrency.flatMap(({ currency, sections }) =>
    [...sections].flatMap(([section, some]) =>
      some.map((table) => ({ table, currency, sheet: section === TOTALS ? section : `${section} ${currency}` })),
    ),
  );
  return [...groupBy(tables, ({ sheet }) => sheet)].map(([name, some]) => stacked(name, notes, some));
}

/** An amount that is totalled stands in whole cents, so that its column sums to the total. */
function resultsSheet(
  reading: CalculatorReading,
  list: CalculatedList,
  currencies: readonly string[],
  today: string,
): SheetPlan {
  const { calculator, columnOf } = reading;
  const dated = [...columnOf].flatMap(([name, column]) => {
    const field = calculator.fields[name];
    return field?.view.control === "date" ? [[column, isEnd(field) ? "end" : "start"] as const] : [];
  });
  const [converters, { totals = [] }] = [cellConverters(reading, today, new Map(dated)), rulesOf(calculator)];
  const rows = list.rows.map((row, at) =>
    row.map((cell, place): SheetCell => {
      if (typeof cell === "string") return cell && (converters[place]?.(cell) ?? cell);
      const decimals = decimalsOf(currencies[at] ?? "");
      const isTotalled = typeof cell === "number" && totals.includes(itemAt(list.added, place - converters.length));
      return isTotalled ? { number: roundTo(cell, decimals), decimals } : cell;
    }),
  );
  return { name: "Results", rows: [list.columns, ...rows] };
}

/** The answered list, and its sheets: the user's columns with ours, the totals and the evidence. */
export function answerCalculatorAsSheets(
  store: Snapshot,
  reading: CalculatorReading,
  onProgress?: OnProgress,
): { list: CalculatedList; sheets: SheetPlan[] } {
  const [evidence, currencies] = [new CalculatorEvidence(reading), Array<string>(reading.body.length)];
  const list = answerCalculatorList(store, reading, {
    onProgress,
    onAnswer(at, row) {
      currencies[at] = row.form.currency();
      evidence.add(at, row);
    },
  });
  const results = resultsSheet(reading, list, currencies, latestDay(store.now));
  return { list, sheets: [results, ...totalSheets(list.totals), ...evidence.sheets(list, store.now)] };
}
