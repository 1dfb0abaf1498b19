import type { SeriesInfo } from "@/lib/catalog/series-info";
import { groupBy, itemAt } from "@/lib/core/arrays";
import { invalid } from "@/lib/core/refusal";
import type { LocatedValue, Reading } from "@/lib/files/reading";
import { rowProblem } from "@/lib/files/table";
import type { Day } from "@/lib/finance/days";
import { withoutFloatNoise } from "@/lib/finance/units";
import { describeSeries, findSeries } from "@/lib/series/describe";
import { periodStart } from "@/lib/series/periods/summarise";
import { plausibilityCheck } from "@/lib/series/quality/plausibility";
import { formatCount, isByDay, PERIOD_NAMES } from "@/lib/text/format";
import { decimalsOn, describeValue, findFraction, isClosed, MAX_FRACTION, whyNotPublished } from "../published-facts";

const AS_FRACTIONS = "The rates look like fractions; they must be in percent (4.15, not 0.0415)";

/** A table by month or by year has the same headings as the series themselves. */
function checkNotMeans({ frequency }: SeriesInfo, values: readonly LocatedValue[]): void {
  const first = itemAt(values, 0);
  const [own, longer] = isByDay(frequency) ? (["daily", "monthly"] as const) : (["monthly", "annual"] as const);
  if (values.some(({ date }) => date !== periodStart(date, longer)) || values.every(({ date }) => date === first.date))
    return;
  throw rowProblem(
    first,
    `every date of ${first.series} is the first of a ${PERIOD_NAMES[longer]}, so these are ${longer} means, not ${own} values`,
  );
}

function checkNotFractions(values: readonly LocatedValue[]): void {
  const fraction = findFraction(values);
  if (fraction) throw rowProblem(fraction, `${describeValue(fraction)}. ${AS_FRACTIONS}`);
}

function asPublished(located: LocatedValue, decimals: number | undefined, { unit }: SeriesInfo): LocatedValue {
  if (decimals === undefined) return located;
  const value = withoutFloatNoise(located.value, decimals);
  if (value !== undefined) return value === located.value ? located : { ...located, value };
  const likely =
    unit === "index"
      ? "This may be a seasonally adjusted index"
      : Math.abs(located.value) < MAX_FRACTION
        ? AS_FRACTIONS
        : "These may be means, or another series";
  throw rowProblem(
    located,
    `${describeValue(located)}, but it is published to ${formatCount(decimals, "decimal")}. ${likely}`,
  );
}

function checkedSeries(values: readonly LocatedValue[], today: Day, reading: Reading): LocatedValue[] {
  const first = itemAt(values, 0);
  const info = findSeries(first.series);
  if (!info) throw rowProblem(first, `${first.series} is not a series`);
  checkNotMeans(info, values);
  checkNotFractions(values);
  const whyImplausible = plausibilityCheck(today);
  const days = new Map<Day, LocatedValue>();
  for (const written of values) {
    const implausible = whyImplausible(written);
    if (implausible) throw rowProblem(written, implausible);
    const unpublished = whyNotPublished(info, written);
    if (unpublished) throw rowProblem(written, `${describeValue(written)}, but ${unpublished}`);
    const located = asPublished(written, decimalsOn(info, written.date), info);
    const earlier = days.get(located.date);
    if (!earlier) days.set(located.date, located);
    else if (earlier.value === located.value) reading.skip("given twice in the file", located.line);
    else throw rowProblem(located, `${describeValue(located)}, but the file also gives ${earlier.value} for that day`);
  }
  return [...days.values()];
}

/** Filled days are passed over by now, and weekends refused. A figure left on a closed day is of a market that was open. */
export function checkNoHolidays(values: readonly LocatedValue[]): void {
  const info = describeSeries(itemAt(values, 0).series);
  const closed = values.find(({ date }) => isClosed(info, date));
  if (closed)
    throw rowProblem(
      closed,
      `${describeValue(closed)}, but nothing was published on that holiday. These may be another country's yields`,
    );
}

/** A file's values by series, each once. Refuses the file for one value that its publisher cannot have published. */
export function checkFile(reading: Reading, today: Day): LocatedValue[][] {
  if (reading.values.length === 0) {
    const [reason, where] = reading.mainSkip() ?? [];
    if (!reason || !where) throw invalid("The file has no values.");
    throw rowProblem(where, `nothing in the file can be stored. What it holds: ${reason}`);
  }
  const bySeries = groupBy(reading.values, ({ series }) => series);
  return [...bySeries.values()].map((values) => checkedSeries(values, today, reading));
}
