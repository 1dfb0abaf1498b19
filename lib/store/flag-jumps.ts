import { isPolicyRate } from "@/lib/catalog/central-banks";
import { isPriceIndex } from "@/lib/catalog/price-index";
import { placeOnCurve } from "@/lib/catalog/tenors";
import { groupBy } from "@/lib/core/arrays";
import { memoize } from "@/lib/core/memoize";
import { addDays, type DaySpan, spanOf } from "@/lib/finance/days";
import { FURTHEST_APART_DAYS, loneJumps } from "@/lib/finance/lone-jumps";
import { ALL_DAYS, columnsWithin } from "./columns-within";
import { type Transaction, withDatabase } from "./database";
import type { SeriesDay } from "./records";

/** Every batch asks it of every stored series. */
const curveOf = memoize((series: string): string => placeOnCurve(series)?.family ?? series);

/** A jump is judged by the two figures on either side of it, at most. */
function widened({ first, last }: DaySpan): DaySpan {
  return { first: addDays(first, -2 * FURTHEST_APART_DAYS), last: addDays(last, 2 * FURTHEST_APART_DAYS) };
}

async function flagCurve(transaction: Transaction, series: readonly string[], changed: DaySpan): Promise<void> {
  const judged = widened(changed);
  const curve = (await columnsWithin(transaction, series, widened(judged)))
    .map((term) => ({ ...term, years: placeOnCurve(term.series)?.years, isPriceIndex: isPriceIndex(term.series) }))
    .sort((a, b) => (a.years ?? 0) - (b.years ?? 0));
  const jumps = curve
    .flatMap((term) => loneJumps(term, curve).map((jump) => ({ ...jump, series: term.series })))
    .filter(({ date }) => date >= judged.first && date <= judged.last);
  await transaction.$executeRaw`
    DELETE FROM Jump WHERE series IN (SELECT value FROM json_each(${JSON.stringify(series)}))
      AND date BETWEEN ${judged.first} AND ${judged.last}`;
  if (jumps.length > 0) await transaction.jump.createMany({ data: jumps });
}

async function seriesByCurve(transaction: Transaction): Promise<Map<string, string[]>> {
  const stored = await transaction.series.findMany();
  return groupBy(
    // A central bank moves alone, and may cut its rate to a tenth in a day.
    stored.map(({ id }) => id).filter((id) => !isPolicyRate(id)),
    curveOf,
  );
}

/** Raises and lifts the flags around these days, in the transaction that wrote them, so no reader sees one without the other. */
export async function flagJumps(transaction: Transaction, written: readonly SeriesDay[]): Promise<void> {
  const stored = await seriesByCurve(transaction);
  const spans = [...groupBy(written, ({ series }) => series)].map(([id, days]) => ({ id, ...spanOf(days) }));
  for (const [curve, each] of groupBy(spans, ({ id }) => curveOf(id))) {
    const series = stored.get(curve);
    const ends = each.flatMap(({ first, last }) => [{ date: first }, { date: last }]);
    if (series) await flagCurve(transaction, series, spanOf(ends));
  }
}

/** For a store that was written before jumps were flagged. */
export function flagAllJumps(folder: string): Promise<void> {
  return withDatabase(folder, (database) =>
    database.$transaction(async (transaction) => {
      await transaction.dataVersion.updateMany({ data: { jumpsFlagged: true, version: { increment: 1 } } });
      for (const series of (await seriesByCurve(transaction)).values()) await flagCurve(transaction, series, ALL_DAYS);
    }),
  );
}
