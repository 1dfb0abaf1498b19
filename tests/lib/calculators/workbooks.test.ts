import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calculatorNamed, CALCULATORS } from "@/lib/calculators/registry";
import { MODELS } from "@/lib/calculators/workbook";
import { evaluateFormula } from "@/lib/calculators/workbook/formula";
import { optional } from "@/lib/core/refusal";
import { addDays } from "@/lib/finance/days";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { answer, CASES, expectResults, scaleOf, unpacked, workbookOf } from "@/tests/support/models";

describe.each(CASES)("$question", ({ name, parameters }) => {
  test("saves each result as a formula with the API's value, and names each number that went in", async () => {
    const [{ results, inputs }, { cell }] = [answer(name, parameters), await workbookOf(name, parameters)];
    expectResults(name, (each) => cell(each).value, results);
    for (const result of Object.keys(results)) expect(cell(`out_${result}`).formula).toBeTruthy();
    for (const [field, { value }] of Object.entries(inputs).filter(([, input]) => typeof input.value === "number"))
      expect(cell(`in_${field}`).value * scaleOf(calculatorNamed(name).fields[field].view)).toBeCloseTo(value, 9);
  });

  test("has short formulas with no constant in them, after the released sheets", async () => {
    const { sheetNames, cellsOf, parts, names } = await workbookOf(name, parameters);
    const at = sheetNames.indexOf("Model");
    expect([sheetNames[0], sheetNames[at - 1]]).toEqual(["Answer", "Workings"]);
    expect(parts["xl/workbook.xml"]).toContain(`activeTab="${at}"`);
    const formulasIn = (sheets) =>
      sheets.flatMap((each) => [...cellsOf(each).values()]).filter(({ formula }) => formula);
    expect(formulasIn(sheetNames.slice(0, at))).toEqual([]);
    for (const { formula, value } of formulasIn(sheetNames.slice(at))) {
      expect(value, formula).not.toBeNaN();
      expect(formula.length, formula).toBeLessThan(125);
      expect(formula.match(/\b\d[\d.]*/g)?.filter((figure) => figure > 2) ?? [], formula).toEqual([]);
    }
    // Excel would take such a name for a cell, and tells no capitals apart.
    const lower = [...names.keys()].map((each) => each.toLowerCase());
    expect(lower.filter((each, place) => /^[a-z]{1,3}\d+$|^[rc]$/.test(each) || lower.indexOf(each) < place)).toEqual(
      [],
    );
  });
});

/** A model's sheet and its columns, and the columns of the record's table that they must equal, to the last digit shown. */
const SAME_TABLES = {
  lease: ["Model schedule", 0, { E: 2, H: 3, I: 4, M: 5, K: 6, L: 7 }, 0.03],
  ladder: ["Model scenarios", -2, { D: 1, E: 2, F: 3 }, 0.5],
  "cost-of-capital": ["Model sensitivity", 0, { B: 0, C: 1, D: 2, E: 3, F: 4, G: 5 }, 1e-9, 100],
  "present-value": ["Model flows", 0, { A: 0, B: 1, E: 3 }, 1e-9],
  overnight: ["Model days", 0, { B: 1, F: 4, H: 6, I: 5 }, 0.011],
};

test.each([
  ["lease", { frequency: "quarterly", timing: "arrears", escalation: "3", freeMonths: "4", directCosts: "900" }],
  ["lease", { type: "finance", incentives: "2500" }],
  ["ladder", { rungs: "7", step: "18m" }],
  ["cost-of-capital", { basis: "damodaran", beta: "1.3" }],
  ["present-value", { spread: "2" }],
  [
    "overnight",
    { start: "2026-09-14", end: "2026-11-16", margin: "1.5", project: "flat", lookback: "4", shift: "yes" },
  ],
])("the schedule in %s's model is the calculator's", async (name, parameters) => {
  const [sheet, table, columns, tolerance, scale = 1] = SAME_TABLES[name];
  const cells = (await workbookOf(name, parameters)).cellsOf(sheet);
  answer(name, parameters)
    .tables.at(table)
    .rows.forEach((row, at) => {
      for (const [letter, place] of Object.entries(columns))
        expect(Math.abs(cells.get(letter + (at + 3)).value * scale - row[place]), letter).toBeLessThan(tolerance);
    });
});

