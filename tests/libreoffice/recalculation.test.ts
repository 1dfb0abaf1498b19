// Needs SOFFICE, the path of LibreOffice's program. `.ci/libreoffice` sets it.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { calculatorNamed } from "@/lib/calculators/registry";
import { answer, CASES, expectResults, scaleOf, unpacked, workbookOf } from "@/tests/support/models";
import { newFolder } from "@/tests/support/scratch";
import { zipped } from "@/tests/support/workbook";

const SHAPE = ["rungs", "lookback", "lockout"];
const folder = newFolder();

function typeIn({ parts, pathOf }, { sheet, place }, value) {
  const cell = new RegExp(`(<c r="${place}"[^>]*><v>)[^<]*`);
  expect(parts[pathOf(sheet)]).toMatch(cell);
  parts[pathOf(sheet)] = parts[pathOf(sheet)].replace(cell, (_, before) => before + value);
}

function changed(value, { money, suffix }) {
  if (money) return Math.round(value * 1.17) + 7;
  return ["months", "places"].includes(suffix) ? value + 1 : Number((value * 0.93 + 0.35).toFixed(6));
}

/** Types over every number that can be changed, and gives the same question for the API. */
function changeInputs(workbook, name, parameters) {
  const [{ inputs, figures }, { fields }] = [answer(name, parameters), calculatorNamed(name)];
  const question = { ...parameters };
  for (const [field, { value }] of Object.entries(inputs)) {
    if (typeof value !== "number" || SHAPE.includes(field) || workbook.cell(`in_${field}`).formula) continue;
    const typed = changed(value, fields[field].view);
    typeIn(workbook, workbook.names.get(`in_${field}`), typed / scaleOf(fields[field].view));
    question[field] = String(typed);
  }
  if (name !== "present-value") return question;
  const amounts = figures.flows.map(({ amount }, at) => amount + 11 * at);
  amounts.forEach((amount, at) => typeIn(workbook, { sheet: "Model flows", place: `B${at + 3}` }, amount));
  return {
    ...question,
    timing: "end",
    flows: figures.flows.map(({ years }, at) => `${years}:${amounts[at]}`).join("\n"),
  };
}

/** Without the saved values, LibreOffice has to work every one out. */
function save({ parts }, file) {
  const bare = Object.entries(parts).map(([path, xml]) => [path, xml.replace(/<\/f><v>[^<]*<\/v>/g, "</f>")]);
  writeFileSync(join(folder, file), zipped(Object.fromEntries(bare)));
  return join(folder, file);
}

const recalculated = (file) => unpacked(readFileSync(join(folder, "out", file)));
const questions = [];

beforeAll(async () => {
  const files = [];
  for (const [at, { name, parameters }] of CASES.entries()) {
    const workbook = await workbookOf(name, parameters);
    files.push(save(workbook, `same${at}.xlsx`));
    questions[at] = changeInputs(workbook, name, parameters);
    files.push(save(workbook, `changed${at}.xlsx`));
  }
  const ladder = await workbookOf("ladder", {});
  files.push(save(ladder, "ladder-same.xlsx"));
  for (const place of ["E3", "E4", "E5", "E6", "E7"])
    typeIn(ladder, { sheet: "Model rungs", place }, ladder.cellsOf("Model rungs").get(place).value + 0.01);
  files.push(save(ladder, "ladder-higher.xlsx"));
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  execFileSync(process.env.SOFFICE, [
    profile,
    "--headless",
    "--convert-to",
    "xlsx",
    "--outdir",
    join(folder, "out"),
    ...files,
  ]);
}, 600_000);

describe.each(CASES.map((each, at) => ({ ...each, at })))("$question", ({ name, parameters, at }) => {
  test("every formula gives the value that was saved with it", async () => {
    const [ours, theirs] = [await workbookOf(name, parameters), recalculated(`same${at}.xlsx`)];
    // The results have tolerances of their own.
    expectResults(name, (each) => theirs.cell(each).value, answer(name, parameters).results);
    const results = [...ours.names].flatMap(([each, { place }]) => (each.startsWith("out_") ? `Model!${place}` : []));
    for (const sheet of ours.sheetNames.filter((each) => each.startsWith("Model"))) {
      const cells = theirs.cellsOf(sheet);
      for (const [place, { formula, value }] of ours.cellsOf(sheet)) {
        const error = Math.abs(cells.get(place).value - value) / Math.max(1, Math.abs(value));
        if (formula && !results.includes(`${sheet}!${place}`))
          expect(error, `${sheet}!${place}: ${formula}`).toBeLessThan(1e-6);
      }
    }
  });

  test("with every input changed, the results are the API's", () => {
    const [{ results }, { cell }] = [answer(name, questions[at]), recalculated(`changed${at}.xlsx`)];
    expect(results).not.toEqual(answer(name, parameters).results);
    expectResults(name, (each) => cell(each).value, results);
  });
});

test("a ladder's breakeven follows the yields that are typed", () => {
  const [before, after] = [recalculated("ladder-same.xlsx"), recalculated("ladder-higher.xlsx")];
  expect(after.cell("out_rollBreakeven").value - before.cell("out_rollBreakeven").value).toBeCloseTo(0.01, 7);
});
