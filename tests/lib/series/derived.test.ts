import { expect, test } from "vitest";
import { providerNamed } from "@/lib/publishers/registry";
import { DERIVED_FAMILIES, DERIVED_SERIES, derivedSeries, inputsOf, storedInputs } from "@/lib/series/derived";
import { USUAL_SPREADS } from "@/lib/series/derived/spreads";
import { creditFor, findSeries } from "@/lib/series/describe";
import { storeWith } from "@/tests/support/stores";

const starter = await storeWith([], { starter: true });

const FROM_THEIR_IDS = [...USUAL_SPREADS, "jp-spread-2y-10y", "us-par-10y-minus-de-long-10y"];

test.each([
  ...DERIVED_SERIES.keys(),
  ...FROM_THEIR_IDS,
  ...[...DERIVED_FAMILIES.keys()].map((family) => `${family}-10y`),
])("%s names every series that its formula loads, each exists, and its publisher is credited", (id) => {
  starter.reader.read((store) => {
    const [inputs, loaded] = [inputsOf(store, derivedSeries(id)), []];
    derivedSeries(id).formula((input) => (loaded.push(input), []), store);
    expect(inputs).toEqual(expect.arrayContaining(loaded));
    expect(inputs.filter((input) => !findSeries(input))).toEqual([]);
    for (const { providers } of storedInputs(store, id).map(findSeries))
      expect(creditFor([findSeries(id)])).toContain(providerNamed(providers[0]).publisher.name);
  });
});

test.each(["us-zero-4y", "us-zero-5y", "us-zero-18m"])("%s from the starter says that it is bundled", (id) => {
  const { bundled, observations } = starter.get(`series/${id}`);
  expect(bundled).toMatchObject({ all: true, count: observations.length, last: "2026-10-19" });
});

test("a derived value has no noise from the arithmetic", async () => {
  const day = (series, value) => ({ series, date: "2024-10-11", value });
  const { get } = await storeWith([day("us-par-10y", 4.08), day("us-par-2y", 3.95)]);
  expect(get("series/us-spread-2y-10y").observations[0].value).toBe(0.13);
});
