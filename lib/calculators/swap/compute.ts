import { PERIODS_PER_YEAR } from "@/lib/finance/compounding";
import { daysBetween } from "@/lib/finance/days";
import { annuity, impliedPar } from "@/lib/finance/discount-curve";
import { payerSwapValue, shifted } from "@/lib/finance/swaps";
import { fromPercent, toPercent } from "@/lib/finance/units";
import { computing } from "../calculator";
import {
  assuming,
  choiceField,
  folded,
  labelled,
  MARKET_AND_DATE,
  moneyField,
  percentField,
  termField,
} from "../form/fields";
import { byDefault } from "../form/form";
import { discountCurve, type MarketDay, marketOf } from "../market/rates";

export const fields = {
  term: termField("Term", "5y", ["2y", "5y", "10y", "30y"]),
  notional: moneyField("Notional", assuming(1000000)),
  fixedRate: percentField("Fixed rate", { max: 100 }),
  side: choiceField("You", { pay: "Pay fixed", receive: "Receive fixed" }, { initial: "pay" }),
  ...MARKET_AND_DATE,
  ...folded("Payments", {
    frequency: choiceField("Fixed payments", labelled(["annual", "semiannual", "quarterly", "monthly"] as const)),
  }),
};

/** An OIS curve that is weeks older than the bond curve would be the worse guide. */
function hasOis({ quotes: { ois, nominal } }: MarketDay): boolean {
  return (
    ois !== undefined &&
    "date" in ois &&
    (!nominal || "missing" in nominal || daysBetween(ois.date, nominal.date) <= 10)
  );
}

export const compute = computing(fields, (form, day: MarketDay) => {
  const { term, notional, side } = form.values("term", "notional", "side");
  const [years, sign] = [form.yearsOf(term, day), side === "pay" ? 1 : -1];
  const usual = marketOf(day).quotation.couponsPerYear === 2 ? "semiannual" : "annual";
  const paymentsPerYear = PERIODS_PER_YEAR[form.fill("frequency", () => byDefault(usual))];
  const isOis = hasOis(day);
  const curve = discountCurve(day, Math.min(years, 1 / paymentsPerYear), years, isOis ? "ois" : "zero");
  const discount = form.use(curve);
  const parRate = toPercent(impliedPar(discount, years, paymentsPerYear));
  const fixed = form.fill("fixedRate", () => ({
    ...curve,
    value: parRate,
    source: `${curve.publisher}: the fair rate on its ${isOis ? "OIS " : ""}curve`,
  }));
  const terms = { years, paymentsPerYear, notional, fixedRate: fromPercent(fixed) };
  const valueAt = (basisPoints: number): number =>
    sign * payerSwapValue(terms, shifted(discount, fromPercent(basisPoints / 100)));
  const factor = annuity(discount, years, paymentsPerYear);
  const value = sign * notional * factor * fromPercent(parRate - fixed);
  const results = { parRate, value, dv01: (valueAt(1) - valueAt(-1)) / 2, annuity: factor };
  return {
    results,
    day,
    isOis,
    notional,
    valueAt,
    lastFactor: discount(years),
    rates: sign > 0 ? [parRate, fixed] : [fixed, parRate],
  };
});
export type Figures = ReturnType<typeof compute>;