const figure = (min, max) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((hundredths) => String(hundredths / 100));
const QUESTIONS = {
  "present-value": fc.record(
    {
      flows: fc
        .array(fc.tuple(figure(0, 60), figure(1, 5000)), { minLength: 1, maxLength: 6 })
        .map((flows) => flows.map((flow) => flow.join(":")).join("\n")),
      spread: figure(-2, 12),
      rate: figure(-1, 30),
      terminalGrowth: figure(-3, 4),
      price: figure(100, 20_000),
    },
    { requiredKeys: ["flows"] },
  ),
  bond: fc.record({
    market: fc.constantFrom("us", "gb", "jp", "br", "it", "ca", "au"),
    maturity: fc.integer({ min: 30, max: 15_000 }).map((days) => addDays("2026-10-20", days)),
    settlement: fc.constant("2026-10-20"),
    coupon: figure(0, 15),
    price: figure(90, 110),
  }),
  lease: fc.record({
    term: fc.integer({ min: 1, max: 40 }).map(String),
    rate: figure(-1, 20),
    escalation: figure(-5, 9),
  }),
};

test.each(Object.keys(QUESTIONS))("any %s that has an answer has it in its model", (name) =>
  fc.assert(
    fc.asyncProperty(QUESTIONS[name], async (parameters) => {
      const calculation = optional(() => answer(name, { ...parameters }));
      fc.pre(calculation !== undefined && (calculation.results.irr ?? 0) < 1000);
      const { cell } = await workbookOf(name, { ...parameters });
      expectResults(name, (each) => cell(each).value, calculation.results);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 5 },
  ),
);

test("the calculators that say they have a model do, and each has cases", () => {
  const claimed = CALCULATORS.filter(({ hasModel }) => hasModel).map(({ name }) => name);
  expect(claimed.sort()).toEqual(Object.keys(MODELS).sort());
  expect(new Set(CASES.map(({ name }) => name))).toEqual(new Set(claimed));
});

test("a schedule of ten years of days is worked out", async () => {
  const parameters = { start: "2026-10-01", end: "2036-10-01", project: "curve" };
  const { cell } = await workbookOf("overnight", parameters);
  expectResults("overnight", (each) => cell(each).value, answer("overnight", parameters).results);
});

test("text that looks like a formula stays text, in a record and in a model", async () => {
  const { parts } = await workbookOf("present-value", { flows: '=HYPERLINK("x")\t<f>A</f>\n1\t100' });
  expect(parts["xl/sharedStrings.xml"]).toContain("=HYPERLINK");
  expect(Object.entries(parts).filter(([, xml]) => xml.includes("HYPERLINK"))).toHaveLength(1);
});

test("every workbook has a default style", async () => {
  const { parts } = unpacked(await writeWorkbook([{ name: "A", rows: [["a"]] }]));
  expect(parts["xl/styles.xml"]).toMatch(/<\/cellStyleXfs><cellXfs.*<cellStyle name="Normal"/);
});

// As Excel documents its operators, and empty cells.
test.each([
  ["-2^2", 4],
  ["2^3^2", 64],
  ["1-2-3*4/2", -7],
  ["MIN(holed)", 2],
  ["SUMPRODUCT((holed>2)*holed+1)", 8],
  ["IF(1>2,NA(),INDEX(holed,ROWS(holed)))", 5],
  ["SIGN(NA())=1", NaN],
])("%s is %f", (formula, value) => {
  expect(evaluateFormula(formula, () => [2, undefined, 5])).toBe(value);
});

test.each(["1+(2", "XIRR(1)", "1)"])("%s is no formula of ours", (formula) => {
  expect(() => evaluateFormula(formula, () => 0)).toThrow(SyntaxError);
});
