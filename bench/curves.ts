import { groupBy, range, sum } from "@/lib/core/arrays";
import { linearBootstrap } from "@/lib/finance/linear-bootstrap";
import { fromPercent } from "@/lib/finance/units";
import { storedTenors } from "@/lib/series/stored-days";
import { openReader } from "@/lib/store/reader";
import { type Figure, median } from "./targets";
import type { Workspace } from "./workspace";

/** Each stored US curve, bootstrapped out to 30 years. */
export function bootstrapTime({ store }: Workspace): Figure[] {
  const reader = openReader(store);
  const quotes = reader.read((snapshot) =>
    storedTenors(snapshot, "us-par").flatMap(({ series, years }) =>
      snapshot.observations(series).map(({ date, value }) => ({ date, years, rate: fromPercent(value) })),
    ),
  );
  reader.close();
  const curves = [...groupBy(quotes, ({ date }) => date).values()];
  const microseconds = range(1, 5).map(() => {
    const start = performance.now();
    const total = sum(curves.map((curve) => linearBootstrap(curve, 2).discount(30)));
    if (!(total > 0)) throw new Error("The store has no curves to bootstrap.");
    return ((performance.now() - start) * 1000) / curves.length;
  });
  const detail = `over ${curves.length} curves`;
  return [{ name: "A linear bootstrap", value: median(microseconds), unit: "µs", max: 25, detail }];
}
