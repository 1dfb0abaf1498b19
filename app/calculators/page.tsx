import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Warnings } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { type PageProps, stateOf } from "@/app/_server/page-state";
import { controlFor } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { AUDIENCES } from "@/lib/calculators/calculator";
import { CALCULATORS } from "@/lib/calculators/registry";
import { MARKETS } from "@/lib/catalog/markets";
import { href, pickParameters, SCOPE } from "@/lib/parameters/text";
import { utcDay } from "@/lib/runtime/clock";
import { type Frequency, writePeriod } from "@/lib/text/format";
import { distinctWarnings, isLoneJump } from "@/lib/warnings/warning";
import { type MarketFigure, marketFigures } from "./market-figures";

export const metadata: Metadata = {
  title: "Calculators",
  description: "A calculator for each use of the risk-free rate, filled in from the yield curve.",
};

function Figure({ figure, frequency }: { figure: MarketFigure | undefined; frequency: Frequency }): ReactNode {
  if (!figure) return null;
  const { text, label, date, warnings } = figure;
  return (
    <p className="note mt-1">
      <b className="text-base font-bold tracking-tight text-ink">{text}</b> {label}
      {date && <span className="block">As of {writePeriod(date, frequency)}</span>}
      {warnings.some(isLoneJump) && <span className="block text-caution">Rests on a figure that may be wrong</span>}
    </p>
  );
}

interface EntryProps {
  title: string;
  question: string;
  link: string;
  children?: ReactNode;
}

function Entry({ title, question, link, children }: EntryProps): ReactNode {
  return (
    <li className="group relative border-t border-rule py-3">
      <h3>
        <a href={link} className="no-underline group-hover:underline after:absolute after:inset-0">
          {title}
        </a>
      </h3>
      <p className="text-sm">{question}</p>
      {children}
    </li>
  );
}

export default async function CalculatorsPage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const scope = pickParameters(state, SCOPE);
  const control = read((store) => controlFor(store, scope));
  const figures = read((store) => marketFigures(store, scope, control.market, control.day.shown ?? utcDay(new Date())));
  const overdue = [...figures.values()].flatMap(({ warnings }) => warnings.filter(({ code }) => code === "overdue"));
  return (
    <FollowsUrl state={state}>
      <PageHeading title="Calculators" control={<ScopeControl {...control} markets={undefined} term="" />}>
        Each is filled in from the curve, at the right term and compounding.
      </PageHeading>
      <div className="grid items-start gap-3 sm:grid-cols-2 lg:grid-cols-4">
        {AUDIENCES.map((audience) => (
          <section key={audience} className="card pb-1 sm:px-4 sm:pt-4 sm:pb-1">
            <h2 className="mb-2">For {audience.toLowerCase()}</h2>
            <ul>
              {CALCULATORS.filter((each) => each.audience === audience).map(({ name, title, question }) => (
                <Entry key={name} title={title} question={question} link={href(`/calculators/${name}`, scope)}>
                  <Figure figure={figures.get(name)} frequency={MARKETS[control.market].frequency} />
                </Entry>
              ))}
              {audience === "Accounting" && (
                <>
                  <Entry
                    title="Lease register"
                    question="What goes into the accounts for all our leases?"
                    link={href("/calculators/lease/list", { market: scope.market })}
                  />
                  <Entry
                    title="Rates for a list"
                    question="What is the rate for each lease, grant or loan?"
                    link={href("/rate/list", scope)}
                  />
                </>
              )}
            </ul>
          </section>
        ))}
      </div>
      <Warnings warnings={distinctWarnings(overdue)} />
    </FollowsUrl>
  );
}
