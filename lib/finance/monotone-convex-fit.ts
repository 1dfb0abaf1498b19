import { itemAt, range } from "@/lib/core/arrays";
import { unavailable } from "@/lib/core/refusal";
import { couponSchedule, type Discount, hasOneCoupon, parYield, type YieldCurve } from "./discount-curve";
import { type Knot, monotoneConvex } from "./monotone-convex";
import { isOutside, type Quote } from "./quotes";

const PRICE_TOLERANCE = 1e-13;
const SWEEPS_PER_STRIDE = 100;
const MAX_SWEEPS = 4 * SWEEPS_PER_STRIDE;

/** How far a par bond's price is from 1, and roughly how fast it falls as its own knot's area grows. */
function mispricing(
  bond: Quote,
  previousKnot: number,
  discount: Discount,
  perYear: number,
): { error: number; slope: number } {
  let price = discount(bond.years);
  let slope = price;
  for (const { years, accrual } of couponSchedule(bond.years, perYear)) {
    const worth = bond.rate * accrual * discount(years);
    price += worth;
    slope += worth * Math.max(0, (years - previousKnot) / (bond.years - previousKnot));
  }
  return { error: price - 1, slope };
}

/** Each knot bends the intervals beside it, so they are adjusted in turn until all bonds price at par together. */
function fitKnots(bonds: readonly Quote[], guess: Discount, perYear: number): Discount {
  const knots: Knot[] = bonds.map(({ years }) => ({ years, area: -Math.log(guess(years)) }));
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    // Where the curve is nearly flat, a knot moves its price by more than the slope says, and whole steps overshoot.
    const stride = 1 / 2 ** Math.floor(sweep / SWEEPS_PER_STRIDE);
    let worst = 0;
    bonds.forEach((bond, index) => {
      // Its knot is exact already, and depends on no other.
      if (hasOneCoupon(bond.years, perYear)) return;
      const { error, slope } = mispricing(bond, bonds[index - 1]?.years ?? 0, monotoneConvex(knots), perYear);
      knots[index] = { years: bond.years, area: itemAt(knots, index).area + (stride * error) / slope };
      worst = Math.max(worst, Math.abs(error));
    });
    if (worst < PRICE_TOLERANCE) return monotoneConvex(knots);
  }
  throw unavailable("No monotone convex curve reprices these yields. Use the linear method.");
}

/** A monotone convex curve on which every quote prices at par. Outside the quotes, par yields are the linear curve's. */
export function monotoneConvexFit(quotes: readonly Quote[], couponsPerYear: number, linear: YieldCurve): YieldCurve {
  const [first, last] = [itemAt(quotes, 0), itemAt(quotes, -1)];
  const front = range(1, Math.ceil(first.years * couponsPerYear) - 1).map((count) => ({
    years: count / couponsPerYear,
    rate: linear.par(count / couponsPerYear),
  }));
  const fitted = fitKnots([...front, ...quotes], linear.discount, couponsPerYear);

  function discount(years: number): number {
    if (years < first.years) return linear.discount(years);
    if (years <= last.years) return fitted(years);
    // A forward rate equal to the last par yield leaves every longer par yield unchanged.
    return fitted(last.years) * (1 + last.rate / couponsPerYear) ** (-couponsPerYear * (years - last.years));
  }

  return {
    discount,
    par: (years) => (isOutside(quotes, years) ? linear.par(years) : parYield(discount, years, couponsPerYear)),
  };
}
