import { numberChart, sampled } from "@/lib/charts/line-charts";
import { itemAt } from "@/lib/core/arrays";
import type { ConventionName } from "@/lib/finance/bond-conventions";
import { type Bond, BUSINESS_DAYS_PER_YEAR } from "@/lib/finance/bond-schedule";
import { cleanPrice, hasSimpleStart, isPricedAsBill, simpleYieldYears, yieldPerPeriod } from "@/lib/finance/bonds";
import { countDays, periodDays } from "@/lib/finance/day-counts";
import { daysBetween } from "@/lib/finance/days";
import { fromPercent, type Percent, toPercent } from "@/lib/finance/units";
import { formatExact, formatOperand, formatPercent } from "@/lib/text/format";
import type { SentencesByCode } from "@/lib/warnings/warning";
import type { Presentation, PresentContext, Workings } from "../calculator";
import { column } from "../table";
import type { BondFigures, BondInputs } from "./compute";

function accruedStep(bond: Bond): Workings {
  const { previous, next, settlement, convention, accrued, exDividend } = bond;
  if (convention.accrual === "none")
    return { "Accrued interest": "0, since this market quotes prices with it included" };
  const { dayCount = "actual/actual", couponsPerYear } = bond;
  const days = exDividend ? `−${countDays(dayCount, settlement, next)}` : countDays(dayCount, previous, settlement);
  const share =
    bond.oddFirst?.dated === previous || convention.accrual === "canada"
      ? `${formatExact(bond.couponAmount)} × ${formatExact(accrued / (bond.couponAmount || 1), 8)} of a coupon`
      : convention.accrual === "actual/365"
        ? `${formatExact(toPercent(bond.coupon))} × ${days}/365`
        : `${formatExact(bond.couponAmount)} × ${days}/${periodDays(dayCount, previous, next, couponsPerYear)}`;
  const label = `Accrued interest, from the coupon of ${previous} towards that of ${next}`;
  return { [label]: `${share} = ${formatExact(accrued)}` };
}

function dirtyPriceFormula(bond: Bond, percent: Percent): string {
  const { payments, toNextCoupon } = bond;
  const { pricing } = bond.convention;
  const y = formatOperand(percent);
  if (pricing.kind === "simple yield") {
    const years = formatExact(simpleYieldYears(bond));
    return `(100 + ${formatExact(toPercent(bond.coupon))} × ${years}) / (1 + ${y} × ${years}) + ${formatExact(bond.accrued)}`;
  }
  if (pricing.kind === "business days") {
    const days = Math.round(itemAt(payments, -1).years * BUSINESS_DAYS_PER_YEAR);
    return `Σ each payment / (1 + ${y})^(its business days/252), the last after ${days}, cut to three decimals`;
  }
  if (isPricedAsBill(bond))
    return `${formatExact(itemAt(payments, -1).amount)} / (1 + ${y} × ${daysBetween(bond.settlement, bond.maturity)}/365)`;
  const perPeriod = formatOperand(toPercent(yieldPerPeriod(bond, fromPercent(percent))));
  const [part, last] = [formatExact(toNextCoupon), payments.length - 1];
  const toFirst = hasSimpleStart(bond) ? `(1 + ${part} × ${perPeriod})` : `(1 + ${perPeriod})^${part}`;
  if (last === 0) return `${formatExact(itemAt(payments, 0).amount)} / ${toFirst}`;
  const accruals =
    bond.accrued === bond.accruedInPrice ? "" : ` − ${formatExact(bond.accruedInPrice)} + ${formatExact(bond.accrued)}`;
  if (bond.oddFirst?.dated === bond.previous)
    return `[Σ each payment / (1 + ${perPeriod})^k for k = 0 to ${last}] / ${toFirst}${accruals}`;
  return `[Σ ${formatExact(bond.couponAmount)} / (1 + ${perPeriod})^k for k = ${bond.exDividend ? 1 : 0} to ${last}, + 100 / (1 + ${perPeriod})^${last}] / ${toFirst}${accruals}`;
}

const CONVENTION_NOTES: Readonly<Partial<Record<ConventionName, string>>> = {
  btp: "A BTP pays twice a year, but its yield is quoted with annual compounding.",
  jgb: "A JGB is quoted by its simple yield, which differs from the compound yields of the curve. Its risk figures are against its compound yield.",
  canada: "Canada prices a bond with accrued interest by the period's days, but pays it by actual days over 365.",
  brazil: "The price includes accrued interest, and is per 100: the published unit price is ten times it.",
};

export function present(
  { results, bond, face }: BondInputs & BondFigures,
  { inputs, money }: PresentContext,
): Presentation {
  const { yield: percent, cleanPrice: price } = results;
  const [dirty, { kind }] = [formatExact(results.dirtyPrice), bond.convention.pricing];
  // A simple yield has no price once it loses everything over the term.
  const span = kind === "simple yield" ? Math.min(3, (100 / simpleYieldYears(bond) + percent) / 2) : 3;
  const points = sampled(percent - span, percent + span, (at) => cleanPrice(bond, fromPercent(at)));
  const line = { label: "Clean price", tone: "nominal", points } as const;
  const x = { label: "Yield", suffix: "%" };
  const mark = { x: percent, y: price, label: formatPercent(percent) };
  const { value = 100 * results.dirtyPrice, holdingDv01: loss = 100 * results.dv01 } = results;
  return {
    verdict: `${money(face ?? 10_000, 0)} of face value ${face === undefined ? "costs" : "is worth"} ${money(value)} with accrued interest, and ${loss < 0 ? "gains" : "loses"} about ${money(Math.abs(loss))} for each basis point that its yield rises.`,
    notes: [
      bond.exDividend &&
        `It is ex-dividend: the seller keeps the coupon of ${bond.next}, so accrued interest is negative.`,
      CONVENTION_NOTES[inputs.convention?.value as ConventionName],
      bond.dayCount?.startsWith("30") &&
        "Days are counted as a spreadsheet's PRICE counts them, which at the end of February can differ from a dealer's count.",
      bond.dayCount?.startsWith("actual/36") &&
        bond.payments.length === 1 &&
        "The last period is counted by the days that are left. A spreadsheet's PRICE and YIELD each count it another way.",
    ],
    workings: {
      ...accruedStep(bond),
      [`Price with accrued${inputs.price ? ", at the yield that fits your price" : ""}`]: `${dirtyPriceFormula(bond, percent)} = ${dirty}`,
      "Clean price": `${dirty} − ${formatExact(bond.accrued)} = ${formatExact(price)}`,
      DV01: `${formatExact(results.modifiedDuration)} × ${dirty} / 10,000 = ${formatExact(results.dv01)}`,
    },
    tables: [
      {
        title: "Cash flows, per 100",
        columns: [column("date", "Due"), column("number", "Years", 4), column("number", "Amount", 6)],
        rows: bond.payments.filter(({ amount }) => amount > 0).map(({ date, years, amount }) => [date, years, amount]),
      },
    ],
    charts: [numberChart("Price against yield", x, { label: "Clean price per 100" }, [line], [mark])],
  };
}

export function warn({ results, bond }: BondInputs & BondFigures): SentencesByCode {
  const [{ kind }, price] = [bond.convention.pricing, results.cleanPrice];
  return {
    "price-per-100": kind === "business days" && price > 300 && "The price here is per 100. Divide a unit price by 10.",
  };
}
