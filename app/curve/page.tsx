import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CurveFields } from "@/app/_components/curve-fields";
import { DataTable } from "@/app/_components/data-table";
import { RefusalNotice, Warnings } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { Section } from "@/app/_components/section";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { answerOrRefuse } from "@/app/_server/fallback";
import { type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { controlFor, kindsByMarket } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { MARKETS } from "@/lib/catalog/markets";
import { roundTo } from "@/lib/finance/units";
import { href } from "@/lib/parameters/text";
import { changeAt } from "@/lib/rates/curve";
import { kindName } from "@/lib/rates/day/kinds";
import { seriesNeededFor } from "@/lib/rates/quotes";
import { hasHistory } from "@/lib/series/load";
import { commonSpan } from "@/lib/series/stored-days";
import { capitalised, formatNumber, formatSigned, orDash } from "@/lib/text/format";
import {
  compareCurves,
  comparisonQuery,
  type CurveComparison,
  dateOf,
  MAX_PINS,
  notableDays,
  valueAt,
} from "./comparison";
import { Pins } from "./pins";
import { Player } from "./player";

export const metadata: Metadata = {
  title: "Yield curve",
  description: "The par, zero, forward, real and breakeven curves on any date, compared in basis points.",
};

function CurveTable({ comparison: { curve, others, tenors } }: { comparison: CurveComparison }): ReactNode {
  // As many decimals as the figures have, up to four.
  const values = [curve, ...others].flatMap(({ points }) => points.map(({ value }) => value));
  const decimals = [2, 3].find((count) => values.every((value) => roundTo(value, count) === value)) ?? 4;
  const shown = (tenor: string, of: typeof curve): string =>
    orDash(valueAt(tenor, of), (value) => formatNumber(value, decimals));
  const rows = tenors.map((tenor) => [
    tenor,
    shown(tenor, curve),
    ...others.flatMap((other) => [
      shown(tenor, other),
      orDash(changeAt(tenor, other, curve), (change) => formatSigned(change, decimals === 2 ? 0 : 1)),
    ]),
  ]);
  const { market, kind, compounding, method, date } = curve;
  const question = { market, kind, compounding, method, date };
  const csv =
    others.length > 0
      ? href("/curve/csv", { ...question, pin: others.map((other) => other.date).join() })
      : href("/api/v1/curve", { ...question, format: "csv" });
  return (
    <Section
      title="By tenor"
      aside={
        <a className="action" href={csv}>
          CSV
        </a>
      }
    >
      <DataTable
        label="The curve by tenor"
        columns={[
          "Tenor",
          `${dateOf(curve)}, %`,
          ...others.flatMap((other) => [`${dateOf(other)}, %`, "Difference, bp"]),
        ]}
        rows={rows}
      />
      <p className="note">
        {others.length > 0
          ? `A difference is ${dateOf(curve)} less the pinned date, in basis points.`
          : `Pin up to ${MAX_PINS} dates, then choose another to see the differences.`}
      </p>
    </Section>
  );
}

function CurveCard({ comparison }: { comparison: CurveComparison }): ReactNode {
  const { curve, chart } = comparison;
  const { market, kind, compounding, method, date } = curve;
  const address = href("/curve/months", { market, kind, compounding, method });
  const { notable, span } = read((store) => ({
    notable: notableDays(store, comparison),
    span: hasHistory(store, `${MARKETS[market].curve}-10y`)
      ? commonSpan(store, seriesNeededFor(store, market, kind))
      : undefined,
  }));
  return (
    <Section
      title={capitalised(`${MARKETS[market].name}: ${kindName(MARKETS[market], kind)}`)}
      detail={`${dateOf(curve)} · percent a year, ${compounding} compounding`}
      aside={<Pins label="Dates" offered={[{ date, name: "Pin this date" }]} maxPins={MAX_PINS} unpins />}
    >
      <Player key={address} spec={chart} date={date} span={span ?? [date, date]} address={address} />
      {notable.length > 0 && (
        <div className="note flex flex-wrap items-center gap-x-3 gap-y-1 print:hidden">
          Compare with <Pins label="Compare with" offered={notable} maxPins={MAX_PINS} />
        </div>
      )}
      <p className="note">
        A filled dot is a published figure, and a hollow one is derived at a published tenor. The line between them is
        interpolated.{span && " The slider shows each month's last curve."}
        {kind === "forward" && " The forward rate at a term is for the coupon period that ends there."}
      </p>
    </Section>
  );
}

export default async function CurvePage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const { answer: comparison, refused } = answerOrRefuse(state, (store, asked) =>
    compareCurves(store, parseState(comparisonQuery, asked)),
  );
  const { control, kinds } = read((store) => ({ control: controlFor(store, state), kinds: kindsByMarket(store) }));
  return (
    <FollowsUrl state={state}>
      <PageHeading title="Yield curve" control={<ScopeControl {...control} />} />
      <CurveFields kinds={kinds[control.market]} problem={refused} />
      {refused ? (
        <RefusalNotice {...refused} />
      ) : (
        <>
          <Warnings warnings={comparison.warnings} />
          <div className={`grid items-start gap-4 ${comparison.others.length === 0 ? "lg:grid-cols-[1fr_18rem]" : ""}`}>
            <CurveCard comparison={comparison} />
            <CurveTable comparison={comparison} />
          </div>
        </>
      )}
    </FollowsUrl>
  );
}
