import { expect, test } from "vitest";
import { presetChanges, seeAlsoLinks } from "@/lib/calculators/links";
import { calculatorNamed, CALCULATORS } from "@/lib/calculators/registry";
import { calculate } from "@/lib/calculators/run";
import { PUBLISHED_CURVES } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

const { reader } = await storeWith(PUBLISHED_CURVES, { starter: true });
const answer = (name, typed) => reader.read((store) => calculate(calculatorNamed(name), store, typed), NOW);

/** The answers before and after following a calculator's first link. */
function follow(name, query) {
  const typed = Object.fromEntries(new URLSearchParams(query));
  const from = answer(name, typed);
  const [{ address }] = seeAlsoLinks(calculatorNamed(name), typed, from, "2026-10-19");
  const { pathname, searchParams } = new URL(address, "http://localhost");
  return [from, answer(pathname.split("/").at(-1), Object.fromEntries(searchParams))];
}

const linked = CALCULATORS.filter(({ seeAlso }) => seeAlso?.[0].path.startsWith("/calculators"));

test.each(linked)("$name's link keeps the day, and passes no example off as the user's", ({ name }) => {
  const [, to] = follow(name, "date=2026-10-16");
  expect(to.inputs.date.value).toBe("2026-10-16");
  for (const amount of ["amount", "payment", "price"]) expect(to.inputs[amount]?.origin).not.toBe("user");
});

test("a WACC keeps its market and its capital", () => {
  const [from, to] = follow("cost-of-capital", "market=it&basis=damodaran&capital=5000");
  expect([to.currency, to.inputs.market.value, to.inputs.price.value]).toEqual(["EUR", "it", 5000]);
  expect(to.results.flatRate).toBeCloseTo(from.results.wacc, 7);
});

test.each([
  "payment=2500&term=3y&rate=6",
  "payment=2500&term=39m&spread=1.5&date=2025-12-31",
  "payment=2500&term=2032-01-01&date=2028-01-01&rate=5&rateBasis=effective",
])("the lease of %s is worth the same in lease or buy", (query) => {
  const [from, to] = follow("lease", query);
  expect(to.results.leaseLiability).toBeCloseTo(from.results.presentValue, 2);
});

test.each(["frequency=annual&timing=arrears", "freeMonths=6&escalation=3"])(
  "so, to its rounded rent, is one with %s",
  (terms) => {
    const [from, to] = follow("lease", `payment=30000&term=5y&rate=6&${terms}`);
    expect(Math.abs(to.results.leaseLiability - from.results.presentValue)).toBeLessThan(60 * 0.005);
  },
);

test("and so it is the other way", () => {
  const [from, to] = follow("lease-vs-buy", "market=de&payment=900&term=4y&spread=3");
  expect(to.results.presentValue).toBeCloseTo(from.results.leaseLiability, 2);
});

test.each(["days=100", "discount=5&days=182"])("the bill of %j yields the same before tax", (query) => {
  const [from, to] = follow("bill", query);
  expect(to.tables[0].rows.find(([name]) => name === "Treasury")[1]).toBeCloseTo(from.results.apy, 6);
});

test("an untouched bill is found again, with its source", () => {
  expect(follow("bill", "")[1].inputs).toMatchObject({ term: { value: "91d" }, treasuryYield: { origin: "market" } });
});

test("a day before the store's I bond rates blames the store, not the example", () => {
  expect(() => follow("after-tax", "date=2025-12-31")).toThrow(/store has no/);
});

test.each(["after-tax", "i-bond"])("%s carries its amount", (name) => {
  expect(follow(name, "amount=7500")[1].inputs.amount).toMatchObject({ value: 7500, origin: "user" });
});

test("a preset keeps a flat rate, and adds no spread to it", () => {
  const calculator = calculatorNamed("present-value");
  const [company, pension] = calculator.presets;
  expect(presetChanges(calculator, company, { rate: "9" })).toEqual({
    flows: company.values.flows,
    terminalGrowth: "2",
  });
  expect(answer("present-value", company.values).inputs.flows.origin).toBe("assumption");
  expect(presetChanges(calculator, pension, {})).toEqual({ ...pension.values, terminalGrowth: null });
});
