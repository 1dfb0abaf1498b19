import type { ReactNode } from "react";
import { CopyButton } from "@/app/_components/copy-button";
import { type Day, daysBetween, endOfMonth } from "@/lib/finance/days";
import { asTenor, maturityOf } from "@/lib/finance/terms";
import { roundTo } from "@/lib/finance/units";
import { href, type TextParameters } from "@/lib/parameters/text";
import type { RateAnswer } from "@/lib/rates/schemas";
import { formatCount, writePeriod } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import type { DashboardQuery } from "./query";

/** The calculators that can start from this market, term and day. */
function calculatorLinks({ market, term, date }: DashboardQuery, answer: RateAnswer): ReactNode[] {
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
    own ? (
      <a key={label} href={href(`/calculators/${name}`, { ...scope, ...own })} className="pill">
        {label}
      </a>
    ) : (
      []
    ),
  );
}

/** How old the newest figures are. A past day's have no age. */
export function ageOf({ market, date }: DashboardQuery, answer: RateAnswer, today: Day): string | undefined {
  const days = daysBetween(market.frequency === "daily" ? answer.date : endOfMonth(answer.date), today);
  return !date && days > 0 ? `${formatCount(days, "day")} old` : undefined;
}

/** What can be done with the dashboard's rate. */
export function rateActions(query: DashboardQuery, answer: RateAnswer, today: Day): ReactNode {
  const { market, term, date } = query;
  const age = ageOf(query, answer, today);
  const evidence = href("/rate", { market: market.id, term: term.text, date, kind: answer.kind });
  return (
    <div className="flex flex-wrap items-center gap-2 border-t border-rule pt-3">
      <nav aria-label="Calculators" className="flex grow flex-wrap items-center gap-2 print:hidden">
        <span className="text-sm font-semibold max-sm:w-full">Use it in</span>
        {calculatorLinks(query, answer)}
      </nav>
      <p className="note flex flex-wrap items-center gap-x-3">
        <span>
          <span data-source>{`${creditOf(answer.inputs)}, ${writePeriod(answer.date, market.frequency)}`}</span>
          {age && `, ${age}`}
        </span>
        <a className="action print:hidden" href={evidence}>
          Evidence
        </a>
        <CopyButton text={String(roundTo(answer.value, 6))} label="Copy" />
      </p>
    </div>
  );
}
