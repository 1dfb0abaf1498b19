// A reply can be well formed and wrong. These are the signs that tell against all of it.
import type { SeriesValue } from "@/lib/catalog/series-info";
import { groupBy } from "@/lib/core/arrays";
import { yearOf } from "@/lib/finance/days";
import { withoutFloatNoise } from "@/lib/finance/units";
import { SourceFailure } from "@/lib/publishers/failure";
import type { Source } from "@/lib/publishers/publisher";
import { describeSeries } from "@/lib/series/describe";
import type { SyncedValues } from "@/lib/store/sync-ledger";
import { formatCount } from "@/lib/text/format";
import { decimalsOn, describeValue, findFraction } from "../published-facts";
import { fullSyncAdvice } from "./withdrawals";

/** A reply that revises more than both of these, in one year of one series, rewrites history. */
const MAX_REVISED = { values: 3, share: 0.2 } as const;
/** Up to half a basis point is a matter of rounding, or of a curve fitted again. */
const MIN_REVISION = 0.0051;

function asFractions(year: readonly SeriesValue[]): string | undefined {
  // A target in percent must not vouch for the fixings that came beside it.
  const kinds = groupBy(year, ({ series }) => describeSeries(series).frequency === "step");
  const fraction = [...kinds.values()].map(findFraction).find(Boolean);
  return (
    fraction && `The rates for ${yearOf(fraction.date)} look like fractions, not percent: ${describeValue(fraction)}.`
  );
}

function extraDecimals(values: readonly SeriesValue[]): string | undefined {
  const allowed = ({ series, date }: SeriesValue): number | undefined => decimalsOn(describeSeries(series), date);
  const [first, ...others] = values.filter((each) => {
    const decimals = allowed(each);
    return decimals !== undefined && withoutFloatNoise(each.value, decimals) === undefined;
  });
  if (!first) return undefined;
  const more = others.length > 0 ? ` The reply has ${formatCount(others.length, "other figure")} like it.` : "";
  return `${describeValue(first)}, but it is published to ${formatCount(allowed(first) ?? 0, "decimal")}.${more}`;
}

/** Even a source that revises by design does not turn its figures into about a hundredth of themselves. */
function isRewriting(before: number, value: number, { revisesHistory }: Source): boolean {
  const isFraction = value / before > 1 / 200 && value / before < 1 / 50;
  return Math.abs(value - before) > MIN_REVISION && (!revisesHistory || isFraction);
}

function rewrittenSeries(year: readonly SeriesValue[], syncedValues: SyncedValues, source: Source): string | undefined {
  for (const [series, sent] of groupBy(year, (each) => each.series)) {
    const known = sent.flatMap((each) => {
      const before = syncedValues.get(series)?.get(each.date);
      return before === undefined ? [] : [{ ...each, before }];
    });
    const revised = known.filter(({ value, before }) => isRewriting(before, value, source));
    const example = revised.at(-1);
    if (example && revised.length > Math.max(MAX_REVISED.values, known.length * MAX_REVISED.share)) {
      const { date, before, value } = example;
      return `The reply revises ${revised.length} of the ${known.length} stored values of ${series} for ${yearOf(date)}, such as ${date} from ${before} to ${value}.`;
    }
  }
  return undefined;
}

/** Refuses the reply. What the store already holds is not judged again, so a figure is accepted only once. */
export function checkFigures(values: readonly SeriesValue[], syncedValues: SyncedValues, source: Source): void {
  for (const year of groupBy(values, ({ date }) => yearOf(date)).values()) {
    const unstored = year.filter(({ series, date, value }) => syncedValues.get(series)?.get(date) !== value);
    if (unstored.length === 0) continue;
    const problem = asFractions(year) ?? extraDecimals(unstored) ?? rewrittenSeries(year, syncedValues, source);
    if (!problem) continue;
    const message = `${problem} Nothing of the reply was stored. ${fullSyncAdvice(source.id)}`;
    throw new SourceFailure("failed", "narrow", message, { hasAdvice: true });
  }
}
