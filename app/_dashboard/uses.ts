import type { ChipLink } from "@/app/_components/chips";
import { addDays, addMonths, type Day } from "@/lib/finance/days";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import { roundTo, withoutNoise } from "@/lib/finance/units";
import type { RateAnswer } from "@/lib/rates/rate";
import { formatDay, formatMonth } from "@/lib/text/format";
import { href, type Parameters } from "@/lib/text/typed";
import { creditOf } from "@/lib/text/workings";
import type { Focus } from "./overview";

function dayAfterYears(day: Day, years: number): Day {
  const months = withoutNoise(years * 12);
  return Number.isInteger(months) ? addMonths(day, months) : addDays(day, Math.round(years * DAYS_PER_YEAR));
}

/** The calculators that can start from this market, term and day. */
function calculatorLinks({ market, term, date }: Focus, answer: RateAnswer): ChipLink[] {
  const scope = { market: market.id, term: term.text, date };
  const maturity = "maturity" in term ? term.maturity : dayAfterYears(date ?? answer.date, term.years);
  const hasCurve = market.frequency === "daily";
  const basis = ["10y", "20y"].find((each) => each === term.text);
  const uses: [string, string, Parameters | false | undefined][] = [
    ["Adjust for risk", "risk-free", {}],
    ["Cost of capital", "cost-of-capital", basis !== undefined && { basis: basis === "10y" ? undefined : basis }],
    ["Present value", "present-value", hasCurve && { flows: `${term.text}:1000` }],
    ["Price a bond", "bond", { maturity }],
    ["Book a lease", "lease", answer.years >= 1 / 12 && {}],
    ["Compare with a CD", "after-tax", market.bills !== undefined && {}],
    ["Value an option", "black-scholes", hasCurve && answer.years < 10 && {}],
  ];
  return uses.flatMap(([label, name, own]) =>
    own ? [{ label, href: href(`/calculators/${name}`, { ...scope, ...own }) }] : [],
  );
}

/** What can be done with the dashboard's rate. */
export interface Uses {
  readonly calculators: readonly ChipLink[];
  readonly source: string;
  readonly evidence: string;
  readonly copied: string;
}

export function usesOf(focus: Focus, answer: RateAnswer): Uses {
  const { market, term, date } = focus;
  const when = market.frequency === "daily" ? formatDay(answer.date) : formatMonth(answer.date);
  return {
    calculators: calculatorLinks(focus, answer),
    source: `${creditOf(answer.inputs)}, ${when}`,
    evidence: href("/rate", { market: market.id, term: term.text, date, kind: answer.kind }),
    copied: String(roundTo(answer.value, 6)),
  };
}
