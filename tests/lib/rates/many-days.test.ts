import fc from "fast-check";
import { expect, test } from "vitest";
import { addDays } from "@/lib/finance/days";
import { forManyDays } from "@/lib/rates/list/many-days";
import { weekdays } from "@/tests/support/figures";
import { storeWith, write } from "@/tests/support/stores";

test("series in memory answer as SQLite does, with holes, revisions and later writes", async () => {
  const days = weekdays("2024-01-02", "2024-02-29");
  const ids = ["us-par-1m", "us-par-2y", "us-par-10y", "us-par-30y"];
  const figures = ids
    .slice(0, 3)
    .flatMap((series, at) =>
      days.filter((_, day) => day % (at + 2) === 0).map((date) => ({ series, date, value: 4 + at })),
    );
  const { folder, reader } = await storeWith(figures);
  for (const written of [
    [],
    [
      { ...figures[3], value: 1 },
      { series: ids[3], date: days[7], value: 2 },
    ],
  ]) {
    await write(folder, written);
    fc.assert(
      fc.property(fc.subarray(ids), fc.integer({ min: -3, max: 63 }), (series, offset) => {
        const date = addDays(days[0], offset);
        const answers = (store) => [
          store.dayOnOrBefore(series, date),
          store.dayAfter(series, date),
          new Set(store.valuesOn(series, date)),
          series.map((id) => store.observations(id)),
        ];
        reader.read((store) => expect(answers(forManyDays(store))).toEqual(answers(store)));
      }),
    );
  }
});
