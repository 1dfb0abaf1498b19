import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { PageHeading } from "@/app/_components/page-heading";
import { Section } from "@/app/_components/section";
import { read } from "@/app/_server/store";
import { addMonths } from "@/lib/finance/days";
import { href } from "@/lib/parameters/text";
import type { Publisher } from "@/lib/publishers/publisher";
import { PUBLISHERS } from "@/lib/publishers/registry";
import { commandName } from "@/lib/runtime/command-name";
import { nameSeries } from "@/lib/series/sources/missing-spans";
import { answerStatus, describeState, type SourceStatus, type Status } from "@/lib/series/sources/status";
import { formatDay, formatExact, formatInstant, formatNumber, NO_VALUE, writeDates } from "@/lib/text/format";

export const metadata: Metadata = {
  title: "Status",
  description: "Each source's newest date, last success, last error and next run, with the publishers' credits.",
};

const RETIRED =
  "The Board offers neither of its downloads any more, so the schedule has stopped asking. What was stored stays, and the monthly series carries on. A sync run by hand still tries it.";

function sourceRow(source: SourceStatus): ReactNode[] {
  const { id, title, publisher, latestDate, lastSuccess, error, retired, nextRun, progress } = source;
  return [
    <div key="name" className="min-w-32">
      {title}
      <span className="note block font-normal">
        {publisher} · {id}
      </span>
    </div>,
    <div key="state" className={error ? "max-w-sm min-w-40" : ""}>
      <span className={error && !retired ? "font-medium text-caution" : ""}>{writeDates(describeState(source))}</span>
      {progress && (
        <progress
          aria-label={`${title}, fetched so far`}
          value={progress.done}
          max={progress.planned}
          className="meter mt-1 block w-24"
        />
      )}
      {error && <span className="note block">{retired ? RETIRED : writeDates(error)}</span>}
    </div>,
    latestDate ? formatDay(latestDate) : NO_VALUE,
    lastSuccess ? writeDates(formatInstant(lastSuccess)) : NO_VALUE,
    nextRun ? writeDates(formatInstant(nextRun)) : "Not scheduled",
  ];
}

function Jumps({ jumps }: Pick<Status, "jumps">): ReactNode {
  if (jumps.length === 0) return null;
  const rows = jumps.map(({ series, date, jumpedFrom, value }) => [
    <a key="series" href={href("/history", { series, from: addMonths(date, -6), to: addMonths(date, 6) })}>
      {series}
    </a>,
    formatDay(date),
    formatNumber(value),
    formatNumber(jumpedFrom),
  ]);
  return (
    <Section title="Figures in doubt" id="jumps">
      <p className="text-soft">
        Each jumped, and neither a nearby term nor the next figure bears that out. It is stored as published, but
        answers that rest on it carry a warning, and feeds leave it out.
      </p>
      <DataTable label="Figures in doubt" columns={["Series", "Date", "Figure", "Jumped from"]} rows={rows} />
    </Section>
  );
}

function Gaps({ sources }: Pick<Status, "sources">): ReactNode {
  const rows = sources.flatMap(({ id, gaps }) =>
    gaps.map(({ series, from, to, confirmed }) => [
      id,
      nameSeries(series),
      formatDay(from),
      formatDay(to),
      confirmed ? "At least weekly" : "By the next sync",
    ]),
  );
  if (rows.length === 0) return null;
  return (
    <Section title="Gaps" id="gaps">
      <p className="text-soft">
        These days should have figures, but the publisher sent none. Nothing is filled in for them.
      </p>
      <DataTable label="Gaps" columns={["Source", "Series", "From", "To", "Asked for again"]} words={[1]} rows={rows} />
    </Section>
  );
}

function Revisions({ revisions }: Pick<Status, "revisions">): ReactNode {
  const rows = revisions.map(({ series, date, oldValue, newValue, revisedAt }) => [
    series,
    formatDay(date),
    formatExact(oldValue),
    newValue === null ? "Withdrawn" : formatExact(newValue),
    writeDates(formatInstant(revisedAt)),
  ]);
  return (
    <Section title="Latest revisions">
      {rows.length > 0 ? (
        <DataTable label="Revisions" columns={["Series", "Date", "Was", "Is now", "Retrieved"]} rows={rows} />
      ) : (
        <p className="text-soft">No stored value has been revised.</p>
      )}
    </Section>
  );
}

function Credits(): ReactNode {
  const others = [
    { name: "National Bureau of Economic Research", terms: "The dates of US recessions." },
    { name: "Aswath Damodaran", terms: "Ratings and default spreads." },
  ];
  const credits: Omit<Publisher, "id">[] = [...PUBLISHERS.filter(({ terms }) => terms), ...others];
  return (
    <Section title="Credits and notices" id="notices">
      <dl className="gap-8 text-sm sm:columns-2">
        {credits.map(({ name, terms, notice }) => (
          <div key={name} className="mb-3 break-inside-avoid">
            <dt className="font-medium">{name}</dt>
            <dd className="text-soft">
              {terms} {notice}
            </dd>
          </div>
        ))}
      </dl>
    </Section>
  );
}

export default function StatusPage(): ReactNode {
  const { sources, revisions, jumps } = read(answerStatus);
  return (
    <>
      <PageHeading title="Status">
        A running server syncs each source after its usual release time, and tries a failed one again within minutes. To
        sync now, run <code>{commandName()} sync</code>. To see why a source fails, run{" "}
        <code>{commandName()} doctor</code>.
      </PageHeading>
      <Section title="Sources">
        <DataTable
          label="Sources"
          columns={["Source", "State", "Newest date", "Last success", "Next run"]}
          words={[0, 1]}
          rows={sources.map(sourceRow)}
        />
      </Section>
      <Jumps jumps={jumps} />
      <Gaps sources={sources} />
      <Revisions revisions={revisions} />
      <Credits />
    </>
  );
}
