import { range } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import { type BookedLease, periodOn, yearsOn } from "@/lib/finance/lease-position";
import { computed, constant, firstThen, given, type Model, type ModelTable, step } from "../workbook/model";

const rounded = (amount: string): string => `ROUND(${amount},decimals)`;

/** As `bookedAccounts` has it. */
function bookedSchedule({ periods, perYear }: BookedLease): ModelTable {
  const hasLaterYears = periods.length > perYear;
  const ofSchedule = (column: string): string => rounded(`INDEX(lease_${column},[period])`);
  const afterFirstYear = `${rounded("out_presentValue")}+${rounded("out_firstYearInterest")}-[paid]`;
  function charged(row: number): string {
    if (!hasLaterYears) return rounded("levelCharge*[period]/periodCount");
    if (row < perYear) return rounded("firstYearCharge*[period]/periodsAYear");
    return `firstYearCharge+${rounded("(levelCharge-firstYearCharge)*([period]-periodsAYear)/(periodCount-periodsAYear)")}`;
  }
  return {
    sheet: "Model booked",
    note: "The schedule in whole cents, from which the reporting date's balances are taken.",
    rows: periods.length,
    columns: {
      period: given("count", "Period", range(1, periods.length)),
      payment: computed("money", "Payment", ofSchedule("payment")),
      paid: computed("money", "Paid so far", firstThen("[payment]", "[paid-1]+[payment]")),
      owed: computed("money", "Opening liability", firstThen(rounded("out_presentValue"), "[liability-1]")),
      liability: computed("money", "Closing liability", (row) =>
        hasLaterYears && row === perYear - 1 ? afterFirstYear : ofSchedule("liability"),
      ),
      interest: computed("money", "Interest", rounded("[liability]-[owed]+[payment]")),
      charged: computed("money", "Straight-line charges so far", charged),
      charge: computed("money", "Straight-line charge", firstThen("[charged]", rounded("[charged]-[charged-1]"))),
    },
  };
}

function isRunning({ start, perYear, periods }: BookedLease, day: Day): boolean {
  return day >= start && periodOn(start, 12 / perYear, day).at < periods.length;
}

/** A day's place in the schedule stands in the constants `NAMEPeriod` and `NAMEShare`. */
function inPeriod(name: string, column: string): string {
  return `INDEX(booked_${column},${name}Period)`;
}

function accrued(name: string, column: string): string {
  return rounded(`${inPeriod(name, column)}*${name}Share`);
}

function liabilityOn(lease: BookedLease, day: Day, name: string): string {
  if (!isRunning(lease, day)) return "0";
  const isPaid = lease.isInAdvance || periodOn(lease.start, 12 / lease.perYear, day).share === 1;
  return `${inPeriod(name, "owed")}${isPaid ? `-${inPeriod(name, "payment")}` : ""}+${accrued(name, "interest")}`;
}

/** What a reporting date adds to the lease's model. */
export function reportingModel(lease: BookedLease, asOf: Day): Model {
  const { start, perYear, type, decimals } = lease;
  const yearLater = yearsOn(asOf, 1);
  const [now, later] = [periodOn(start, 12 / perYear, asOf), periodOn(start, 12 / perYear, yearLater)];
  const [runs, month] = [isRunning(lease, asOf), periodOn(start, 1, asOf)];
  const whileRunning = (formula: string): string => (runs ? formula : "0");
  const isOperating = type === "operating";
  return {
    constants: {
      decimals: constant("count", "Decimals of an amount", decimals),
      asOfPeriod: constant("count", "Period of the reporting date", now.at + 1),
      asOfShare: constant("number", "Share of its days that have passed", now.share),
      nextPeriod: constant("count", "Period twelve months later", later.at + 1),
      nextShare: constant("number", "Share of its days that will have passed", later.share),
      monthsPassed: constant("number", "Months that have passed", month.at + month.share),
    },
    steps: {
      levelCharge: step(
        "money",
        isOperating ? "Cost of the whole term, booked" : "Amortisation of the whole term, booked",
        `${rounded("out_asset")}${isOperating ? "+SUM(booked_interest)" : ""}`,
      ),
      firstYearCharge: step(
        "money",
        "Of which in the first year",
        `${rounded("out_firstYearCost")}${isOperating ? "" : `-${rounded("out_firstYearInterest")}`}`,
      ),
      laterLiability: step("money", "Liability twelve months later", liabilityOn(lease, yearLater, "next")),
      chargedSoFar: step(
        "money",
        "Straight-line charges up to the reporting date",
        `${inPeriod("asOf", "charged")}-${inPeriod("asOf", "charge")}+${accrued("asOf", "charge")}`,
      ),
      interestSoFar: step(
        "money",
        "Of which interest",
        `SUMPRODUCT((asOfPeriod>booked_period)*booked_interest)+${accrued("asOf", "interest")}`,
      ),
    },
    results: {
      liabilityAsOf: liabilityOn(lease, asOf, "asOf"),
      currentLiability: whileRunning("MAX(0,out_liabilityAsOf-laterLiability)"),
      assetAsOf: whileRunning(`${rounded("out_asset")}-chargedSoFar${isOperating ? "+interestSoFar" : ""}`),
      remainingMonths: whileRunning("periodCount*monthsAPeriod-monthsPassed"),
    },
    tables: { booked: runs && bookedSchedule(lease) },
  };
}
