import { expect, test } from "vitest";
import { Form } from "@/lib/calculators/form/form";
import { compute as computeLease } from "@/lib/calculators/lease/compute";
import { CALCULATORS } from "@/lib/calculators/registry";
import { loadMarketData } from "@/lib/calculators/run";
import { PUBLISHED_CURVES } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

const { reader, get } = await storeWith(PUBLISHED_CURVES, { starter: true });

function frozen(value) {
  if (typeof value === "object" && value !== null) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

test.each(CALCULATORS)("$name computes its results from its inputs alone, and changes none", (calculator) => {
  const { data } = reader.read((store) => loadMarketData(store, calculator, {}), NOW);
  const inputs = frozen({ ...calculator.resolve(new Form(calculator.fields, {}), structuredClone(data)) });
  const served = Object.entries(get(`calculators/${calculator.name}`).results);
  expect(calculator.compute(inputs).results).toMatchObject(
    Object.fromEntries(served.map(([name, value]) => [name, expect.closeTo(value, 9)])),
  );
});

test("a lease needs no form and no market", () => {
  const { results } = computeLease({
    ...{ start: "2026-01-01", months: 36, perYear: 1, payment: 1000, isInAdvance: false, type: "finance" },
    ...{ escalation: 0, freeMonths: 0, directCosts: 0, incentives: 0, riskFree: 4, spread: 6, rateBasis: "nominal" },
  });
  expect(results.liability).toBeCloseTo((1000 * (1 - 1.1 ** -3)) / 0.1, 8);
});
