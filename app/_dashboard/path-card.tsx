import type { ReactNode } from "react";
import { ChartView } from "@/app/_components/chart/chart-view";
import { Section } from "@/app/_components/section";
import { Chips, StateLink } from "@/app/_components/url/chips";
import type { Market } from "@/lib/catalog/markets";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import type { Path } from "@/lib/rates/path";
import type { PolicyRate } from "@/lib/series/policy";
import type { Snapshot } from "@/lib/store/reader";
import { formatDay, formatNumber, writeDates } from "@/lib/text/format";
import { describeWarning } from "@/lib/warnings/warning";
import type { Outlook } from "./outlook";
import { decisionsNote, definitionNote } from "./outlook-sentences";
import { hasPastPaths, meanMiss, outcomesOf, pastPaths } from "./past-paths";
import { drawnSeries, outcomesTable, pastPathsChart, pathChart, policySpan } from "./path-chart";
import type { DashboardQuery } from "./query";

interface PathView {
  readonly spec: ChartSpec;
  readonly table?: ChartSpec;
  readonly note: ReactNode;
}

function pathNote(market: Market, path: Path | undefined): ReactNode {
  if (!path && market.frequency === "daily") return "The store has no curve for this day, so it has no path.";
  if (!path)
    return (
      <>
        A path needs a whole curve, and {market.name} has only a 10-year yield here.{" "}
        {market.currency === "EUR" && <StateLink changes={{ market: "ea" }}>See the euro area&apos;s.</StateLink>}
      </>
    );
  const curve = `${path.curve === "ois" ? "OIS" : market.benchmark} curve of ${formatDay(path.date)}`;
  const extrapolated = path.warnings.filter(({ code }) => code.startsWith("extrapolated")).map(describeWarning);
  return `The path is the 3-month forward rates of the ${curve}. They hold a term premium, so they are no forecast. ${writeDates(extrapolated.join(" "))}`;
}

function pastPathsView(store: Snapshot, outlook: Outlook, policy: PolicyRate, paths: readonly Path[]): PathView {
  const spec = pastPathsChart(store, outlook, policy, paths);
  const outcomes = outcomesOf(store, paths, drawnSeries(policy));
  const miss = `A year ahead, ${outcomes.length} of them missed the policy rate by a mean of ${formatNumber(meanMiss(outcomes))} points, up or down.`;
  return {
    spec,
    table: outcomesTable(spec, outcomes),
    note: `Each thin line is the path of a June's or a December's last curve. ${outcomes.length > 1 ? miss : ""}`,
  };
}

export function pathCard(store: Snapshot, { market, date, state }: DashboardQuery, outlook: Outlook): ReactNode {
  const { policy, path } = outlook;
  if (!policy && !path) return null;
  const offersPast = policy && path && hasPastPaths(store, market, drawnSeries(policy), path.date);
  const showsPast = offersPast && state.paths === "past";
  const { spec, table, note }: PathView = showsPast
    ? pastPathsView(store, outlook, policy, pastPaths(store, market, drawnSeries(policy), path.date))
    : { spec: pathChart(store, outlook, date), note: pathNote(market, path) };
  const decisions = decisionsNote(outlook);
  const links = [
    { label: "This day", changes: { paths: null }, current: !showsPast },
    { label: "Past days", changes: { paths: "past" }, current: showsPast },
  ];
  return (
    <Section
      id="priced"
      title={path ? `What ${date ? "was" : "is"} priced next` : "The policy rate"}
      aside={offersPast && <Chips label="Paths" links={links} isSegmented />}
    >
      {decisions && <p className="note -mt-2">{decisions}</p>}
      <ChartView spec={spec} table={table} hidesTitle height="h-60" />
      <p className="note">
        {policy && definitionNote(policy, policySpan(spec))} {note}
      </p>
    </Section>
  );
}
