import { splitTenor } from "@/lib/catalog/tenors";
import { groupBy } from "@/lib/core/arrays";
import { type Day, spanOf } from "@/lib/finance/days";
import { AFTER_ALL_DAYS, storedTenors } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { formatCount } from "@/lib/text/format";

/** The newest day is the one that answers, so a file with one tenor of a later day makes that tenor the whole curve. */
export function thinCurveWarnings(store: Snapshot, added: readonly { series: string; date: Day }[]): string[] {
  const ids = new Map([...groupBy(added, ({ series }) => series)].map(([id, values]) => [id, spanOf(values).last]));
  return [...groupBy(ids.keys(), (id) => splitTenor(id)?.family)].flatMap(([family, own]) => {
    const stored = family ? storedTenors(store, family).map(({ series }) => series) : [];
    const before = store.dayOnOrBefore(stored, AFTER_ALL_DAYS);
    const { last } = spanOf(own.map((id) => ({ date: ids.get(id) ?? "" })));
    if (!before || before >= last) return [];
    const [had, has] = [store.valuesOn(stored, before).length, own.filter((id) => ids.get(id) === last).length];
    if (2 * has >= had) return [];
    return `The newest ${family} curve, of ${last}, has only ${formatCount(has, "term")}, where that of ${before} has ${had}. Other terms are extrapolated from it until you import them too.`;
  });
}
