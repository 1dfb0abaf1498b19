import { plausibilityCheck } from "@/lib/catalog/plausibility";
import { publishedFacts } from "@/lib/catalog/published-facts";
import { findSeries } from "@/lib/catalog/series";
import type { SeriesInfo } from "@/lib/catalog/series-info";
import { type Day, startOfMonth } from "@/lib/finance/days";
import { roundTo } from "@/lib/finance/units";
import { groupBy, itemAt } from "@/lib/lists";
import { invalid } from "@/lib/refusal";
import type { LocatedValue, Reading } from "@/lib/sources/reading";
import { rowProblem } from "@/lib/tables/table";
import { formatCount } from "@/lib/text/format";

/** No rate that we hold has been 20%, Brazil's past apart, so as a fraction each is below this. */
const LARGEST_FRACTION = 0.2;
/** The relative error of a figure that has passed through single precision. */
const FLOAT_NOISE = 2e-7;
const AS_FRACTIONS = "The rates look like fractions; they must be in percent (4.15, not 0.0415)";

export function stated({ series, date, value }: LocatedValue): string {
  return `${series} is ${value} on ${date}`;
}

function checkNotMonthlyMeans({ frequency }: SeriesInfo, values: readonly LocatedValue[]): void {
  const first = itemAt(values, 0);
  const isMonthly = values.every(({ date }) => date === startOfMonth(date));
  if (frequency === "daily" && isMonthly && values.some(({ date }) => date !== first.date)) {
    throw rowProblem(
      first,
      `every date of ${first.series} is the first of a month, so these are monthly means, not daily values`,
    );
  }
}

function checkNotFractions(info: SeriesInfo, values: readonly LocatedValue[]): void {
  if (info.unit !== "percent" || values.some(({ value }) => Math.abs(value) >= LARGEST_FRACTION)) return;
  const facts = publishedFacts(info);
  const telling = values.find(({ date, value }) => value !== 0 && !facts.couldBeNearZero(date));
  if (telling) throw rowProblem(telling, `${stated(telling)}. ${AS_FRACTIONS}`);
}

function asPublished(located: LocatedValue, decimals: number | undefined, { unit }: SeriesInfo): LocatedValue {
  if (decimals === undefined) return located;
  const value = roundTo(located.value, decimals);
  if (value === located.value) return located;
  if (Math.abs(value - located.value) <= FLOAT_NOISE * Math.abs(value) + 1e-12) return { ...located, value };
  const likely =
    unit === "index"
      ? "This may be a seasonally adjusted index"
      : Math.abs(value) < LARGEST_FRACTION
        ? AS_FRACTIONS
        : "These may be means, or another series";
  throw rowProblem(
    located,
    `${stated(located)}, but it is published to ${formatCount(decimals, "decimal")}. ${likely}`,
  );
}

function checkedSeries(values: readonly LocatedValue[], today: Day, reading: Reading): LocatedValue[] {
  const first = itemAt(values, 0);
  const info = findSeries(first.series);
  if (!info) throw rowProblem(first, `${first.series} is not a series`);
  checkNotMonthlyMeans(info, values);
  checkNotFractions(info, values);
  const [whyImplausible, facts] = [plausibilityCheck(today), publishedFacts(info)];
  const days = new Map<Day, LocatedValue>();
  for (const written of values) {
    const implausible = whyImplausible(written);
    if (implausible) throw rowProblem(written, implausible);
    const unpublished = facts.whyNotPublished(written);
    if (unpublished) throw rowProblem(written, `${stated(written)}, but ${unpublished}`);
    const located = asPublished(written, facts.decimalsOn(written.date), info);
    const earlier = days.get(located.date);
    if (!earlier) days.set(located.date, located);
    else if (earlier.value === located.value) reading.skip("given twice in the file", located.line);
    else throw rowProblem(located, `${stated(located)}, but the file also gives ${earlier.value} for that day`);
  }
  return [...days.values()];
}

/** A file's values by series, each once. Refuses the file for one value that its publisher cannot have published. */
export function checkFile(reading: Reading, today: Day): LocatedValue[][] {
  if (reading.values.length === 0) {
    const [reason, where] = reading.mainSkip() ?? [];
    if (!reason || !where) throw invalid("The file has no values.");
    throw rowProblem(where, `nothing in the file can be stored. What it holds: ${reason}`);
  }
  return [...groupBy(reading.values, ({ series }) => series).values()].map((values) =>
    checkedSeries(values, today, reading),
  );
}
