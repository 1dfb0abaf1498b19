import { range } from "@/lib/core/arrays";
import { computed, constant, firstThen, given, type Model, type ModelTable, step, totalled } from "../workbook/model";
import type { LeaseFigures, LeaseInputs } from "./compute";
import { dueDate } from "./present";
import { reportingModel } from "./reporting-model";

function schedule(lease: LeaseInputs & LeaseFigures): ModelTable {
  const [{ isInAdvance, type }, places] = [lease, range(0, lease.periods.length - 1)];
  return {
    sheet: "Model schedule",
    note: "Not rounded. The Schedule sheet has the same as downloaded, booked in whole cents.",
    rows: places.length,
    columns: {
      period: given(
        "count",
        "Period",
        places.map((at) => at + 1),
      ),
      due: given(
        "date",
        "Due",
        places.map((at) => ({ day: dueDate(lease, at) })),
      ),
      year: computed("count", "Lease year", "INT(([period]-1)/periodsAYear)+1"),
      paidShare: computed("percent", "Share not rent-free", "MAX(0,MIN(1,[period]-freePeriods))"),
      payment: {
        ...totalled(computed("money", "Payment", "in_payment*[paidShare]*(1+in_escalation)^([year]-1)")),
        names: { 0: "firstPayment" },
      },
      factor: computed("number", "Discount factor", `1/(1+periodRate)^${isInAdvance ? "([period]-1)" : "[period]"}`),
      owed: computed("money", "Opening liability", firstThen("out_presentValue", "[liability-1]")),
      interest: totalled(
        computed("money", "Interest", isInAdvance ? "([owed]-[payment])*periodRate" : "[owed]*periodRate"),
      ),
      liability: computed("money", "Closing liability", "[owed]-[payment]+[interest]"),
      held: computed("money", "Opening asset", firstThen("out_asset", "[asset-1]")),
      amortisation: totalled(
        computed("money", "Amortisation", type === "finance" ? "out_asset/periodCount" : "levelCost-[interest]"),
      ),
      asset: computed("money", "Closing asset", "[held]-[amortisation]"),
      cost: totalled(computed("money", "Cost", "[interest]+[amortisation]")),
    },
  };
}

export function model(lease: LeaseInputs & LeaseFigures): Model {
  const periodRate =
    lease.rateBasis === "effective" ? "(1+out_discountRate)^(1/periodsAYear)-1" : "out_discountRate/periodsAYear";
  const reporting = lease.asOf ? reportingModel(lease.booked, lease.asOf) : undefined;
  return {
    constants: {
      periodsAYear: constant("count", "Payments a year", lease.perYear),
      monthsAPeriod: constant("count", "Months in a period", 12 / lease.perYear),
      ...reporting?.constants,
    },
    steps: {
      periodRate: step("percent", "A period's rate", periodRate),
      periodCount: step("count", "Periods", "ROWS(lease_period)"),
      freePeriods: step("number", "Rent-free periods", "in_freeMonths/monthsAPeriod"),
      netCosts: step("money", "Direct costs less incentives", "in_directCosts-in_incentives"),
      levelCost: step("money", "Straight-line cost of a period", "(SUM(lease_payment)+netCosts)/periodCount"),
      ...reporting?.steps,
    },
    results: {
      discountRate: "in_rate+in_spread",
      presentValue: "SUMPRODUCT(lease_payment,lease_factor)",
      liability: lease.isInAdvance ? "out_presentValue-firstPayment" : "out_presentValue",
      asset: "out_presentValue+netCosts",
      firstYearInterest: "SUMPRODUCT((lease_year=1)*lease_interest)",
      firstYearCost: "SUMPRODUCT((lease_year=1)*lease_cost)",
      ...reporting?.results,
    },
    tables: { lease: schedule(lease), ...reporting?.tables },
  };
}
