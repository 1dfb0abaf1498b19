import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ChartView } from "@/app/_components/chart/chart-view";
import { ConventionFields } from "@/app/_components/curve-fields";
import { FoldedCard } from "@/app/_components/fold";
import { RefusalNotice, Warnings } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { Section } from "@/app/_components/section";
import { Chips } from "@/app/_components/url/chips";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { answerOrRefuse } from "@/app/_server/fallback";
import { type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { controlFor, kindsByMarket } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { MARKETS } from "@/lib/catalog/markets";
import type { Method } from "@/lib/finance/curves";
import { href, type TextParameters } from "@/lib/parameters/text";
import { kindName, type RateKind } from "@/lib/rates/day/kinds";
import { seriesNeededFor } from "@/lib/rates/quotes";
import { hasHistory } from "@/lib/series/load";
import { commonSpan } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { capitalised } from "@/lib/text/format";
import { changesChart, curvesChart } from "./charts";
import { compareCurves, comparisonQuery, type CurveComparison, dateOf, MAX_PINS, notableDays } from "./comparison";
import { CurveTable } from "./curve-table";
import { Pins } from "./pins";
import { Player } from "./player";

export const metadata: Metadata = {
  title: "Yield curve",
  description: "The par, zero, forward, real and breakeven curves on any date, compared in basis points.",
};

/** Straight lines between par yields would draw forwards that leap at every tenor. */
function usualMethod({ kind }: TextParameters): Method {
  return kind?.trim().toLowerCase() === "forward" ? "monotone-convex" : "linear";
}

function comparisonFor(store: Snapshot, state: TextParameters): CurveComparison {
  return compareCurves(store, parseState(comparisonQuery, { ...state, method: state.method || usualMethod(state) }));
}

/** A table of more days needs the page's whole width. */
function isBesideChart({ others }: CurveComparison): boolean {
  return others.length <= 2;
}

function KindChoice({ kinds, chosen }: { kinds: readonly RateKind[]; chosen?: RateKind }): ReactNode {
  const links = kinds.map((kind) => ({
    label: kind === "ois" ? "OIS" : capitalised(kind),
    changes: { kind: kind === "par" ? null : kind },
    current: kind === chosen,
  }));
  return links.length > 1 && <Chips label="Kind" links={links} isSegmented className="max-sm:order-2 max-sm:w-full" />;
}

function CurveCard({ comparison }: { comparison: CurveComparison }): ReactNode {
  const { curve } = comparison;
  const { market, kind, compounding, method, date } = curve;
  const address = href("/curve/months", { market, kind, compounding, method });
  const { chart, span } = read((store) => ({
    chart: curvesChart(store, comparison),
    span: hasHistory(store, `${MARKETS[market].curve}-10y`)
      ? commonSpan(store, seriesNeededFor(store, market, kind))
      : undefined,
  }));
  const changes = changesChart(comparison);
  return (
    <Section
      title={capitalised(`${MARKETS[market].name}: ${kindName(MARKETS[market], kind)}`)}
      detail={`${dateOf(curve)} · percent a year, ${compounding} compounding`}
    >
      <Player key={address} spec={chart} date={date} span={span ?? [date, date]} address={address}>
        {changes && <ChartView spec={changes} height="h-40" />}
      </Player>
      <p className="note">
        A filled dot is a published figure, and a hollow one is derived. The line between them is interpolated.
        {kind === "forward" &&
          " The forward rate at a term is for the coupon period that ends there. Far out, it magnifies small differences between tenors."}
        {kind === "forward" && method === "linear" && " Its leaps are the linear method's, not the market's."}
      </p>
    </Section>
  );
}

function CompareCard({ comparison }: { comparison: CurveComparison }): ReactNode {
  const notable = read((store) => notableDays(store, comparison));
  return (
    <Section
      title="Compare with"
      detail={`Up to ${MAX_PINS} days`}
      className={`print:hidden ${isBesideChart(comparison) ? "lg:order-last" : ""}`}
    >
      <Pins offered={[...notable, { date: comparison.curve.date, name: "Pin this date" }]} maxPins={MAX_PINS} />
    </Section>
  );
}

export default async function CurvePage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const { answer: comparison, refused } = answerOrRefuse(state, comparisonFor);
  const { control, kinds } = read((store) => ({ control: controlFor(store, state), kinds: kindsByMarket(store) }));
  const method = usualMethod(state);
  return (
    <FollowsUrl state={state}>
      <PageHeading
        title="Yield curve"
        control={
          <ScopeControl {...control}>
            <KindChoice kinds={kinds[control.market]} chosen={comparison?.curve.kind} />
          </ScopeControl>
        }
      />
      {refused ? (
        <RefusalNotice {...refused} />
      ) : (
        <>
          <Warnings warnings={comparison.warnings} />
          <div className={`grid items-start gap-4 ${isBesideChart(comparison) ? "lg:grid-cols-[1fr_30rem]" : ""}`}>
            <CurveCard comparison={comparison} />
            <div className="grid min-w-0 gap-4">
              <CompareCard comparison={comparison} />
              <CurveTable comparison={comparison} />
            </div>
          </div>
        </>
      )}
      <FoldedCard
        title="Compounding and method"
        summary={`${capitalised(state.compounding || "as quoted")}, ${state.method || method}`}
        isForced={refused?.field === "compounding" || refused?.field === "method"}
      >
        <div className="grid max-w-md grid-cols-2 gap-3">
          <ConventionFields method={method} problem={refused} />
        </div>
      </FoldedCard>
    </FollowsUrl>
  );
}
