import { unique } from "@/lib/core/arrays";
import { type Compounding, PERIODS_PER_YEAR } from "@/lib/finance/compounding";
import type { Percent } from "@/lib/finance/units";
import { formatExact, formatList, formatOperand } from "./format";

/** One step of a calculation, with its numbers put in. */
export interface Working {
  readonly label: string;
  readonly formula: string;
}

/** "US Treasury", or "US Treasury (bundled)" for figures that no sync has confirmed. */
export function creditOf(inputs: readonly { readonly publisher: string; readonly origin: string }[]): string {
  const unsynced = unique(inputs.map(({ origin }) => origin).filter((origin) => origin !== "publisher"));
  return (
    formatList(unique(inputs.map(({ publisher }) => publisher))) +
    (unsynced.length > 0 ? ` (${formatList(unsynced)})` : "")
  );
}

function raised(base: string, power: number): string {
  return power === 1 ? base : `(${base})^${formatExact(power)}`;
}

/** What 1 grows to in so many years, as a formula. */
export function growthFormula(percent: Percent, years: number, compounding: Compounding): string {
  const quoted = formatOperand(percent);
  const overTerm = years === 1 ? quoted : `${quoted} × ${formatExact(years)}`;
  if (compounding === "continuous") return `exp(${overTerm})`;
  if (compounding === "simple") return `1 + ${overTerm}`;
  const periods = PERIODS_PER_YEAR[compounding];
  return raised(`1 + ${quoted}${periods === 1 ? "" : `/${periods}`}`, periods * years);
}

/** The rate at which 1 grows to `growth` in so many years, as a formula. */
export function rateFormula(growth: string, years: number, compounding: Compounding): string {
  const perYear = years === 1 ? "" : ` / ${formatExact(years)}`;
  if (compounding === "continuous") return `ln(${growth})${perYear}`;
  if (compounding === "simple") return `(${growth} − 1)${perYear}`;
  const periods = PERIODS_PER_YEAR[compounding];
  const perPeriod = `${periods * years === 1 ? growth : `(${growth})^(1/${formatExact(periods * years)})`} − 1`;
  return periods === 1 ? perPeriod : `${periods} × (${perPeriod})`;
}
