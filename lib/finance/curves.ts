import { type Discount, parYield, type YieldCurve } from "./discount-curve";
import { linearBootstrap } from "./linear-bootstrap";
import { monotoneConvex } from "./monotone-convex";
import { monotoneConvexFit } from "./monotone-convex-fit";
import { isOutside, onStraightLine, type Quote } from "./quotes";
import type { Rate } from "./units";

export const METHODS = ["linear", "monotone-convex"] as const;
export type Method = (typeof METHODS)[number];

/** What a publisher's quotes are. Zero rates are continuous; par yields compound with their coupons. */
export interface Quotation {
  readonly quotes: "par" | "zero";
  readonly couponsPerYear: 1 | 2;
}

/** The quotes, led by the overnight rate at term 0 where there is one. */
function fromTermZero(quotes: readonly Quote[], overnight: Rate | undefined): readonly Quote[] {
  return overnight === undefined ? quotes : [{ years: 0, rate: overnight }, ...quotes];
}

function discountFromZeroRates(quotes: readonly Quote[], line: readonly Quote[], method: Method): Discount {
  const straight: Discount = (years) => Math.exp(-onStraightLine(line, years) * years);
  if (method === "linear") return straight;
  const smooth = monotoneConvex(quotes.map(({ years, rate }) => ({ years, area: rate * years })));
  return (years) => (isOutside(quotes, years) ? straight(years) : smooth(years));
}

/** Under the shortest quote, rates lie on the straight line from `overnight`, or are flat without it. */
export function buildCurve(
  quotes: readonly Quote[],
  quotation: Quotation,
  method: Method,
  overnight?: Rate,
): YieldCurve {
  const line = fromTermZero(quotes, overnight);
  const { couponsPerYear } = quotation;
  if (quotation.quotes === "par") {
    const linear = linearBootstrap(line, couponsPerYear);
    return method === "linear" ? linear : monotoneConvexFit(quotes, couponsPerYear, linear);
  }
  const discount = discountFromZeroRates(quotes, line, method);
  return { discount, par: (years) => parYield(discount, years, couponsPerYear) };
}
