import { itemAt } from "@/lib/core/arrays";
import { growingFlows } from "@/lib/finance/cash-flows";
import { fromPercent } from "@/lib/finance/units";
import { bisection } from "../workbook/bisection";
import {
  computed,
  constant,
  editable,
  given,
  type Inputs,
  lastOf,
  type Model,
  type ModelTable,
  step,
  totalled,
} from "../workbook/model";
import { POINT, type PresentValueFigures, type PresentValueInputs, TINY_SHIFT } from "./compute";

type Figures = PresentValueInputs & PresentValueFigures;

/** On a curve, the last flow is grown year by year to the curve's end, since each year has a rate of its own. */
function flowTable({ flows, last, terminal, base, flat, publisher }: Figures): ModelTable {
  const all = [...flows, ...(terminal && flat === undefined ? growingFlows(last, terminal.growth) : [])];
  const amounts = all.map(({ amount }, row) =>
    row < flows.length ? amount : { formula: "[amount-1]*(1+in_terminalGrowth)" },
  );
  const rateOf = (row: number): string | undefined =>
    flat !== undefined ? "in_rate+in_spread" : itemAt(all, row).years > 0 ? "[zero]+in_spread" : undefined;
  return {
    sheet: "Model flows",
    note: `Flows of one date are netted.${flat === undefined ? ` The annual zero rates are from ${publisher}.` : ""} Other dates need a new download.`,
    rows: all.length,
    columns: {
      years: given(
        "number",
        "Years",
        all.map(({ years }) => years),
      ),
      amount: editable("money", "Amount", amounts),
      zero:
        flat === undefined &&
        editable(
          "percent",
          "Zero rate",
          all.map(({ years }) => (years > 0 ? base(years) : undefined)),
        ),
      rate: computed("percent", "With the spread", rateOf),
      factor: computed("number", "Discount factor", "1/(1+[rate])^[years]"),
      worth: totalled(computed("money", "Worth today", "[amount]*[factor]")),
    },
  };
}

/** Gordon's formula after the last row. Growth must stay under the rate. */
function beyond(longRun: string, lastRate: string): string {
  return `IF(${longRun}>in_terminalGrowth,nextAmount/(${longRun}-in_terminalGrowth)/(1+${lastRate})^lastYears,NA())`;
}

function longRunRate({ flat }: Figures, shift = ""): string {
  return flat === undefined
    ? `(1+lastRate${shift})^lastYears/(1+rateBefore${shift})^(lastYears-1)-1`
    : `lastRate${shift}`;
}

/** The columns that lead to `[value]`, with every rate moved by a column's figure, or replaced by it. */
function valuation(figures: Figures, by: string, isFlat: boolean): ModelTable["columns"] {
  const listed = `SUMPRODUCT(flows_amount/(1+${isFlat ? by : `flows_rate+${by}`})^flows_years)`;
  if (!figures.terminal) return { value: computed("money", "Value", listed) };
  return {
    listed: computed("money", "The listed flows", listed),
    longRun: !isFlat && computed("percent", "Long-run rate", longRunRate(figures, `+${by}`)),
    beyond: computed("money", "Those after", isFlat ? beyond(by, by) : beyond("[longRun]", `lastRate+${by}`)),
    value: computed("money", "Value", "[listed]+[beyond]"),
  };
}

function shiftTable(figures: Figures): ModelTable {
  const shifts = {
    valueUp: "onePoint",
    valueJustUp: "smallShift",
    valueJustDown: "-smallShift",
    ...(figures.results.down100 !== undefined && { valueDown: "-onePoint" }),
  };
  const { value, ...columns } = valuation(figures, "[shift]", false);
  return {
    sheet: "Model shifts",
    note: "The value when every rate moves. The two small moves give the duration.",
    rows: Object.keys(shifts).length,
    columns: {
      shift: computed("percent", "Move", (row) => Object.values(shifts)[row]),
      ...columns,
      value: value ? { ...value, names: Object.keys(shifts) } : false,
    },
  };
}

