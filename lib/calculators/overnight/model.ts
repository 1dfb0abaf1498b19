import { MARKETS } from "@/lib/catalog/markets";
import { daysBetween } from "@/lib/finance/days";
import { fromPercent } from "@/lib/finance/units";
import { decimalsOf } from "@/lib/text/currency-signs";
import {
  computed,
  constant,
  editable,
  firstThen,
  given,
  type Inputs,
  lastOf,
  type Model,
  type ModelTable,
  step,
  totalled,
} from "../workbook/model";
import type { OvernightInputs } from "./compute";
import { statusOf } from "./present";

function dayTable(loan: OvernightInputs, isFlat: boolean): ModelTable {
  const { days, floor, averaging, outlook, credit } = loan;
  const earned = `[${floor === undefined ? "fixing" : "floored"}]*[days]/daysInYear`;
  const fixings = days.map(({ fixing, isProjected }) =>
    isProjected && isFlat ? { formula: "projectedFixing" } : fromPercent(fixing),
  );
  return {
    sheet: "Model days",
    note: `Fixings from ${credit}.${outlook?.basis ? ` The projected ones are from ${outlook.basis}.` : ""} The interest here is not rounded.`,
    rows: days.length,
    columns: {
      date: given(
        "date",
        loan.isShifted ? "Observed day" : "Day",
        days.map(({ date }) => ({ day: date })),
      ),
      days: totalled(
        given(
          "count",
          "Days",
          days.map((day) => day.days),
        ),
      ),
      fixedOn: given(
        "date",
        "Fixing of",
        days.map(({ fixedOn }) => ({ day: fixedOn })),
      ),
      fixing: editable("percent", "Fixing", fixings),
      floored: floor !== undefined && computed("percent", "After the floor", "MAX([fixing],in_floor)"),
      elapsed: computed("count", "Days so far", firstThen("[days]", "[elapsed-1]+[days]")),
      growth: computed(
        "factor",
        "Growth of 1",
        firstThen(`1+${earned}`, averaging === "compound" ? `[growth-1]*(1+${earned})` : `[growth-1]+${earned}`),
      ),
      rate: computed("percent", "Rate so far", "([growth]-1)*daysInYear/[elapsed]"),
      accrued: computed("money", "Interest so far", "in_principal*([rate]+in_margin)*[elapsed]/daysInYear*dayRatio"),
      interest: totalled(computed("money", "Interest", firstThen("[accrued]", "[accrued]-[accrued-1]"))),
      status:
        outlook !== undefined &&
        given(
          "text",
          "Status",
          days.map((_, at) => statusOf(loan, at)),
        ),
    },
  };
}

export function model(loan: OvernightInputs, inputs: Inputs): Model {
  const { start, end, until, days, benchmark, outlook } = loan;
  const rounded = (rate: string): string =>
    loan.decimals === undefined ? rate : `ROUND(${rate}/onePercent,in_decimals)*onePercent`;
  const projected = days.find(({ isProjected }) => isProjected)?.fixing ?? 0;
  const accrued = "ROUND(in_principal*(accruedRate+in_margin)*accruedDays/daysInYear,moneyDecimals)";
  return {
    note: "The fixings can be changed on the sheet Model days. A floor or a rounding that is not listed needs a new download.",
    constants: {
      projectedFixing: constant(
        "percent",
        "Fixing for the days to come",
        fromPercent(projected),
        `From ${outlook?.basis}`,
      ),
      daysInYear: constant("count", "Days in a year", benchmark.daysInYear),
      loanDays: constant("count", "Days that earn interest", daysBetween(start, outlook ? end : until)),
      accruedDays: constant("count", `Days accrued, up to ${until}`, daysBetween(start, until)),
      accruedRows: constant("count", "Rows accrued", outlook?.accruedDays ?? 0),
      onePercent: constant("percent", "One percent", 0.01),
      moneyDecimals: constant("count", "Decimals of an amount", decimalsOf(MARKETS[benchmark.market].currency)),
    },
    steps: {
      exactRate: step("percent", "Rate over the period", lastOf("days_rate")),
      accruedRate: step("percent", "Rate over the days accrued", rounded("INDEX(days_rate,accruedRows)")),
      dayRatio: step("number", "The loan's days over those observed", "loanDays/SUM(days_days)"),
    },
    results: {
      rate: rounded("exactRate"),
      allInRate: "out_rate+in_margin",
      interest: "in_principal*out_allInRate*out_days/daysInYear",
      days: "loanDays",
      accruedInterest: outlook?.accruedDays ? accrued : "out_interest*accruedDays/loanDays",
      projectedInterest: until < end ? "out_interest-out_accruedInterest" : "out_interest*(1-accruedDays/loanDays)",
    },
    tables: { days: dayTable(loan, inputs.project?.value === "flat") },
  };
}
