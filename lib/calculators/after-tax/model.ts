import { itemAt } from "@/lib/core/arrays";
import { fromPercent } from "@/lib/finance/units";
import { computed, constant, given, type Inputs, type Model, step } from "../workbook/model";
import type { AfterTaxFigures, AfterTaxInputs } from "./compute";
import { NAMES } from "./present";
import { NET_INVESTMENT_INCOME_TAX } from "./resolve";

export function model({ investments, isInState }: AfterTaxInputs & AfterTaxFigures, inputs: Inputs): Model {
  const annual = (quoted: string): string => `(1+${quoted}/couponsAYear)^couponsAYear-1`;
  const [before, tax] = [
    { treasury: annual("in_treasuryYield"), cd: "in_cdYield", muni: annual("in_muniYield"), iBond: "in_iBondYield" },
    { treasury: "federalRate", cd: "bothTaxes", muni: isInState ? undefined : "in_stateTax", iBond: "federalRate" },
  ];
  const ids = investments.map(({ id }) => id);
  const byRow = (formulas: typeof tax) => (row: number) => formulas[itemAt(ids, row)];
  const names = (suffix: string): Record<number, string> =>
    Object.fromEntries(ids.map((id, row) => [row, id + suffix]));
  return {
    constants: {
      couponsAYear: constant("count", "A bond's coupons a year", 2),
      investmentIncomeTax: constant("percent", "Net investment income tax", fromPercent(NET_INVESTMENT_INCOME_TAX)),
    },
    steps: {
      federalRate: step(
        "percent",
        "Federal tax, in all",
        inputs.niit?.value === "yes" ? "in_federalTax+investmentIncomeTax" : "in_federalTax",
      ),
      bothTaxes: step("percent", "Federal and state tax", "federalRate+in_stateTax"),
    },
    results: {
      breakEvenApy: "out_treasuryAfterTax/(1-bothTaxes)",
      taxEquivalentYield: "in_treasuryYield*(1-federalRate)/(1-bothTaxes)",
      ...Object.fromEntries(ids.map((id) => [`${id}AfterTax`, `${id}Kept`])),
    },
    tables: {
      choices: {
        sheet: "Model choices",
        note: "All compounded annually. The I bond's limits of term and amount are not checked here.",
        rows: ids.length,
        columns: {
          name: given(
            "text",
            "Choice",
            ids.map((id) => NAMES[id]),
          ),
          before: computed("percent", "Before tax", byRow(before)),
          tax: computed("percent", "Tax", byRow(tax)),
          after: { ...computed("percent", "After tax", "[before]*(1-[tax])"), names: names("Kept") },
          income: computed("money", "A year", "in_amount*[after]"),
        },
      },
    },
  };
}
