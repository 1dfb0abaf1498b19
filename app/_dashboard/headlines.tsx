import type { ReactNode } from "react";
import { colourOf } from "@/app/_components/chart/layout";
import type { ChipLink } from "@/app/_components/chips";
import { CopyButton } from "@/app/_components/copy-button";
import { Notices, withoutOverdue } from "@/app/_components/notice";
import { Sparkline } from "@/app/_components/sparkline";
import { addDays, addMonths, type Day } from "@/lib/finance/days";
import { DAYS_PER_YEAR } from "@/lib/finance/terms";
import { roundTo, withoutNoise } from "@/lib/finance/units";
import type { RateAnswer } from "@/lib/rates/rate";
import { Refusal } from "@/lib/refusal";
import { formatDay, formatMonth, formatPercent } from "@/lib/text/format";
import { href, type Parameters } from "@/lib/text/typed";
import { creditOf } from "@/lib/text/workings";
import type { Headline, Headlines } from "./figures";
import type { Focus } from "./overview";

function HeadlineView({
  headline: { name, tone, value, link, notes, spark, sign },
  className = "",
}: {
  headline: Headline;
  className?: string;
}): ReactNode {
  return (
    <section aria-label={name} className={`relative min-w-0 ${className}`}>
      {sign && (
        <span aria-hidden className="absolute top-9 -left-8 text-2xl text-edge max-lg:hidden">
          {sign}
        </span>
      )}
      <h2 className="text-[0.8125rem] tracking-normal sm:text-sm" style={{ color: colourOf(tone) }}>
        {name}
      </h2>
      <div className="flex flex-wrap items-center gap-x-3">
        <a
          href={link}
          className="text-3xl/tight font-bold tracking-tight text-ink no-underline hover:underline sm:text-[2.625rem]/tight"
        >
          {formatPercent(value)}
        </a>
        {spark && <Sparkline paths={spark} tone={tone} className="h-8 w-24 sm:h-10 sm:w-28" />}
      </div>
      <p className="note">{notes.filter(Boolean).join(" · ")}</p>
    </section>
  );
}

function dayAfterYears(day: Day, years: number): Day {
  const months = withoutNoise(years * 12);
  return Number.isInteger(months) ? addMonths(day, months) : addDays(day, Math.round(years * DAYS_PER_YEAR));
}

/** The calculators that can start from this market, term and day. */
function usesOf({ market, term, date }: Focus, answer: RateAnswer): ChipLink[] {
  const scope = { market: market.id, term: term.text, date };
  const maturity = "maturity" in term ? term.maturity : dayAfterYears(date ?? answer.date, term.years);
  const hasCurve = market.frequency === "daily";
  const basis = ["10y", "20y"].find((each) => each === term.text);
  const uses: [string, string, Parameters | false | undefined][] = [
    ["Adjust for risk", "risk-free", {}],
    ["Cost of capital", "cost-of-capital", basis !== undefined && { basis }],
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

function Uses({ focus, answer }: { focus: Focus; answer: RateAnswer }): ReactNode {
  const { market, term, date } = focus;
  return (
    <div className="flex flex-wrap items-center gap-2 border-t border-rule pt-3">
      <nav aria-label="Calculators" className="flex grow flex-wrap items-center gap-2 print:hidden">
        <span className="text-sm font-semibold max-sm:w-full">Use it in</span>
        {usesOf(focus, answer).map((use) => (
          <a key={use.label} href={use.href} className="pill">
            {use.label}
          </a>
        ))}
      </nav>
      <p className="note flex flex-wrap items-center gap-x-3">
        <span data-source>
          {creditOf(answer.inputs)}, {market.frequency === "daily" ? formatDay(answer.date) : formatMonth(answer.date)}
        </span>
        <a
          className="action print:hidden"
          href={href("/rate", { market: market.id, term: term.text, date, kind: answer.kind })}
        >
          Evidence
        </a>
        <CopyButton text={String(roundTo(answer.value, 6))} label="Copy" />
      </p>
    </div>
  );
}

export function HeadlineCard({ focus, headlines }: { focus: Focus; headlines: Headlines }): ReactNode {
  const { parts, aside, answer } = headlines;
  return (
    <div className="card flex flex-col gap-3">
      {(parts.length > 0 || aside) && (
        <div className="grid grid-cols-2 gap-x-4 gap-y-3 lg:grid-cols-[1fr_1fr_1fr_auto] lg:gap-x-12 print:grid-cols-4">
          {parts.map((headline) => (
            <HeadlineView key={headline.name} headline={headline} />
          ))}
          {aside && (
            <HeadlineView
              headline={aside}
              className={parts.length > 1 ? "border-rule lg:col-start-4 lg:border-l lg:pl-5" : ""}
            />
          )}
        </div>
      )}
      <Notices texts={answer instanceof Refusal ? [answer.message] : withoutOverdue(answer.warnings)} />
      {!(answer instanceof Refusal) && <Uses focus={focus} answer={answer} />}
    </div>
  );
}
