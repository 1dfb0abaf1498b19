import { itemAt } from "@/lib/core/arrays";
import { type Bond, scheduleBond } from "@/lib/finance/bond-schedule";
import { hasSimpleStart, isPricedAsBill, simpleYieldYears, YIELD_STEP } from "@/lib/finance/bonds";
import { yearsBetween } from "@/lib/finance/terms";
import { rate, withoutNoise } from "@/lib/finance/units";
import { bisection } from "../workbook/bisection";
import { computed, constant, given, type Model, type ModelTable, step, totalled } from "../workbook/model";
import type { BondInputs } from "./compute";

/** Every convention discounts a payment over some periods at simple interest, and over the rest by compounding. */
function discountPeriods(bond: Bond): { simple: number; compound: number }[] {
  const { payments, settlement, toNextCoupon, couponsPerYear, convention } = bond;
  return payments.map(({ date, years }, later) => {
    if (convention.pricing.kind === "business days") return { simple: 0, compound: years };
    if (isPricedAsBill(bond)) return { simple: yearsBetween(settlement, date) * couponsPerYear, compound: 0 };
    return hasSimpleStart(bond)
      ? { simple: toNextCoupon, compound: later }
      : { simple: 0, compound: toNextCoupon + later };
  });
}

/** Brazil's period is the year. A BTP's yield compounds once a year, though its coupons come twice. */
function periodRateAt({ convention: { pricing } }: Bond, annual: string): string {
  if (pricing.kind === "business days") return annual;
  return pricing.kind === "compound" && pricing.perYear === 1
    ? `(1+${annual})^(1/couponsAYear)-1`
    : `${annual}/couponsAYear`;
}

function worthAt(periodRate: string): string {
  return `SUMPRODUCT(payments_amount/(1+payments_simple*${periodRate})/(1+${periodRate})^payments_compound)`;
}

/** `unit` is the same bond at a coupon of 100%, which tells what share of a coupon each payment is, even where this one's is 0. */
function paymentTable(bond: Bond, unit: Bond): ModelTable {
  const [{ payments, maturity }, periods] = [bond, discountPeriods(bond)];
  const shares = unit.payments.map(({ date, amount }) =>
    withoutNoise((amount - (date === maturity ? 100 : 0)) / unit.couponAmount),
  );
  const coupons = "[coupons]*couponAmount";
  return {
    sheet: "Model payments",
    note: "Per 100 of face value.",
    rows: payments.length,
    columns: {
      due: given(
        "date",
        "Due",
        payments.map(({ date }) => ({ day: date })),
      ),
      years: given(
        "number",
        "Years",
        payments.map((each) => each.years),
      ),
      simple: given(
        "number",
        "Periods at simple interest",
        periods.map(({ simple }) => simple),
      ),
      compound: given(
        "number",
        "Periods compounded",
        periods.map(({ compound }) => compound),
      ),
      coupons: given("number", "Coupons due", shares),
      amount: totalled(
        computed("number", "Amount", (row) => (itemAt(payments, row).date === maturity ? `${coupons}+face` : coupons)),
      ),
      factor: computed("number", "Discount factor", "1/(1+[simple]*periodRate)/(1+periodRate)^[compound]"),
      worth: totalled(computed("number", "Worth", "[amount]*[factor]")),
    },
  };
}

