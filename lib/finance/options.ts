import { normalCdf, normalDensity } from "./normal";
import type { Rate } from "./units";

export interface EuropeanOption {
  readonly spot: number;
  readonly strike: number;
  readonly years: number;
  readonly volatility: Rate;
  /** Both continuous. */
  readonly rate: Rate;
  readonly dividendYield: Rate;
}

/** Sensitivities are per unit: per 100% of volatility or rate, and per year. */
export interface OptionValue {
  readonly price: number;
  readonly delta: number;
  readonly gamma: number;
  readonly vega: number;
  readonly theta: number;
  readonly rho: number;
}

/** With no volatility the outcome is certain, and d1 is infinite on the side where the forward lies. */
export function moneyness({ spot, strike, years, volatility, rate, dividendYield }: EuropeanOption): {
  d1: number;
  d2: number;
} {
  const spread = volatility * Math.sqrt(years);
  const forwardOverStrike = Math.log(spot / strike) + (rate - dividendYield) * years;
  const d1 = (forwardOverStrike === 0 ? 0 : forwardOverStrike / spread) + spread / 2;
  return { d1, d2: d1 - spread };
}

/** Black, Scholes and Merton. */
export function blackScholes(option: EuropeanOption, side: "call" | "put"): OptionValue {
  const { spot, strike, years, volatility, rate, dividendYield } = option;
  const { d1, d2 } = moneyness(option);
  const sign = side === "call" ? 1 : -1;
  const carry = Math.exp(-dividendYield * years);
  const delta = sign * carry * normalCdf(sign * d1);
  const strikeLeg = sign * strike * Math.exp(-rate * years) * normalCdf(sign * d2);
  const vega = spot * carry * normalDensity(d1) * Math.sqrt(years);
  return {
    price: spot * delta - strikeLeg,
    delta,
    gamma: volatility === 0 ? 0 : vega / (spot ** 2 * volatility * years),
    vega,
    theta: (-vega * volatility) / (2 * years) + dividendYield * spot * delta - rate * strikeLeg,
    rho: years * strikeLeg,
  };
}
