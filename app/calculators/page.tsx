import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { type PageProps, stateOf } from "@/app/_server/page-state";
import { controlFor } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { AUDIENCES, type Calculator, formatResult } from "@/lib/calculators/calculator";
import { evaluate } from "@/lib/calculators/evaluate";
import { CALCULATORS } from "@/lib/calculators/registry";
import { loadMarketData } from "@/lib/calculators/run";
import { findMarket } from "@/lib/catalog/market-names";
import { DEFAULT_MARKET } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import { href, pickParameters, SCOPE, type TextParameters } from "@/lib/parameters/text";
import { utcDay } from "@/lib/runtime/clock";
import { writeDates } from "@/lib/text/format";
import { isLoneJump } from "@/lib/warnings/warning";
import { questionIn, withTermCarried } from "./carried";

export const metadata: Metadata = {
  title: "Calculators",
  description: "A calculator for each use of the risk-free rate, filled in from the yield curve.",
};

/** The calculator's first result, as it opens for this market, term and day. */
function Preview({ calculator, scope, from }: { calculator: Calculator; scope: TextParameters; from: Day }): ReactNode {
  const own = questionIn(calculator, withTermCarried(calculator, scope, from) ?? scope);
  const { calculation, permalink } = evaluate(
    calculator,
    read((store) => loadMarketData(store, calculator, own)),
    own,
  );
  const [name = "", view] =
    Object.entries(calculator.results).find(
      ([result, { lead }]) => lead && calculation?.results[result] !== undefined,
    ) ?? [];
  const value = calculation?.results[name];
  if (!calculation || !view || value === undefined)
    return <p className="note mt-auto pt-2">It needs a figure of yours for this market and day.</p>;
  const isElsewhere =
    !calculator.fields.market &&
    !own.benchmark &&
    (findMarket(scope.market ?? "") ?? DEFAULT_MARKET) !== DEFAULT_MARKET;
  const day = calculation.valuationDate ?? calculation.curveDate ?? permalink?.end ?? permalink?.to;
  const remarks = [view.label, calculation.assumed[name] && "an example", isElsewhere && "US only"].filter(Boolean);
  const restsOnJump = calculation.warnings.some(isLoneJump);
  const isOverdue = calculation.warnings.some(({ code }) => code === "overdue");
  return (
    <p className="mt-auto pt-2">
      <span className="block text-2xl font-bold tracking-tight">{formatResult(view, value, calculation.currency)}</span>
      <span className="note block">{remarks.join(", ")}</span>
      {restsOnJump && <span className="note block text-caution">Rests on a figure that may be wrong</span>}
      {day && (
        <span className={`note ${isOverdue ? "text-caution" : ""}`}>
          As of {writeDates(day)}
          {isOverdue && ", overdue"}
        </span>
      )}
    </p>
  );
}

interface CardProps {
  title: string;
  question: string;
  link: string;
  children: ReactNode;
}

function Card({ title, question, link, children }: CardProps): ReactNode {
  return (
    <li className="card relative flex flex-col hover:border-edge sm:p-4">
      <h3>
        <a href={link} className="no-underline after:absolute after:inset-0">
          {title}
        </a>
      </h3>
      <p className="text-sm text-soft">{question}</p>
      {children}
    </li>
  );
}

export default async function CalculatorsPage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const scope = pickParameters(state, SCOPE);
  const control = read((store) => controlFor(store, scope));
  return (
    <FollowsUrl state={state}>
      <PageHeading title="Calculators" control={<ScopeControl {...control} markets={undefined} term="" />}>
        Each is filled in from the curve, at the right term and compounding.
      </PageHeading>
      {AUDIENCES.map((audience) => (
        <section key={audience} className="flex flex-col gap-2">
          <h2>For {audience.toLowerCase()}</h2>
          <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-4">
            {CALCULATORS.filter((each) => each.audience === audience).map((calculator) => (
              <Card key={calculator.name} {...calculator} link={href(`/calculators/${calculator.name}`, scope)}>
                <Preview calculator={calculator} scope={scope} from={control.day.shown ?? utcDay(new Date())} />
              </Card>
            ))}
            {audience === "Accounting" && (
              <Card
                title="Rates for a list"
                question="What is the rate for each lease, grant or loan?"
                link={href("/rate/list", scope)}
              >
                <p className="note mt-auto pt-2">From a CSV or a workbook, with a sheet of evidence.</p>
              </Card>
            )}
          </ul>
        </section>
      ))}
    </FollowsUrl>
  );
}
