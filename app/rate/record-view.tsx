import type { ReactNode } from "react";
import { ChartView } from "@/app/_components/chart/chart-view";
import { CopyButton } from "@/app/_components/copy-button";
import { DataTable } from "@/app/_components/data-table";
import { Warnings } from "@/app/_components/notice";
import { PrintedAddress } from "@/app/_components/printed-address";
import { Section } from "@/app/_components/section";
import { Workings } from "@/app/_components/workings";
import { MARKETS } from "@/lib/catalog/markets";
import { roundTo } from "@/lib/finance/units";
import { href } from "@/lib/parameters/text";
import { type RateKind, rateName } from "@/lib/rates/day/kinds";
import type { Evidence } from "@/lib/series/evidence";
import {
  capitalised,
  formatDay,
  formatExact,
  formatInstant,
  formatPercent,
  writeDates,
  writePeriod,
} from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import { CouponFactors } from "./coupon-factors";
import { isAsPublished, type RateRecord } from "./record";

const MEANINGS: Readonly<Record<RateKind, string>> = {
  par: "A par yield is the coupon at which a bond of this term is worth its face value.",
  zero: "A zero rate discounts one payment due at this term.",
  forward: "A forward rate can be fixed on this date for a loan that begins later.",
  real: "A real yield is what an inflation-protected bond pays above inflation.",
  breakeven: "A breakeven is the inflation at which a nominal and an inflation-protected bond pay the same.",
  ois: "An OIS rate is the fixed rate that the market swaps for the overnight rate, compounded.",
};

function retrieval({ origin, retrievedAt }: Evidence): string {
  return retrievedAt === null
    ? "Bundled with riskfree"
    : `${origin === "imported" ? "Imported " : ""}${writeDates(formatInstant(retrievedAt))}`;
}

function Answer({ record: { answer, permalink, sideBySide } }: { record: RateRecord }): ReactNode {
  const link = href("/rate", permalink);
  return (
    <section aria-label="Answer" className="card flex flex-col gap-3 print:gap-1">
      <div>
        <h2>{capitalised(rateName(answer))}</h2>
        <div className="flex flex-wrap items-center gap-x-4">
          <p
            data-result="value"
            aria-live="polite"
            className="text-5xl/tight font-semibold whitespace-nowrap tracking-tight sm:text-6xl/tight print:text-4xl"
          >
            {formatPercent(answer.value, 4)}
          </p>
          <CopyButton text={String(roundTo(answer.value, 6))} label="Copy" />
        </div>
        <p className="flex flex-wrap gap-x-4">
          <span>Date used: {writePeriod(answer.date, MARKETS[answer.market].frequency)}</span>{" "}
          <span>Date asked for: {writeDates(answer.requestedDate ?? "the newest")}</span>
        </p>
        <p className="text-soft">
          {capitalised(answer.compounding)} compounding · {answer.method} method · {creditOf(answer.inputs)}
        </p>
      </div>
      <Warnings warnings={answer.warnings} />
      {sideBySide.length > 0 && (
        <dl className="grid grid-cols-2 gap-x-5 gap-y-2 border-t border-rule pt-3 print:pt-1">
          {sideBySide.map(({ label, text }) => (
            <div key={label}>
              <dt className="note">{label}</dt>
              <dd className="text-lg font-medium">{text}</dd>
            </div>
          ))}
        </dl>
      )}
      <p className="note mt-auto print:hidden">
        {MEANINGS[answer.kind]} <a href="/guide#conventions">More in the guide.</a>
      </p>
      <div className="flex flex-wrap items-center gap-4 print:hidden">
        <CopyButton text={link} label="Copy link" isPath />
        <a className="action" href={link}>
          Permalink
        </a>
        <a className="action" href={href("/api/v1/rate", permalink)}>
          JSON
        </a>
      </div>
    </section>
  );
}

function PublishedFigures({ record: { answer, nearestSeries } }: { record: RateRecord }): ReactNode {
  const nearest = answer.inputs.filter(({ series }) => nearestSeries.includes(series));
  const others = answer.inputs.filter((input) => !nearest.includes(input));
  const rows = nearest.map((input) => [
    <a key="series" href={input.page} rel="noreferrer">
      {input.series}
    </a>,
    formatExact(input.value) + (input.date === answer.date ? "" : ` on ${formatDay(input.date)}`),
    retrieval(input),
  ]);
  return (
    <Section title="Published figures">
      <DataTable
        label="The published tenors on either side"
        columns={["Nearest tenors", "Percent", "Retrieved"]}
        rows={rows}
      />
      {others.length > 0 && (
        <p className="note">
          Also used: {others.map(({ series, value }) => `${series} ${formatExact(value)}`).join(", ")}.
        </p>
      )}
      <p className="note print:hidden">Each name links to its publisher&apos;s page.</p>
    </Section>
  );
}

export function RecordView({ record }: { record: RateRecord }): ReactNode {
  const isDerived = !isAsPublished(record.answer);
  return (
    <div className="grid gap-4 lg:grid-cols-2 print:grid-cols-2 print:gap-3">
      <Answer record={record} />
      <div className="card">
        <ChartView spec={record.chart} height="h-72 lg:h-96 print:h-56" />
      </div>
      {isDerived && (
        <Section title="How it was found" className="print:col-span-2">
          <Workings steps={record.answer.workings} />
        </Section>
      )}
      <div
        className={`grid min-w-0 gap-4 print:col-span-2 print:grid-cols-2 print:gap-x-6 print:gap-y-0 ${isDerived ? "grid-rows-[auto_1fr]" : "lg:col-span-2 lg:grid-cols-2"}`}
      >
        <PublishedFigures record={record} />
        <Section title="Citation" className="grow" aside={<CopyButton text={record.citation} label="Copy citation" />}>
          <p className="text-sm wrap-anywhere">{record.citation}</p>
          <PrintedAddress path={href("/rate", record.permalink)} />
        </Section>
      </div>
      <CouponFactors answer={record.answer} />
    </div>
  );
}
