import { build } from "esbuild";
import { expect, test } from "vitest";
import { evaluate } from "@/lib/calculators/evaluate";
import { CALCULATORS } from "@/lib/calculators/registry";
import { loadMarketData } from "@/lib/calculators/run";
import { PUBLISHED_CURVES } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

const { reader } = await storeWith(PUBLISHED_CURVES, { starter: true });

test.each(CALCULATORS)("$name gives the same from data that has crossed the wire", (calculator) => {
  const data = reader.read((store) => loadMarketData(store, calculator, {}), NOW);
  const [here, there] = [data, JSON.parse(JSON.stringify(data))].map((each) => evaluate(calculator, each, {}));
  expect(here.calculation).toBeDefined();
  // The figures may hold a curve as a function, and no two of those are equal.
  expect(JSON.stringify(there)).toBe(JSON.stringify(here));
});

test("nothing that the calculators load, however indirectly, is the store, a publisher or Node", async () => {
  const entryPoints = ["lib/calculators/registry.ts", "lib/calculators/evaluate.ts"];
  const { metafile } = await build({ entryPoints, bundle: true, write: false, outdir: "none", metafile: true });
  const loaded = Object.keys(metafile.inputs);
  expect(loaded).toContain("lib/calculators/bond/compute.ts");
  expect(loaded.filter((path) => /^lib\/(store|publishers)|node_modules/.test(path))).toEqual([]);
});