function searches(figures: Figures): Record<"irr" | "flatRate" | "impliedSpread", ReturnType<typeof bisection>> {
  const { terminal } = figures;
  const aboveGrowth = "in_terminalGrowth+margin";
  const atFlatRate = valuation(figures, "[guess]", true);
  return {
    irr: bisection({
      name: "irr",
      sheet: "Model IRR",
      sought: "the IRR",
      low: terminal ? aboveGrowth : "lowestRate",
      high: "highestRate",
      columns: atFlatRate,
      gap: "[value]-in_price",
    }),
    flatRate: bisection({
      name: "flat",
      sheet: "Model flat rate",
      sought: "the equivalent flat rate",
      low: terminal ? `MAX(MIN(flows_rate)-leeway,${aboveGrowth})` : "MIN(flows_rate)-leeway",
      high: terminal ? "MAX(flows_rate,longRunRate)+leeway" : "MAX(flows_rate)+leeway",
      columns: atFlatRate,
      gap: "[value]-out_presentValue",
    }),
    impliedSpread: bisection({
      name: "spread",
      sheet: "Model spread",
      sought: "the move in every rate that gives the price",
      low: terminal ? "in_terminalGrowth-longRunRate+smallShift" : "lowestRate-MIN(flows_rate)",
      high: "highestRate",
      columns: valuation(figures, "[guess]", false),
      gap: "[value]-in_price",
    }),
  };
}

export function model(figures: Figures, inputs: Inputs): Model {
  const { results, terminal, flat, last } = figures;
  const [{ irr, flatRate, impliedSpread }, found] = [searches(figures), fromPercent(results.irr ?? 0)];
  return {
    note: [
      `The amounts${inputs.flows?.origin === "assumption" ? ", which are an example," : ""} can be changed on the sheet Model flows.`,
      results.irr === undefined
        ? "A price or a terminal growth that is not listed needs a new download."
        : "Where they change sign twice, there may be another IRR.",
    ].join(" "),
    constants: {
      lastWritten: constant("number", "Years to the last flow that you gave", last.years),
      onePoint: constant("percent", "100 basis points", POINT),
      smallShift: constant("percent", "A small move in rates", TINY_SHIFT),
      lowestRate: constant("percent", "Lowest rate tried", Math.min(-0.99, (found - 1) / 2)),
      highestRate: constant("percent", "Highest rate tried", Math.max(10, 2 * found)),
      leeway: constant("percent", "How far beyond the curve a flat rate is sought", 0.02),
      margin: constant("number", "How near to the growth a rate is sought", 1e-9),
    },
    steps: {
      lastYears: step("number", "Years to the last row", "MAX(flows_years)"),
      lastRate: step("percent", "Its rate", lastOf("flows_rate")),
      rateBefore: step("percent", "The rate of the year before", "INDEX(flows_rate,ROWS(flows_rate)-1)"),
      longRunRate: step("percent", "Long-run rate", longRunRate(figures)),
      nextAmount: step("money", "The flow of the year after", `${lastOf("flows_amount")}*(1+in_terminalGrowth)`),
      worthBeyond: step("money", "Worth today of all flows after the last row", beyond("longRunRate", "lastRate")),
    },
    results: {
      presentValue: terminal ? "SUM(flows_worth)+worthBeyond" : "SUM(flows_worth)",
      irr: irr.root,
      netPresentValue: "out_presentValue-in_price",
      impliedSpread: `in_spread+${impliedSpread.root}`,
      flatRate: flat === undefined ? flatRate.root : "in_rate+in_spread",
      duration: "(valueJustDown-valueJustUp)/(2*smallShift*out_presentValue)",
      up100: "valueUp-out_presentValue",
      down100: "valueDown-out_presentValue",
      terminalValue:
        flat === undefined ? "SUMPRODUCT((flows_years>lastWritten)*flows_worth)+worthBeyond" : "worthBeyond",
      terminalShare: "out_terminalValue/out_presentValue",
    },
    tables: {
      flows: flowTable(figures),
      shifts: shiftTable(figures),
      irr: results.irr !== undefined && irr.table,
      flat: results.flatRate !== undefined && flat === undefined && flatRate.table,
      spread: results.impliedSpread !== undefined && impliedSpread.table,
    },
  };
}
