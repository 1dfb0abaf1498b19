import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { WithNote } from "@/app/_components/with-note";
import { describeSeries } from "@/lib/series/describe";
import { highestOf, lowestOf } from "@/lib/series/history/statistics";
import { spanSummary } from "@/lib/series/periods/summarise";
import type { Observation } from "@/lib/store/records";
import { formatCount, formatNumber, writePeriod } from "@/lib/text/format";
import type { HistoryView } from "./selection";

export function StatisticsTable({ statistics }: Pick<HistoryView, "statistics">): ReactNode {
  const rows = statistics.map(({ history, newest, percentile }) => {
    const { mean, count, last } = spanSummary(history.observations);
    const dated = ({ value, date }: Observation): ReactNode => (
      <WithNote note={writePeriod(date, history.frequency)}>{formatNumber(value)}</WithNote>
    );
    return [
      <WithNote key="name" note={`${history.id} · ${history.unit}`}>
        {history.title}
      </WithNote>,
      dated(last),
      <WithNote key="mean" note={formatCount(count, "value")}>
        {formatNumber(mean)}
      </WithNote>,
      dated(lowestOf(history.observations)),
      dated(highestOf(history.observations)),
      <WithNote
        key="percentile"
        note={`${formatNumber(newest.value)}, ${writePeriod(newest.date, describeSeries(history.id).frequency)}`}
      >
        {formatNumber(percentile, 0)}
      </WithNote>,
    ];
  });
  return (
    <Section title="In this range">
      <DataTable
        label="Statistics for the range shown"
        className="[&_.words]:min-w-44"
        columns={["Series", "Latest", "Mean", "Low", "High", "Percentile of the newest"]}
        words={[0]}
        rows={rows}
      />
      <p className="note">
        The percentile is the share of this range&apos;s values that lie below the series&apos; newest one.
      </p>
    </Section>
  );
}
