import { expect, test } from "vitest";
import { headlinesOf } from "@/app/_dashboard/figures";
import { MARKETS } from "@/lib/catalog/markets";
import { termOfYears } from "@/lib/finance/terms";
import { curve } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

test("no change is given from a published yield to one that is held flat from another term", async () => {
  const { reader } = await storeWith([
    ...curve("us-par", "2026-10-16", { "2y": 4.8, "10y": 5.3 }),
    ...curve("us-par", "2026-10-19", { "2y": 4.9 }),
  ]);
  const notesAt = (years) =>
    reader
      .read((store) => headlinesOf(store, { market: MARKETS.us, term: termOfYears(years), state: {} }), NOW)
      .parts[0].notes.filter(Boolean);
  expect([notesAt(2), notesAt(10)]).toEqual([["+10 bp on the day"], ["estimated"]]);
});
