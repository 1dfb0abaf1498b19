import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Chart } from "@/app/_components/chart/chart";
import { type ChipLink, Chips } from "@/app/_components/chips";
import { CurveFields, errorFor } from "@/app/_components/curve-fields";
import { DataTable } from "@/app/_components/data-table";
import { Notice, Notices } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { Section } from "@/app/_components/section";
import { UrlField } from "@/app/_components/url-field";
import { href, type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { tryRead } from "@/app/_server/store";
import { roundTo } from "@/lib/finance/units";
import { changeAt } from "@/lib/rates/curve";
import { Refusal } from "@/lib/refusal";
import { formatNumber, formatSigned, orDash } from "@/lib/text/format";
import type { Parameters } from "@/lib/text/typed";
import { compareCurves, comparisonQuery, type CurveComparison, MOST_PINS } from "./comparison";

export const metadata: Metadata = {
  title: "Yield curve",
  description: "The par, zero, forward, real and breakeven curves on any date, compared in basis points.",
};

function dayLinks({ curve: { date, previousDate, nextDate }, pins }: CurveComparison, state: Parameters): ChipLink[] {
  const link = (label: string, change: Parameters): ChipLink => ({
    label,
    href: href("/curve", { ...state, ...change }),
  });
  return [
    ...(previousDate ? [link("← Previous day", { date: previousDate })] : []),
    ...(nextDate ? [link("Next day →", { date: nextDate })] : []),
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

export default async function CurvePage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const comparison = tryRead((store) => compareCurves(store, parseState(comparisonQuery, state)));
  const problem = comparison instanceof Refusal ? comparison : undefined;
  return (
    <>
      <PageHeading title="Yield curve">What lending to a government paid on one day, for each term.</PageHeading>
      <div className="card grid grid-cols-2 gap-3 sm:grid-cols-3 lg:grid-cols-5 print:hidden">
        <UrlField
          name="date"
          control="date"
          label="Date"
          initial={comparison instanceof Refusal ? "" : comparison.curve.date}
          error={errorFor("date", problem)}
          className="max-sm:col-span-2"
        />
        <CurveFields problem={problem} />
      </div>
      {comparison instanceof Refusal ? (
        <Notice>
          {comparison.detail} <a href="/curve">Show the newest US curve.</a>
        </Notice>
      ) : (
        <>
          <Notices texts={comparison.warnings} />
          <div className={`grid items-start gap-5 ${comparison.others.length === 0 ? "lg:grid-cols-[1fr_18rem]" : ""}`}>
            <div className="card flex flex-col gap-3">
              <Chips label="Dates" links={dayLinks(comparison, state)} />
              <Chart spec={comparison.chart} height="h-80 sm:h-96" />
              <p className="note">
                A filled dot is a published figure, and a hollow one is derived at a published tenor. The line between
                them is interpolated.
                {comparison.curve.kind === "forward" &&
                  " The forward rate at a term is for the coupon period that ends there."}
              </p>
            </div>
            <CurveTable comparison={comparison} state={state} />
          </div>
        </>
      )}
    </>
  );
}
