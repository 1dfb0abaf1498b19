import type { ReactNode } from "react";
import { href } from "@/app/_server/page-state";
import { read } from "@/app/_server/store";
import type { Tone } from "@/lib/charts/chart-spec";
import type { Term } from "@/lib/finance/terms";
import { optional } from "@/lib/refusal";
import { type Figure, latestInflation } from "@/lib/series/latest";
import { formatBasisPoints, formatMonth, formatPercent, formatTenor, NO_VALUE } from "@/lib/text/format";
import { Overdue } from "./overdue";
import { headlineRate } from "./overview";

interface HeadlineProps {
  name: string;
  meaning: string;
  tone: Tone;
  figure: Figure | undefined;
  monthly?: boolean;
  link: string;
}

function Headline({ name, meaning, tone, figure, monthly, link }: HeadlineProps): ReactNode {
  return (
    <section aria-label={name} className="card border-t-[3px] max-sm:p-3" style={{ borderTopColor: `var(--${tone})` }}>
      <h2 className="text-xs font-medium tracking-normal sm:text-sm">{name}</h2>
      <p className="my-1 text-3xl font-semibold tracking-tight sm:text-[2.75rem]/none">
        {figure ? (
          <a href={link} className="text-ink no-underline hover:underline">
            {formatPercent(figure.value)}
          </a>
        ) : (
          NO_VALUE
        )}
      </p>
      {figure ? (
        <p className="mt-2 text-sm">
          {monthly ? formatMonth(figure.date) : figure.date}
          {figure.stale && <Overdue />}
          <span className="note block">
            {figure.change !== undefined && `${formatBasisPoints(figure.change)} on the ${monthly ? "month" : "day"}`}
          </span>
          <span className="note block">{figure.credit}</span>
        </p>
      ) : (
        <p className="text-sm">Nothing is stored for this yet.</p>
      )}
      <p className="note mt-2 border-t border-rule pt-2">{figure?.note ?? meaning}</p>
    </section>
  );
}

export function Headlines({ term }: { term: Term }): ReactNode {
  const [par, real, breakeven, inflation] = read((store) => [
    ...(["par", "real", "breakeven"] as const).map((kind) => headlineRate(store, term, kind)),
    optional(() => latestInflation(store, "us")),
  ]);
  const tenor = "years" in term ? `${formatTenor(term.years)} ` : `To ${term.maturity}: `;
  const record = (kind: string): string => href("/rate", { term: term.text, kind });
  return (
    <div>
      <div className="grid grid-cols-2 gap-3 lg:grid-cols-4 lg:gap-5 print:grid-cols-4">
        <Headline
          name={`${tenor}nominal yield`}
          tone="nominal"
          figure={par}
          link={record("par")}
          meaning="What a Treasury bond pays, compounded twice a year."
        />
        <Headline
          name={`${tenor}${real?.note ? "real yield, estimated" : "TIPS yield"}`}
          tone="real"
          figure={real}
          link={record("real")}
          meaning="What an inflation-protected bond pays above inflation."
        />
        <Headline
          name={`${tenor}breakeven`}
          tone="inflation"
          figure={breakeven}
          link={record("breakeven")}
          meaning="The inflation at which the two bonds pay the same."
        />
        <Headline
          name="12-month inflation"
          tone="inflation"
          figure={inflation}
          monthly
          link="/history?series=us-cpi-yoy"
          meaning="How far consumer prices rose in a year."
        />
      </div>
      <p className="note mt-2 print:hidden">
        Choose a figure to see its evidence. The guide explains <a href="/guide#real">nominal, real and breakeven</a>.
      </p>
    </div>
  );
}
