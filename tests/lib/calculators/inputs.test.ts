import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CALCULATORS } from "@/lib/calculators/registry";
import { parseFlows } from "@/lib/calculators/form/cash-flows";
import { MARKETS } from "@/lib/catalog/markets";
import { termOfYears } from "@/lib/finance/terms";
import { afterInflation, headlineRates } from "@/lib/rates/headline-rates";
import { attempt, Refusal } from "@/lib/core/refusal";
import { href } from "@/lib/parameters/text";
import { curve, PUBLISHED_CURVES } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";
import { permalinkOf } from "./permalink-of";

const stocked = await storeWith(PUBLISHED_CURVES, { starter: true });
const empty = await storeWith();
const ask = (question) => stocked.get(`calculators/${question}`);

test("each input says where it came from", () => {
  expect(ask("risk-free?taxRate=10").inputs).toMatchObject({
    yield: { value: 5.15, origin: "market", date: "2026-10-19", source: expect.stringContaining("US Treasury") },
    inflation: { value: 2.35, origin: "market" },
    taxRate: { origin: "user" },
    term: { value: "10y", origin: "default" },
  });
  expect(ask("cost-of-capital").inputs.beta.origin).toBe("assumption");
});

test("outside the US, inflation is the past rate and is called so", () => {
  expect(ask("risk-free?market=gb").inputs.inflation).toMatchObject({
    value: 3.6,
    source: expect.stringContaining("past inflation"),
  });
});

test.each(["ea", "gb", "br"])("in %s, the real rate is the dashboard's, for the newest day and for its date", (id) => {
  const newest = ask(`risk-free?market=${id}`).curveDate;
  for (const date of [undefined, newest]) {
    const { bondYield, inflation } = stocked.reader.read(
      (store) => headlineRates(store, MARKETS[id], termOfYears(10), date),
      NOW,
    );
    expect(ask(href("risk-free", { market: id, date })).results.real).toBeCloseTo(
      afterInflation(bondYield, inflation.value),
      9,
    );
  }
});

test("a premium and a spread together get a warning", () => {
  expect(ask("risk-free?countryPremium=1&defaultSpread=1").warnings).toEqual([expect.stringContaining("Both")]);
});

test("typed values need no data", () => {
  expect(empty.get("calculators/risk-free?yield=3.5&inflation=2.1").results.nominal).toBe(3.5);
  expect(() => empty.get("calculators/risk-free")).toThrow("Or type a value");
});

test.each([
  ["risk-free?term=0", "term"],
  ["risk-free?term=-1", "term"],
  ["risk-free?inflation=-100", "inflation"],
  ["risk-free?yield=abc", "yield"],
  ["after-tax?federalTax=70&stateTax=40", "stateTax"],
  ["bond?settlement=2020-01-02&maturity=2019-01-02", "maturity"],
  ["bond?yield=4&price=99", "price"],
  ["present-value?terminalGrowth=9", "terminalGrowth"],
  [`present-value?flows=${"1:1,".repeat(1001)}`, "flows"],
])("wrong input %# is refused by its field", (question, field) => {
  expect(attempt(() => ask(question))).toMatchObject({ kind: "invalid", field });
});

test("October 2025 names the cause and offers the months beside it", () => {
  expect(() => ask("inflation?to=2025-10")).toThrow(/BLS published nothing.*Use 2025-09 or 2025-11/);
});

test.each([
  ["1:1,000,2:2,000", [1000, 2000]],
  ["Year\tAmount\n1\t$1,000.00\n2\t(2,000)", [1000, -2000]],
  ["2030-01-15;1.000,00\n2031-01-15;2000,5", [1000, 2000.5]],
])("the flows %j are read", (text, amounts) => {
  expect(parseFlows(text).flows.map(({ amount }) => amount)).toEqual(amounts);
});

