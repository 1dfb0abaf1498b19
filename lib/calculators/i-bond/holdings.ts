import { sum, unique } from "@/lib/core/arrays";
import { addMonths, type Day } from "@/lib/finance/days";
import { I_BOND_MONTHS } from "@/lib/finance/i-bonds";
import { roundTo } from "@/lib/finance/units";
import { formatList, formatMonth } from "@/lib/text/format";
import type { ListRules } from "../list/list-rules";
import { column } from "../table";
import type { IBondFigures, IBondInputs } from "./compute";

const STATUSES = {
  locked: "Locked, in the first year",
  penalty: "Under penalty, in the first five years",
  redeemable: "Free of penalty",
  matured: "No longer earning",
};
type Status = keyof typeof STATUSES;

interface Holding {
  readonly status: Status;
  readonly date: Day;
  readonly value: number;
  readonly interest: number;
}

function statusOf({ age }: IBondFigures): Status {
  if (age < I_BOND_MONTHS.locked) return "locked";
  return age < I_BOND_MONTHS.penalised ? "penalty" : age < I_BOND_MONTHS.maturity ? "redeemable" : "matured";
}

function totalOf(holdings: readonly Holding[]): { rows: number; value: number; interest: number } {
  const inAll = (part: "value" | "interest"): number => roundTo(sum(holdings.map((each) => roundTo(each[part], 2))), 2);
  return { rows: holdings.length, value: inAll("value"), interest: inAll("interest") };
}

export const iBondHoldings: ListRules<IBondInputs & IBondFigures, Holding> = {
  needs: [["issued"], ["amount"]],
  cautions: [
    {
      heading: /^(bond )?(series|type)$/i,
      cell: /^(series )?(ee?|hh?|sn)( bonds?)?$/i,
      says: "only Series I is valued here",
      fails: true,
    },
    { heading: /status|note/i, cell: /redeemed|cashed|sold/i, says: "the bond is valued as if it were held" },
  ],
  totals: ["value", "interest", "penalty"],
  leading: ["value", "status"],
  columns: {
    status: statusOf,
    redeemableFrom: ({ issued }) => addMonths(issued, I_BOND_MONTHS.locked),
    penaltyEnds: ({ issued }) => addMonths(issued, I_BOND_MONTHS.penalised),
  },
  summary: {
    title: "Holdings",
    partOf: (bond) => ({
      status: statusOf(bond),
      date: bond.date,
      value: bond.results.value,
      interest: bond.results.interest,
    }),
    appliesTo: () => true,
    of(holdings) {
      const groups = Object.entries(STATUSES).map(([status, label]) => ({
        status,
        label,
        total: totalOf(holdings.filter((each) => each.status === status)),
      }));
      return {
        details: { byStatus: Object.fromEntries(groups.map(({ status, total }) => [status, total])) },
        tables: [
          {
            title: "What can be cashed",
            columns: [
              column("text", "Status"),
              column("count", "Bonds"),
              column("money", "Value"),
              column("money", "Interest"),
            ],
            rows: groups
              .filter(({ total }) => total.rows > 0)
              .map(({ label, total }) => [label, ...Object.values(total)]),
            total: ["Total", ...Object.values(totalOf(holdings))],
          },
        ],
      };
    },
    notes(holdings) {
      const months = unique(
        holdings
          .map(({ date }) => date)
          .sort()
          .map(formatMonth),
      );
      const when = months.length > 3 ? `${months.length} different months` : formatList(months);
      return [`The values are those of ${when}, after any penalty of three months' interest.`];
    },
  },
};
