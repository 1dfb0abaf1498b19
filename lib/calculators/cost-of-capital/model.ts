import { fromPercent } from "@/lib/finance/units";
import { formatSigned } from "@/lib/text/format";
import { computed, constant, editable, type Model, step } from "../workbook/model";
import { BETA_STEP, BETA_STEPS, RATE_SHIFTS } from "./present";

export function model(): Model {
  const byBeta = BETA_STEPS.map((steps, at) => {
    const effect =
      steps === 0 ? "" : `${steps < 0 ? "-" : "+"}${Math.abs(steps) > 1 ? `${Math.abs(steps)}*` : ""}perBetaStep`;
    const label = steps === 0 ? "Your beta" : `Beta ${formatSigned(steps * BETA_STEP, 1)}`;
    return [`beta${at}`, computed("percent", label, `out_wacc+[shift]*perPoint${effect}`)] as const;
  });
  return {
    note: "The cost of debt is an input of its own, and does not follow the risk-free rate.",
    constants: { betaStep: constant("number", "A step of beta, in the sensitivity table", BETA_STEP) },
    steps: {
      equityWeight: step("percent", "Equity's share of capital", "1-in_debtWeight"),
      debtAfterTax: step("percent", "Cost of debt, after tax", "in_costOfDebt*(1-in_taxRate)"),
      profitAfterTax: step("money", "Operating profit, after tax", "in_operatingProfit*(1-in_taxRate)"),
      perPoint: step("number", "WACC's move as both rates move by 1", "1-in_debtWeight*in_taxRate"),
      perBetaStep: step("percent", "WACC's move for a step of beta", "equityWeight*betaStep*in_equityPremium"),
    },
    results: {
      riskFree: "in_riskFree",
      costOfEquity: "in_riskFree+in_beta*in_equityPremium+in_countryPremium",
      wacc: "equityWeight*out_costOfEquity+in_debtWeight*debtAfterTax",
      eva: "profitAfterTax-in_capital*out_wacc",
    },
    tables: {
      sensitivity: {
        sheet: "Model sensitivity",
        note: "The WACC as the risk-free rate moves, and the cost of debt with it.",
        rows: RATE_SHIFTS.length,
        columns: {
          shift: editable("percent", "Move", RATE_SHIFTS.map(fromPercent)),
          riskFree: computed("percent", "Risk-free rate", "in_riskFree+[shift]"),
          ...Object.fromEntries(byBeta),
        },
      },
    },
  };
}
