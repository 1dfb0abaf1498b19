import type { SheetPlan } from "@/lib/files/workbook/sheet-plan";
import { model as afterTax } from "../after-tax/model";
import { model as bond } from "../bond/model";
import type { Calculator } from "../calculator";
import { model as costOfCapital } from "../cost-of-capital/model";
import type { Calculation } from "../evaluate";
import { model as ladder } from "../ladder/model";
import { model as lease } from "../lease/model";
import { model as overnight } from "../overnight/model";
import { model as presentValue } from "../present-value/model";
import { model as riskFree } from "../risk-free/model";
import { calculated, formulaOf, type Grid } from "./grid";
import type { Inputs, Model } from "./model";
import { modelGrid } from "./model-grid";
import { recordSheets } from "./record";
import { tableGrid } from "./table-grid";

/** Kept apart from the calculators' definitions, so that no page loads them. Each takes its own calculator's figures. */
export const MODELS: Readonly<Partial<Record<string, (figures: never, inputs: Inputs) => Model>>> = {
  "after-tax": afterTax,
  bond,
  "cost-of-capital": costOfCapital,
  ladder,
  lease,
  overnight,
  "present-value": presentValue,
  "risk-free": riskFree,
};

/** The names that the results and the tables read, directly or through a step. */
function namesUsed({ results, steps, derived }: Model, calculation: Calculation, tables: readonly Grid[]): Set<string> {
  const used = new Set<string>();
  function read(formula: string | false | undefined): void {
    for (const name of (formula || "").match(/\w+/g) ?? []) {
      if (used.has(name)) continue;
      used.add(name);
      read(name.startsWith("in_") ? derived?.[name.slice("in_".length)] : steps?.[name]?.formula);
    }
  }
  for (const name of Object.keys(calculation.results)) read(results[name]);
  for (const cell of tables.flatMap(({ rows }) => rows.flat())) read(formulaOf(cell));
  return used;
}

function modelSheets(calculator: Calculator, calculation: Calculation): SheetPlan[] {
  const model = MODELS[calculator.name]?.(calculation.figures as never, calculation.inputs);
  if (!model) return [];
  const tables = Object.entries(model.tables ?? {}).flatMap(([key, table]) =>
    table ? tableGrid(key, table, calculation.currency) : [],
  );
  const used = namesUsed(model, calculation, tables);
  const withUsedNames = (grid: Grid): Grid => ({
    ...grid,
    names: Object.fromEntries(Object.entries(grid.names).filter(([name]) => used.has(name))),
  });
  return calculated([modelGrid(calculator, calculation, model, used), ...tables.map(withUsedNames)]);
}

/** The record comes first, where programs read it. The workbook opens on the model. */
export function calculationSheets(calculator: Calculator, calculation: Calculation): SheetPlan[] {
  return [...recordSheets(calculator, calculation), ...modelSheets(calculator, calculation)];
}
