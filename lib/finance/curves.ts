import { type Discount, impliedPar, type YieldCurve } from "./discount-curve";
import { linearBootstrap } from "./linear-bootstrap";
import { monotoneConvex } from "./monotone-convex";
import { monotoneConvexFit } from "./monotone-convex-fit";
import { isOutside, onStraightLine, type Quote } from "./quotes";

export const METHODS = ["linear", "monotone-convex"] as const;
export type Method = (typeof METHODS)[number];

/** What a publisher's quotes are. Zero rates are continuous; par yields compound with their coupons. */
export interface Quotation {
  readonly quotes: "par" | "zero";
  readonly couponsPerYear: 1 | 2;
}

function discountFromZeroRates(quotes: readonly Quote[], method: Method): Discount {
  const straight: Discount = (years) => Math.exp(-onStraightLine(quotes, years) * years);
  if (method === "linear") return straight;
  const smooth = monotoneConvex(quotes.map(({ years, rate }) => ({ years, area: rate * years })));
  return (years) => (isOutside(quotes, years) ? straight(years) : smooth(years));
}

export function buildCurve(quotes: readonly Quote[], quotation: Quotation, method: Method): YieldCurve {
  const { couponsPerYear } = quotation;
  if (quotation.quotes === "par") {
    return (method === "linear" ? linearBootstrap : monotoneConvexFit)(quotes, couponsPerYear);
  }
  const discount = discountFromZeroRates(quotes, method);
  return { discount, par: (years) => impliedPar(discount, years, couponsPerYear) };
}