export function model({ bond, quote, decimals }: BondInputs): Model {
  const [unit, { kind }] = [scheduleBond({ ...bond, coupon: rate(1) }), bond.convention.pricing];
  const [isSimpleYield, isBrazilian, hasPrice] = [kind === "simple yield", kind === "business days", "price" in quote];
  const isSought = hasPrice || isSimpleYield;
  const search = bisection({
    name: "yield",
    sheet: "Model yield",
    sought: "the compound yield",
    low: "lowestYield",
    high: "highestYield",
    columns: {
      periodRate: computed("percent", "A period's rate", periodRateAt(bond, "[guess]")),
      worth: computed("number", "Worth", worthAt("[periodRate]")),
    },
    gap: "[worth]-out_cleanPrice-accruedInPrice",
  });
  const fromYield = isSimpleYield
    ? "face*(1+in_coupon*yearsLeft)/(1+in_yield*yearsLeft)"
    : isBrazilian
      ? "ROUNDDOWN(totalWorth,priceDecimals)"
      : "totalWorth-accruedInPrice";
  const fromPrice = isSimpleYield ? "(face*in_coupon+(face-in_price)/yearsLeft)/in_price" : "compoundYield";
  const hasTwoAccruals = unit.accruedInPrice !== unit.accrued;
  return {
    note: hasPrice
      ? "To price from a yield instead, download again."
      : "The yield does not follow the coupon. To find it from a price, download again.",
    constants: {
      face: constant("number", "Face value that a price is for", 100),
      decimals: constant("count", "Decimals of an amount", decimals),
      couponsAYear: constant("count", "Coupons a year", bond.couponsPerYear),
      smallShift: constant("percent", "A small move in the yield", YIELD_STEP),
      yearsAccrued: constant("number", "Years of coupon accrued, as Workings counts them", unit.accrued / 100),
      yearsInPrice: constant("number", "The same, as the price formula counts them", unit.accruedInPrice / 100),
      yearsLeft: constant("number", "Years to maturity", simpleYieldYears(bond)),
      couponDecimals: constant("count", "Decimals of a coupon", 6),
      priceDecimals: constant("count", "Decimals of a price", 3),
      basisPoint: constant("percent", "One basis point", 0.0001),
      lowestYield: constant("percent", "Lowest yield tried", -0.5),
      highestYield: constant("percent", "Highest yield tried", 10),
    },
    steps: {
      couponAmount: step(
        "number",
        "One coupon",
        isBrazilian ? "ROUND(face*((1+in_coupon)^(1/couponsAYear)-1),couponDecimals)" : "face*in_coupon/couponsAYear",
      ),
      accruedInPrice: step(
        "number",
        "Accrued interest in the price formula",
        hasTwoAccruals ? "face*in_coupon*yearsInPrice" : "out_accrued",
      ),
      compoundYield: step("percent", "Yield at which the payments are discounted", isSought ? search.root : "in_yield"),
      periodRate: step("percent", "A period's rate", periodRateAt(bond, "compoundYield")),
      totalWorth: step("number", "Worth of the payments", "SUM(payments_worth)"),
      rateUp: step("percent", "A period's rate after a small rise", periodRateAt(bond, "(compoundYield+smallShift)")),
      worthUp: step("factor", "Worth after that rise", worthAt("rateUp")),
      rateDown: step("percent", "A period's rate after a small fall", periodRateAt(bond, "(compoundYield-smallShift)")),
      worthDown: step("factor", "Worth after that fall", worthAt("rateDown")),
    },
    results: {
      cleanPrice: hasPrice ? "in_price" : fromYield,
      yield: hasPrice ? fromPrice : "in_yield",
      accrued: "face*in_coupon*yearsAccrued",
      dirtyPrice: "out_cleanPrice+out_accrued",
      duration: "SUMPRODUCT(payments_worth,payments_years)/totalWorth",
      modifiedDuration: "(worthDown-worthUp)/(2*smallShift*totalWorth)",
      convexity: "(worthUp+worthDown-2*totalWorth)/smallShift^2/totalWorth",
      dv01: "out_modifiedDuration*totalWorth*basisPoint",
      value: "out_cleanValue+out_accruedInterest",
      cleanValue: "ROUND(out_cleanPrice*in_face/face,decimals)",
      accruedInterest: "ROUND(out_accrued*in_face/face,decimals)",
      holdingDv01: "out_dv01*in_face/face",
    },
    tables: { payments: paymentTable(bond, unit), search: isSought && search.table },
  };
}
