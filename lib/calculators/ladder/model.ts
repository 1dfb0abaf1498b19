import { itemAt } from "@/lib/core/arrays";
import { PERIODS_PER_YEAR } from "@/lib/finance/compounding";
import { fromPercent } from "@/lib/finance/units";
import {
  computed,
  constant,
  editable,
  given,
  lastOf,
  type Model,
  type ModelTable,
  step,
  totalled,
} from "../workbook/model";
import { AS_PRICED, type LadderInputs, SHIFTS } from "./compute";

const MOVES = Object.keys(SHIFTS);

function growth(rate: string, years: string): string {
  return `(1+${rate}/timesAYear)^(timesAYear*${years})`;
}

function rungTable({ rungs, credit }: LadderInputs): ModelTable {
  const ifLeft = (formula: string) => (row: number) => (row < rungs.length - 1 ? formula : undefined);
  const reinvested = MOVES.map((name, at) => {
    const formula = `[proceeds]*${growth(`([laterRate]+move${at}Size)`, "[yearsLeft]")}`;
    return [`end${at}`, totalled(computed("money", `Ends with, if rates ${name}`, formula))] as const;
  });
  return {
    sheet: "Model rungs",
    note: `Rates from ${credit}. Each sum grows at its zero rate, which keeps its downloaded distance from the yield: near enough for small changes.`,
    rows: rungs.length,
    columns: {
      rung: given(
        "count",
        "Rung",
        rungs.map((_, at) => at + 1),
      ),
      years: given(
        "number",
        "Years",
        rungs.map(({ years }) => years),
      ),
      maturity: given(
        "date",
        "Matures",
        rungs.map(({ maturity }) => ({ day: maturity })),
      ),
      amount: totalled(computed("money", "Amount", "in_amount/ROWS(rungs_rung)")),
      yield: editable(
        "percent",
        "Yield",
        rungs.map(({ par }) => fromPercent(par)),
      ),
      income: totalled(computed("money", "Income a year", "[amount]*[yield]")),
      gap: given(
        "percent",
        "Zero rate over it",
        rungs.map(({ zero, par }) => fromPercent(zero - par)),
      ),
      zero: computed("percent", "Zero rate", "[yield]+[gap]"),
      growth: { ...computed("number", "Growth of 1", growth("[zero]", "[years]")), names: { 0: "firstGrowth" } },
      proceeds: computed("money", "At maturity", "[amount]*[growth]"),
      yearsLeft: computed("number", "Years then left", "MAX(rungs_years)-[years]"),
      laterRate: computed("percent", "Today's rate for those", ifLeft("INDEX(rungs_zero,ROWS(rungs_zero)-[rung])")),
      asPriced: totalled(computed("money", `Ends with, if rates ${AS_PRICED}`, "[proceeds]*lastGrowth/[growth]")),
      ...Object.fromEntries(reinvested),
    },
  };
}

function scenarioTable(): ModelTable {
  const names = [AS_PRICED, ...MOVES];
  return {
    sheet: "Model scenarios",
    note: "What each choice ends with. A move is of today's whole curve, and comes before the first rung matures.",
    rows: names.length,
    columns: {
      name: given("text", "If rates", names),
      move: {
        ...editable("percent", "Move", [undefined, ...Object.values(SHIFTS).map(fromPercent)]),
        names: Object.fromEntries(MOVES.map((_, at) => [at + 1, `move${at}Size`])),
      },
      rate: computed("percent", "Rolled at", (row) => (row === 0 ? "out_rollBreakeven" : "INDEX(rungs_zero,1)+[move]")),
      lock: computed("money", "Lock", "in_amount*lastGrowth"),
      ladder: computed(
        "money",
        "Ladder",
        (row) => `SUM(rungs_${itemAt(["asPriced", ...MOVES.map((_, at) => `end${at}`)], row)})`,
      ),
      roll: computed("money", "Roll", `in_amount*firstGrowth*${growth("[rate]", "yearsRolled")}`),
    },
  };
}

export function model(ladder: LadderInputs): Model {
  return {
    note: "The rungs' yields can be changed on the sheet Model rungs.",
    constants: {
      timesAYear: constant("count", "Times a year that the rates compound", PERIODS_PER_YEAR[ladder.compounding]),
    },
    steps: {
      lastGrowth: step("number", "Growth of 1, locked to the last maturity", lastOf("rungs_growth")),
      yearsRolled: step("number", "Years from the first maturity to the last", "MAX(rungs_years)-MIN(rungs_years)"),
    },
    results: {
      yield: "AVERAGE(rungs_yield)",
      income: "SUM(rungs_income)",
      averageMaturity: "AVERAGE(rungs_years)",
      rollBreakeven: "timesAYear*((lastGrowth/firstGrowth)^(1/(timesAYear*yearsRolled))-1)",
    },
    tables: { rungs: rungTable(ladder), scenarios: scenarioTable() },
  };
}
