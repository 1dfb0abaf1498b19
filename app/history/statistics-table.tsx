import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { WithNote } from "@/app/_components/with-note";
import { isReturn, shownDecimals } from "@/lib/catalog/series-info";
import { itemAt } from "@/lib/core/arrays";
import type { HistoryAnswer } from "@/lib/series/history/answer";
import { highestOf, lowestOf } from "@/lib/series/history/statistics";
import { compoundedMean, returnsInYear, spanSummary } from "@/lib/series/periods/summarise";
import type { Observation } from "@/lib/store/records";
import { formatCount, formatNumber, NO_VALUE, writePeriod } from "@/lib/text/format";
import type { HistoryView } from "./selection";

/** Returns are compounded, and less than a year of them makes no yearly rate. */
function Mean({ history }: { history: HistoryAnswer }): ReactNode {
  const { observations, frequency } = history;
  const { mean, count } = spanSummary(observations);
  if (!isReturn(history))
    return <WithNote note={formatCount(count, "value")}>{formatNumber(mean, shownDecimals(history))}</WithNote>;
  if (count < returnsInYear(frequency)) return <WithNote note="under a year">{NO_VALUE}</WithNote>;
  return <WithNote note="a year, compounded">{formatNumber(compoundedMean(observations, frequency))}</WithNote>;
}

export function StatisticsTable({ statistics }: Pick<HistoryView, "statistics">): ReactNode {
  const rows = statistics.map(({ history, newest, frequency, percentile }) => {
    const dated = ({ value, date }: Observation): ReactNode => (
      <WithNote note={writePeriod(date, history.frequency)}>{formatNumber(value, shownDecimals(history))}</WithNote>
    );
    return [
      <WithNote key="name" note={`${history.id} · ${history.unit}`}>
        {history.title}
      </WithNote>,
      dated(itemAt(history.observations, -1)),
      <Mean key="mean" history={history} />,
      dated(lowestOf(history.observations)),
      dated(highestOf(history.observations)),
      <WithNote
        key="percentile"
        note={`${formatNumber(newest.value, shownDecimals(history))}, ${writePeriod(newest.date, frequency)}`}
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
