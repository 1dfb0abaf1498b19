import { RATING_TABLE } from "@/lib/catalog/ratings";
import { PERCENT_A_YEAR } from "@/lib/charts/line-charts";
import { waterfall, type WaterfallStep } from "@/lib/charts/waterfall";
import type { Percent } from "@/lib/finance/units";
import { formatExact, formatNumber, formatOperand, formatPercent } from "@/lib/text/format";
import type { Presentation, PresentContext } from "../calculator";
import { column } from "../table";
import { type CapitalFigures, type CapitalInputs, compute } from "./compute";

export const BETA_STEP = 0.2;
export const BETA_STEPS = [-2, -1, 0, 1, 2];
export const RATE_SHIFTS = [-1, -0.5, 0, 0.5, 1];

export function present(
  firm: CapitalInputs & CapitalFigures,
  { money, inputs, currency }: PresentContext,
): Presentation {
  const [{ costOfEquity, wacc, eva }, { riskFree, beta, spreadTakenOff }] = [firm.results, firm];
  const waccAt = (shift: Percent, risk: number): Percent =>
    compute({ ...firm, riskFree: riskFree + shift, costOfDebt: firm.costOfDebt + shift, beta: risk }).results.wacc;
  const show = formatOperand;
  const [equity, weight, tax] = [costOfEquity, firm.debtWeight, firm.taxRate].map(show);
  const profit = `this profit ${eva >= 0 ? "covers" : "falls short of"} the cost of its capital by ${money(Math.abs(eva))}`;
  const betas = BETA_STEPS.map((steps) => beta + steps * BETA_STEP);
  const fromYield: WaterfallStep[] = [
    { name: "Yield", tone: "nominal", value: riskFree + spreadTakenOff, isTotal: true },
    { name: "Default", tone: "slate", value: -spreadTakenOff },
  ];
  return {
    verdict: `A project must earn more than ${formatPercent(wacc)} to add value${inputs.operatingProfit?.origin === "user" ? `, and ${profit}` : ""}.`,
    notes: [
      inputs.basis?.value === "damodaran" &&
        `Damodaran's edition is that of ${RATING_TABLE.date}, and he renews it each January and July. The country premium is borne in full, whatever the beta.`,
      spreadTakenOff !== 0 &&
        currency === "EUR" &&
        "Many take Germany's yield as the one risk-free rate for all in the euro. For that, type it.",
    ],
    charts: [
      waterfall(`From the ${spreadTakenOff ? "government's yield" : "risk-free rate"} to the WACC`, PERCENT_A_YEAR, [
        ...(spreadTakenOff ? fromYield : []),
        { name: "Risk-free", tone: "nominal", value: riskFree, isTotal: true },
        { name: "Equity risk", tone: "slate", value: beta * firm.equityPremium },
        { name: "Country", tone: "slate", value: firm.countryPremium },
        { name: "Cost of equity", tone: "plum", value: costOfEquity, isTotal: true },
        { name: "Debt's share", tone: "slate", value: wacc - costOfEquity },
        { name: "WACC", tone: "plum", value: wacc, isTotal: true },
      ]),
    ],
    workings: {
      "Risk-free rate: the 10-year yield less the default spread":
        spreadTakenOff !== 0 && `${show(riskFree + spreadTakenOff)} − ${show(spreadTakenOff)} = ${show(riskFree)}`,
      "Cost of equity": `${show(riskFree)} + ${formatExact(beta)} × ${show(firm.equityPremium)} + ${show(firm.countryPremium)} = ${equity}`,
      WACC: `(1 − ${weight}) × ${equity} + ${weight} × ${show(firm.costOfDebt)} × (1 − ${tax}) = ${show(wacc)}`,
      "Economic value added": `${formatExact(firm.operatingProfit)} × (1 − ${tax}) − ${formatExact(firm.capital)} × ${show(wacc)} = ${formatNumber(eva)}`,
    },
    tables: [
      {
        title: "WACC as the risk-free rate moves, and the cost of debt with it",
        columns: ["Risk-free rate", ...betas.map((risk) => `Beta ${formatExact(risk, 2)}`)].map((label) =>
          column("percent", label, 2, "unit"),
        ),
        rows: RATE_SHIFTS.map((shift) => [riskFree + shift, ...betas.map((risk) => waccAt(shift, risk))]),
      },
    ],
  };
}
