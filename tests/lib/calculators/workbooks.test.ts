import { describe, expect, test } from "vitest";
import { calculatorNamed, CALCULATORS } from "@/lib/calculators/registry";
import { MODELS } from "@/lib/calculators/workbook";
import { evaluateFormula } from "@/lib/calculators/workbook/formula";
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
