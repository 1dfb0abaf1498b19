import { MARKETS } from "@/lib/catalog/markets";
import { type Day, daysBetween, endOfMonth } from "@/lib/finance/days";
import { asTenor, maturityOf } from "@/lib/finance/terms";
import { roundTo } from "@/lib/finance/units";
import { href, type TextParameters } from "@/lib/parameters/text";
import type { RateAnswer } from "@/lib/rates/schemas";
import { formatCount, writePeriod } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import type { DashboardQuery } from "./overview";

interface CalculatorLink {
  readonly label: string;
  readonly href: string;
}

/** The calculators that can start from this market, term and day. */
function calculatorLinks({ market, term, date }: DashboardQuery, answer: RateAnswer): CalculatorLink[] {
  const scope = { market: market.id, term: term.text, date };
  const hasCurve = market.frequency === "daily";
  const basis = ["10y", "20y"].find((each) => each === asTenor(term.text));
  const uses: [string, string, TextParameters | false | undefined][] = [
    ["Adjust for risk", "risk-free", {}],
    ["Cost of capital", "cost-of-capital", basis !== undefined && { basis: basis === "10y" ? undefined : basis }],
    ["Present value", "present-value", hasCurve && { flows: `${term.text}:1000` }],
    ["Price a bond", "bond", { term: undefined, maturity: maturityOf(term, date ?? answer.date) }],
    ["Book a lease", "lease", answer.years >= 1 / 12 && {}],
    ["Compare with a CD", "after-tax", market.bills !== undefined && {}],
    ["Value an option", "black-scholes", hasCurve && answer.years < 10 && {}],
  ];
  return uses.flatMap(([label, name, own]) =>
    own ? [{ label, href: href(`/calculators/${name}`, { ...scope, ...own }) }] : [],
  );
}

/** What can be done with the dashboard's rate. */
export interface RateActions {
  readonly calculators: readonly CalculatorLink[];
  readonly source: string;
  /** Of the newest figures. A past day's have none. */
  readonly age?: string;
  readonly evidence: string;
  readonly copied: string;
}

function ageOf({ date, market }: RateAnswer, today: Day): string | undefined {
  const days = daysBetween(MARKETS[market].frequency === "daily" ? date : endOfMonth(date), today);
  return days > 0 ? `${formatCount(days, "day")} old` : undefined;
}

export function rateActions(query: DashboardQuery, answer: RateAnswer, today: Day): RateActions {
  const { market, term, date } = query;
  return {
    calculators: calculatorLinks(query, answer),
    source: `${creditOf(answer.inputs)}, ${writePeriod(answer.date, market.frequency)}`,
    age: date ? undefined : ageOf(answer, today),
    evidence: href("/rate", { market: market.id, term: term.text, date, kind: answer.kind }),
    copied: String(roundTo(answer.value, 6)),
  };
}
