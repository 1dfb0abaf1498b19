import type { Metadata } from "next";
import type { ReactNode } from "react";
import { type ChipLink, Chips } from "@/app/_components/chips";
import { CurveFields } from "@/app/_components/curve-fields";
import { DataTable } from "@/app/_components/data-table";
import { Notice, Notices, withoutOverdue } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { Section } from "@/app/_components/section";
import { type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { controlFor } from "@/app/_server/scope";
import { read, tryRead } from "@/app/_server/store";
import { MARKETS } from "@/lib/catalog/markets";
import { roundTo } from "@/lib/finance/units";
import { changeAt } from "@/lib/rates/curve";
import { kindName } from "@/lib/rates/day/kinds";
import { Refusal } from "@/lib/refusal";
import { capitalised, formatDay, formatNumber, formatSigned, orDash } from "@/lib/text/format";
import { href, type Parameters } from "@/lib/text/typed";
import { compareCurves, comparisonQuery, type CurveComparison, MOST_PINS } from "./comparison";
import { curveSpan } from "./frames";
import { Player } from "./player";

export const metadata: Metadata = {
  title: "Yield curve",
  description: "The par, zero, forward, real and breakeven curves on any date, compared in basis points.",
};

function pinLinks({ curve: { date }, pins }: CurveComparison, state: Parameters): ChipLink[] {
  const link = (label: string, change: Parameters): ChipLink => ({
    label,
    href: href("/curve", { ...state, ...change }),
  });
  return [
    ...(pins.length < MOST_PINS && !pins.includes(date)
      ? [link("Pin this date", { pin: [...pins, date].join() })]
      : []),
    ...pins.map((pin) => link(`Unpin ${pin}`, { pin: pins.filter((other) => other !== pin).join() })),
  ];
}

function CurveTable({
  comparison: { curve, others, tenors },
  state,
}: {
  comparison: CurveComparison;
  state: Parameters;
}): ReactNode {
  // As many decimals as the figures have, up to four.
  const values = [curve, ...others].flatMap(({ points }) => points.map(({ value }) => value));
  const decimals = [2, 3].find((count) => values.every((value) => roundTo(value, count) === value)) ?? 4;
  const valueAt = (tenor: string, { points }: typeof curve): string =>
    orDash(points.find((point) => point.tenor === tenor)?.value, (value) => formatNumber(value, decimals));
  const rows = tenors.map((tenor) => [
    tenor,
    valueAt(tenor, curve),
    ...others.flatMap((other) => [
      valueAt(tenor, other),
      orDash(changeAt(tenor, other, curve), (change) => formatSigned(change, decimals === 2 ? 0 : 1)),
    ]),
  ]);
  const { market, kind, compounding, method } = state;
  return (
    <Section
      title="By tenor"
      aside={
        <a
          className="action"
          href={href("/api/v1/curve", { market, kind, compounding, method, date: curve.date, format: "csv" })}
        >
          CSV
        </a>
      }
    >
      <DataTable
        label="The curve by tenor"
        columns={["Tenor", `${curve.date}, %`, ...others.flatMap(({ date }) => [`${date}, %`, "Difference, bp"])]}
        rows={rows}
      />
      <p className="note">
        {others.length > 0
          ? `A difference is ${curve.date} less the pinned date, in basis points.`
          : `Pin up to ${MOST_PINS} dates, then choose another to see the differences.`}
      </p>
    </Section>
  );
}

function CurveCard({ comparison, state }: { comparison: CurveComparison; state: Parameters }): ReactNode {
  const { curve, chart } = comparison;
  const { market, kind, compounding, method, date } = curve;
  const address = href("/curve/months", { market, kind, compounding, method });
  return (
    <Section
      title={capitalised(`${MARKETS[market].name}: ${kindName(MARKETS[market], kind)}`)}
      detail={`${formatDay(date)} · percent a year, ${compounding} compounding`}
      aside={<Chips label="Dates" links={pinLinks(comparison, state)} />}
    >
      <Player
        key={address}
        spec={chart}
        date={date}
        span={read((store) => curveSpan(store, curve)) ?? [date, date]}
        address={address}
      />
      <p className="note">
        A filled dot is a published figure, and a hollow one is derived at a published tenor. The line between them is
        interpolated. The slider shows each month&apos;s last curve.
        {kind === "forward" && " The forward rate at a term is for the coupon period that ends there."}
      </p>
    </Section>
  );
}

export default async function CurvePage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const comparison = tryRead((store) => compareCurves(store, parseState(comparisonQuery, state)));
  const problem = comparison instanceof Refusal ? comparison : undefined;
  return (
    <>
      <PageHeading title="Yield curve" control={<ScopeControl {...read((store) => controlFor(store, state))} />} />
      <CurveFields problem={problem} />
      {comparison instanceof Refusal ? (
        <Notice>
          {comparison.detail} <a href="/curve">Show the newest US curve.</a>
        </Notice>
      ) : (
        <>
          <Notices texts={withoutOverdue(comparison.warnings)} />
          <div className={`grid items-start gap-4 ${comparison.others.length === 0 ? "lg:grid-cols-[1fr_18rem]" : ""}`}>
            <CurveCard comparison={comparison} state={state} />
            <CurveTable comparison={comparison} state={state} />
          </div>
        </>
      )}
    </>
  );
}
