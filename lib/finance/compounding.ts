import { invalid } from "@/lib/core/refusal";
import { type Rate, rate } from "./units";

export const COMPOUNDINGS = ["continuous", "annual", "semiannual", "quarterly", "monthly", "simple"] as const;
export type Compounding = (typeof COMPOUNDINGS)[number];

export const PERIODS_PER_YEAR = { annual: 1, semiannual: 2, quarterly: 4, monthly: 12 } as const;

export type PeriodicCompounding = keyof typeof PERIODS_PER_YEAR;

/** `years` matters to simple interest alone, which has no period of its own. */
function periodsPerYear(compounding: Exclude<Compounding, "continuous">, years: number): number {
  return compounding === "simple" ? 1 / years : PERIODS_PER_YEAR[compounding];
}

function toContinuous(quoted: Rate, compounding: Compounding, years = 1): Rate {
  if (compounding === "continuous") return quoted;
  const periods = periodsPerYear(compounding, years);
  if (quoted / periods <= -1) throw invalid("At this rate the whole amount is lost, so it has no equivalent.");
  return rate(periods * Math.log1p(quoted / periods));
}

export function fromContinuous(continuous: Rate, compounding: Compounding, years = 1): Rate {
  if (compounding === "continuous") return continuous;
  const periods = periodsPerYear(compounding, years);
  return rate(periods * Math.expm1(continuous / periods));
}

/** The rate that grows money just as fast under another convention. */
export function convertRate(quoted: Rate, from: Compounding, to: Compounding, years = 1): Rate {
  return from === to ? quoted : fromContinuous(toContinuous(quoted, from, years), to, years);
}

/** What 1 grows to. */
export function growthFactor(quoted: Rate, compounding: Compounding, years: number): number {
  return Math.exp(toContinuous(quoted, compounding, years) * years);
}

/** Overnight interest at a simple rate on a year of so many days, rolled over every day for a year. */
export function rolledDaily(overnight: Rate, daysInQuotedYear: number): Rate {
  return rate((1 + overnight / daysInQuotedYear) ** 365 - 1);
}
