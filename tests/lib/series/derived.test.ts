import { expect, test } from "vitest";
import { DERIVED_FAMILIES, DERIVED_SERIES, derivedSeries, inputsOf } from "@/lib/series/derived";
import { findSeries } from "@/lib/series/describe";
import { storeWith } from "@/tests/support/stores";

const starter = await storeWith([], { starter: true });

test.each([...DERIVED_SERIES.keys(), ...[...DERIVED_FAMILIES.keys()].map((family) => `${family}-10y`)])(
  "%s names every series that its formula loads, and each exists",
  (id) => {
    starter.reader.read((store) => {
      const [inputs, loaded] = [inputsOf(store, derivedSeries(id)), []];
      derivedSeries(id).formula((input) => (loaded.push(input), []), store);
      expect(inputs).toEqual(expect.arrayContaining(loaded));
      expect(inputs.filter((input) => !findSeries(input))).toEqual([]);
    });
  },
);

test.each(["us-zero-4y", "us-zero-5y", "us-zero-18m"])("%s from the starter says that it is bundled", (id) => {
  const { bundled, observations } = starter.get(`series/${id}`);
  expect(bundled).toMatchObject({ all: true, count: observations.length, last: "2026-10-19" });
});
