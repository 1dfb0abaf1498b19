import { sum, unique } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import { formatCount } from "@/lib/text/format";
import type { ListRules } from "../list/list-rules";
import type { BondFigures, BondInputs } from "./compute";

interface Holding {
  readonly settlement: Day;
  readonly isOnCurve: boolean;
  /** With accrued interest. Left out without a face value. */
  readonly value?: number;
  readonly duration: number;
  readonly modifiedDuration: number;
}

function weightedByValue(holdings: readonly Holding[], part: "duration" | "modifiedDuration"): number | undefined {
  const whole = sum(holdings.map(({ value = 0 }) => value));
  return whole > 0 ? sum(holdings.map((each) => each[part] * (each.value ?? 0))) / whole : undefined;
}

export const bondHoldings: ListRules<BondInputs & BondFigures, Holding> = {
  needs: [["coupon"], ["maturity"]],
  neverEmpty: ["face"],
  quote: ["yield", "price"],
  cautions: [
    { heading: /factor|index ratio/i, cell: /^(?!1([.,]0*)?$)/, says: "the face value is taken as it stands" },
  ],
  totals: ["value", "cleanValue", "accruedInterest", "holdingDv01"],
  labels: {
    value: "Value, with accrued interest",
    holdingDv01: "DV01",
    duration: "Macaulay duration, weighted by value",
    modifiedDuration: "Modified duration, weighted by value",
  },
  summary: {
    title: "Holdings",
    partOf: ({ bond: { settlement }, results: { value, duration, modifiedDuration } }, { inputs }) => ({
      isOnCurve: inputs.yield?.origin === "market",
      settlement,
      value,
      duration,
      modifiedDuration,
    }),
    appliesTo: (holdings) => holdings.every(({ value }) => value !== undefined),
    of: (holdings) => ({
      weighted: {
        duration: weightedByValue(holdings, "duration"),
        modifiedDuration: weightedByValue(holdings, "modifiedDuration"),
      },
    }),
    notes(holdings) {
      const onCurve = holdings.filter(({ isOnCurve }) => isOnCurve).length;
      const days = unique(holdings.map(({ settlement }) => settlement)).sort();
      return [
        holdings.some(({ value }) => value === undefined) &&
          "The figures are per 100. For totals, give each bond's face value.",
        onCurve > 0 &&
          `The government curve prices ${formatCount(onCurve, "bond")} with no price or yield, and allows nothing for credit risk.`,
        days.length > 1
          ? `The bonds are valued on different days, from ${days[0]} to ${days.at(-1)}. For one day's totals, give one date or settlement for all.`
          : `The bonds are valued for settlement on ${days[0]}.`,
      ];
    },
  },
};
