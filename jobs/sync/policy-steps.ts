import { isPolicyRate } from "@/lib/catalog/central-banks";
import { groupBy } from "@/lib/core/arrays";
import type { LocatedValue } from "@/lib/files/reading";
import { stepOn, storedSteps } from "@/lib/finance/steps";
import type { SyncedValues } from "@/lib/store/sync-ledger";

/**
 * A reply's values in their order, with only the steps of a policy rate. What it says of each day that is already
 * stored comes first, so that yesterday's last known day does not pass for withdrawn.
 */
export function withPolicyAsSteps(values: readonly LocatedValue[], synced: SyncedValues): readonly LocatedValue[] {
  const policy = values.filter(({ series }) => isPolicyRate(series));
  if (policy.length === 0) return values;
  const [kept, onStoredDays] = [new Set<LocatedValue>(), [] as LocatedValue[]];
  for (const [series, days] of groupBy(policy, (value) => value.series)) {
    const steps = storedSteps(days.sort((a, b) => (a.date < b.date ? -1 : 1)));
    for (const step of steps) kept.add(step);
    for (const date of synced.get(series)?.keys() ?? []) {
      const step = stepOn(steps, date);
      if (step && step.date !== date) onStoredDays.push({ series, date, value: step.value });
    }
  }
  return [...onStoredDays, ...values.filter((value) => !isPolicyRate(value.series) || kept.has(value))];
}
