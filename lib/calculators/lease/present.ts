import type { ChartLine, ChartPoint, Tone } from "@/lib/charts/chart-spec";
import { numberChart } from "@/lib/charts/line-charts";
import { range, sum } from "@/lib/core/arrays";
import { addMonths, type Day } from "@/lib/finance/days";
import type { LeaseAccounts, LeasePeriod } from "@/lib/finance/lease-accounting";
import { positionOn, yearsOn } from "@/lib/finance/lease-position";
import { toPercent, withoutNoise } from "@/lib/finance/units";
import { bracketed, formatCount, formatDay, formatNumber, formatOperand, formatPercent } from "@/lib/text/format";
import type { SentencesByCode } from "@/lib/warnings/warning";
import type { Presentation, PresentContext, Workings } from "../calculator";
import { column, type ResultTable } from "../table";
import type { LeaseFigures, LeaseInputs } from "./compute";

const AMOUNTS = ["Payment", "Interest", "Liability at its end", "Cost", "Amortisation", "Asset at its end"];

export const PAID_IN_ARREARS = "Rent in arrears counts as paid on its period's last day, the eve of its due date.";

/** Of a period's payment, counted from 0. */
export function dueDate({ start, perYear, isInAdvance }: LeaseInputs, period: number): Day {
  return addMonths(start, ((period + (isInAdvance ? 0 : 1)) * 12) / perYear);
}

function schedule({ presentValue, asset, periods }: LeaseAccounts, lease: LeaseInputs): ResultTable {
  const rows = periods.map(({ payment, interest, liability, cost, asset: left }, at) => [
    at + 1,
    dueDate(lease, at),
    ...[payment, interest, liability, cost, cost - interest, left],
  ]);
  const totalOf = (part: keyof LeasePeriod): number => sum(periods.map((period) => period[part]));
  const [interest, cost] = [totalOf("interest"), totalOf("cost")];
  return {
    title: "Schedule",
    columns: [column("count", "Period"), column("date", "Due"), ...AMOUNTS.map((label) => column("money", label))],
    opening: ["Opening", lease.start, undefined, undefined, presentValue, undefined, undefined, asset],
    rows,
    total: ["Total", undefined, totalOf("payment"), interest, undefined, cost, cost - interest],
  };
}

/** The payments still to be made, undiscounted, and their bridge to the liability. One on an anniversary is due within the year that it ends. */
function maturities({ liability, periods }: LeaseAccounts, { perYear, isInAdvance }: LeaseInputs): ResultTable {
  const due = periods.slice(isInAdvance ? 1 : 0).map(({ payment }) => payment);
  const years = range(1, Math.ceil(due.length / perYear)).map((year): [string, number] => [
    `Year ${year}`,
    sum(due.slice((year - 1) * perYear, year * perYear)),
  ]);
  const totals: [string, number][] = [
    ["Total", sum(due)],
    ["Less interest", liability - sum(due)],
    ["Liability", liability],
  ];
  return {
    title: "Maturities by lease year",
    columns: [column("text", "Due in"), column("money", "Amount")],
    rows: [...years, ...totals],
  };
}

function standingOf({ asOf, start, results }: LeaseInputs & LeaseFigures, money: PresentContext["money"]): string {
  const { liabilityAsOf = 0, currentLiability = 0, remainingMonths } = results;
  if (!asOf) return "";
  const standing =
    asOf < start
      ? "it has not begun"
      : remainingMonths === 0
        ? "it has ended"
        : `the liability is ${money(liabilityAsOf)}, of which ${money(currentLiability)} is current`;
  return ` At the end of ${formatDay(asOf)} ${standing}.`;
}

function reportingWorkings({ asOf, booked, results }: LeaseInputs & LeaseFigures): Workings {
  if (!asOf || !results.remainingMonths) return {};
  const show = (amount = 0): string => bracketed(formatNumber(amount, booked.decimals));
  const [{ liability, asset, paid, interest, cost }, yearLater] = [positionOn(booked, asOf), yearsOn(asOf, 1)];
  return {
    [`Liability at the end of ${asOf}: with interest, less payments`]: `${show(booked.presentValue)} + ${show(interest)} − ${show(paid)} = ${show(liability)}`,
    [`Current part: less the liability of ${yearLater}, but not below 0`]: `max(0, ${show(liability)} − ${show(positionOn(booked, yearLater).liability)}) = ${show(results.currentLiability)}`,
    [`Asset at the end of ${asOf}: less amortisation`]: `${show(booked.asset)} − ${show(cost - interest)} = ${show(asset)}`,
  };
}

export function present(
  figures: LeaseInputs & LeaseFigures,
  { money, inputs, decimals }: PresentContext,
): Presentation {
  const show = (amount: number): string => formatNumber(amount, decimals);
  const { results, booked, periods, perYear, isInAdvance, riskFree, spread, months } = figures;
  const [annual, each] = [formatOperand(results.discountRate), formatOperand(toPercent(figures.periodRate))];
  const line = (label: string, tone: Tone, part: "liability" | "asset"): ChartLine => ({
    label,
    tone,
    points: [
      [0, results[part]],
      ...periods.map((period, at): ChartPoint => [withoutNoise((at + 1) / perYear), period[part]]),
    ],
  });
  return {
    verdict: `For ${formatCount(months, "month")} from ${formatDay(figures.start)}, book a liability of ${money(results.liability)} and a right-of-use asset of ${money(results.asset)}, at ${formatPercent(results.discountRate)}.${standingOf(figures, money)}`,
    notes: [
      figures.asOf && "Modifications, impairment and variable rent are left out.",
      figures.asOf && !isInAdvance && PAID_IN_ARREARS,
      spread === 0 &&
        inputs.rate?.origin !== "user" &&
        "The risk-free rate is an election open to private companies under ASC 842. Others, and all under IFRS 16, add their own spread.",
      results.liability < results.presentValue &&
        "The first payment is made at commencement, so it is not in the liability. The schedule opens just before it.",
      figures.type === "operating" && "Under IFRS 16, choose a finance lease.",
    ],
    workings: {
      "Discount rate": `${formatOperand(riskFree)} + ${formatOperand(spread)} = ${annual}`,
      "A period's rate":
        figures.rateBasis === "effective"
          ? `(1 + ${annual})^(1/${perYear}) − 1 = ${each}`
          : `${annual} / ${perYear} = ${each}`,
      "Present value of all payments": `Σ payment / (1 + ${each})^k, for k = ${isInAdvance ? `0 to ${periods.length - 1}` : `1 to ${periods.length}`} = ${show(results.presentValue)}`,
      "Liability, without a payment made at commencement": `${show(results.presentValue)} − ${show(booked.presentValue - booked.liability)} = ${show(results.liability)}`,
      "Asset, with direct costs and less incentives": `${show(results.presentValue)} + ${show(figures.directCosts)} − ${show(figures.incentives)} = ${show(results.asset)}`,
      ...reportingWorkings(figures),
    },
    charts: [
      numberChart(
        "The balances run down",
        { label: "Years from the start" },
        { label: "At each period's end", decimals: 0 },
        [line("Asset", "plum", "asset"), { ...line("Liability", "nominal", "liability"), style: "dashed" }],
      ),
    ],
    tables: [schedule(booked, figures), maturities(booked, figures)],
  };
}

export function warn({ results }: LeaseFigures): SentencesByCode {
  return {
    "negative-asset": results.asset < 0 && "The incentives exceed the payments' worth, which leaves a negative asset.",
  };
}