describe("a permalink", async () => {
  const newer = [
    ...curve("us-par", "2026-10-20", { "3m": 7, "30y": 8 }),
    ...curve("us-real", "2026-10-20", { "5y": 1, "30y": 2 }),
    ...curve("ea-zero", "2026-10-20", { "1y": 7 }),
    { series: "us-cpi", date: "2026-11-01", value: 350 },
    { series: "us-sofr", date: "2026-10-06", value: 9 },
  ];
  const later = await storeWith(newer, { starter: true });

  const answerOf = ({ inputs, results, warnings, tables, verdict }) => ({
    filled: Object.entries(inputs)
      .filter(([name]) => !/date$|month$|^(start|end|until|to)$/i.test(name))
      .map(([name, { value, origin, source, date }]) => [name, value, origin, source, date]),
    // These speak of the store's state and of today, which have moved on.
    warnings: warnings.filter(
      (warning) => !/overdue|pinned to the curve|^There is no curve for|not begun/.test(warning),
    ),
    ...{ results, tables, verdict },
  });

  function expectSameResults(question, first, second, now = new Date("2026-10-22")) {
    const [name, query] = question.split("?");
    const pinned = permalinkOf(first, name, Object.fromEntries(new URLSearchParams(query)), now);
    const after = second.get(href(`calculators/${name}`, pinned), new Date("2026-12-20"));
    expect(answerOf(after)).toEqual(answerOf(first.get(`calculators/${question}`, now)));
  }

  test.each([
    ...CALCULATORS.map(({ name }) => name),
    // These read no curve, but count from its day.
    "bond?coupon=4&yield=5&maturity=2030-05-15",
    "bill?discount=4&maturity=2027-01-14",
    "black-scholes?rate=4&term=2027-06-18",
    "present-value?rate=4&flows=2030-01-15:100",
    "tips?nominalYield=4&realYield=2",
    // These take figures of several days.
    "risk-free?market=ea",
    "risk-free?market=gb",
    "risk-free?market=ea&yield=3",
    "fx-forward?market=br&foreignMarket=us",
    "bill?maturity=2027-01-14",
    "bond?settlement=2026-10-13&maturity=2030-05-15",
    // The curves of these days are not yet out.
    "lease?date=2026-10-20",
    "lease?date=2026-11-02",
    "black-scholes?date=2026-10-20&term=2027-06-18",
    "overnight?start=2026-10-05&end=2027-01-05",
  ])("to %s gives the same results after a sync", (question) => expectSameResults(question, stocked, later));

  test("to a day whose curve has come since says so", () => {
    expect(
      later.get("calculators/convert?date=2026-10-20&curveDate=2026-10-19", new Date("2026-12-20")).warnings,
    ).toEqual(["This question is pinned to the curve of 2026-10-19. The store now has a later one for it."]);
  });

  test("to a quoted bill keeps its 366-day year", async () => {
    const store = await storeWith([{ series: "us-bill-13w-discount", date: "2023-06-01", value: 5.24 }]);
    expectSameResults("bill", store, store);
  });
});

describe.each(CALCULATORS)("$name", (calculator) => {
  const path = (fields) => `calculators/${calculator.name}?${new URLSearchParams(fields)}`;

  test("any input gives finite figures or a refusal", () => {
    const numbers = ["0", "-1", "-50", "-100", "1e-9", "0.01", "1", "99.99", "100", "366", "1000", "1e15", "NaN", "x"];
    const dates = [
      "1000-01-01",
      "1871-01",
      "2004-06-01",
      "2019-08-30",
      "2025-10",
      "2026-10-19",
      "2126-01-01",
      "2999-12-31",
    ];
    const texts = ["1d", "100y", "0:5", "100:1e15,0.001:-1e15", "1:0", ...dates, ...numbers];
    const choicesFor = ({ control, choices }) =>
      ({ choice: choices?.map(({ value }) => value), date: dates, number: numbers })[control] ?? texts;
    const field = fc.oneof(
      ...Object.entries(calculator.fields).map(([name, { view }]) =>
        fc.tuple(fc.constant(name), fc.constantFrom(...choicesFor(view))),
      ),
    );
    let answered = 0;
    fc.assert(
      fc.property(fc.array(field, { maxLength: 4 }), fc.constantFrom(stocked, stocked, empty), (fields, store) => {
        const reply = attempt(() => store.text(path(Object.fromEntries(fields))));
        if (!(reply instanceof Refusal)) answered += 1;
        // JSON writes NaN and Infinity as null. In a table's values that is an empty cell, and its rows have the text.
        const withoutValues = (text) =>
          JSON.stringify(JSON.parse(text), (key, value) => (/^values$|Values$/.test(key) ? [] : value));
        expect(reply instanceof Refusal ? reply.message.replace('"NaN"', "") : withoutValues(reply)).not.toMatch(
          /NaN|Infinity|null|undefined|\de\+/,
        );
      }),
      { numRuns: 4 * fc.readConfigureGlobal().numRuns },
    );
    expect(answered).toBeGreaterThan(100);
  });
});
