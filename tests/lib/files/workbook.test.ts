import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { damaged } from "@/bench/damage";
import { knownLayouts } from "@/jobs/import/layouts";
import { readRows } from "@/lib/files/list/rows";
import { readFile } from "@/lib/files/read-file";
import { readUserTables } from "@/lib/files/user-file";
import { attempt, Refusal } from "@/lib/core/refusal";
import { asked, FIVE, readingOf } from "@/tests/support/lists";
import { UNCALCULATED, workbook, workbookParts, zipped } from "@/tests/support/workbook";

const KNOWN = await knownLayouts();
const HEADER = ["Lease", "Commencement", "Term (years)"];
const LEASE = ["Café", { value: 45063, format: "dd/mm/yyyy" }, 5];
const PARTS = workbookParts([HEADER, LEASE]);
const SAVE_IT = expect.stringContaining("open it in a spreadsheet and save it");

const tablesOf = (bytes) => readUserTables(bytes, 1e8);
const imported = (bytes) =>
  readFile(tablesOf(bytes), KNOWN, { latestYear: 2026 }).reading.values.map(({ value }) => value);
const rewritten = (write) => zipped(Object.fromEntries(Object.entries(PARTS).map(([name, xml]) => write(name, xml))));
const inColumnXfd = (cells) => Object.assign([...cells], { 16_383: 1 });

describe("a formula", () => {
  const leaseOf = (term, options) => asked(workbook([HEADER, [...LEASE.slice(0, 2), term]], options));
  const yields = (day, figure) => [
    ["DATE", "DGS3MO"],
    [day, figure],
  ];

  test("is its saved result, even a 0", () => {
    expect(leaseOf({ formula: "2+3", value: 5 })).toEqual([FIVE]);
    expect(imported(workbook(yields("2011-12-15", { formula: "Z1*100", value: 0 })))).toEqual([0]);
  });

  test.each([
    ["a placeholder", 0, UNCALCULATED],
    ["a result that its writer disowns", 7, UNCALCULATED],
    ["no result", undefined, {}],
    ["a placeholder that LibreOffice kept", 0, { settings: '<fileVersion appName="Calc"/>' }],
  ])("with %s is a bare number, or fails its cell", (_, value, options) => {
    expect(leaseOf({ formula: "5", value }, options)).toEqual([FIVE]);
    expect(leaseOf({ formula: "2+3", value }, options)).toEqual([SAVE_IT]);
    expect(asked(workbook([HEADER, ["A", { formula: "DATE(2023,5,17)", value }, 5]], options))).toEqual([SAVE_IT]);
    expect(imported(workbook(yields("2012-03-13", { formula: "0.08", value }), options))).toEqual([0.08]);
    for (const rows of [yields("2012-03-13", { formula: "8/100", value }), yields({ formula: "Z1", value }, 0.08)])
      expect(() => imported(workbook(rows, options))).toThrow(/Row 2: .*open it in a spreadsheet and save it/);
  });

  test("that fills an array fails each of its cells", () => {
    const rows = [...yields("2012-03-13", { formula: "Y1:Y2", array: "B2:B3", value: 0 }), ["2012-03-14", 0], ["x", 0]];
    const [{ rows: read }] = tablesOf(workbook(rows, UNCALCULATED));
    expect(read.slice(1).map(({ cells }) => cells[1])).toEqual(["=Y1:Y2", "=Y1:Y2", "0"]);
  });
});

test.each(
  Object.entries({
    "a main part of another name": (name, xml) =>
      [name, xml].map((text) => text.replace("workbook.xml", "workbook2.xml")),
    "another folder": (name, xml) => [name, xml].map((text) => text.replace("xl/", "book/parts/")),
    "targets that go up a folder": (name, xml) => [name, xml.replace('"worksheets/', '"../xl/./worksheets/')],
    "targets from the root, in another case": (name, xml) => [name, xml.replace('"worksheets/', '"/XL/Worksheets/')],
    "escaped targets": (name, xml) => [name.replace("sheet1", "sheet 1"), xml.replace("sheet1.xml", "sheet%201.xml")],
    "no relationships of its own": (name, xml) => [name.replace(/^_rels/, "other"), xml],
    "a string in its cell": (name, xml) => [name, xml.replace('t="s"><v>3</v>', 't="inlineStr"><is><t>Café</t></is>')],
    backslashes: (name, xml) => [name.replaceAll("/", "\\"), xml],
    "UTF-16": (name, xml) => [name, Buffer.from(`\uFEFF${xml}`, "utf16le")],
    "UTF-16, big end first": (name, xml) => [name, Buffer.from(`\uFEFF${xml}`, "utf16le").swap16()],
  }),
)("a workbook with %s is read", (_, write) => {
  expect(tablesOf(rewritten(write))[0].rows[1].cells).toEqual(["Café", "2023-05-17", "5"]);
});

test("a part is the one that is named, and not another of the same name", () => {
  const decoy = workbookParts([HEADER, ["Café", "Café", 9]])["xl/worksheets/sheet1.xml"];
  expect(asked(zipped({ "old/xl/worksheets/sheet1.xml": decoy, ...PARTS }))).toEqual([FIVE]);
});

const compound = (stream) => Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(stream, "utf16le")]);

test.each([
  ["encrypted", compound("EncryptedPackage")],
  ["(.xls)", compound("Workbook")],
  ["(.xlsb)", rewritten((name, xml) => [name, xml].map((text) => text.replace("workbook.xml", "workbook.bin")))],
  ["(.ods)", zipped({ "content.xml": "<a/>" })],
  ["not an .xlsx", zipped({ "leases.csv": "a" })],
  ["web page or XML", Buffer.from("<table><tr><td>Start</td></tr></table>")],
  ["cut short", workbook([HEADER]).subarray(0, -30)],
  ["damaged at row 1", rewritten((name, xml) => [name, xml.replace("<v>0</v>", "<v>99</v>")])],
])("a file is refused as %s", (reason, bytes) => {
  expect(() => tablesOf(bytes)).toThrow(reason);
});

test("a merged name or date holds for each row, and a merged figure is not repeated", () => {
  const rows = [
    [...HEADER, "Currency", "Rent"],
    [...LEASE, "GBP", 900],
    ["B", "", 3],
  ];
  const book = workbook(rows, { merged: ["B2:B3", "D2:D3", "E2:E3"] });
  expect(asked(book)).toEqual(["gb 2023-05-17 5", "gb 2023-05-17 3"]);
  expect(readingOf(book).body[1].cells[4]).toBeUndefined();
});

describe("cost follows the filled cells", () => {
  test("a wide gap is closed up, and what lies beyond keeps its letter", () => {
    const book = workbook([HEADER, ...Array(600).fill(inColumnXfd(LEASE))]);
    expect(readingOf(book).columns.map(({ name }) => name)).toEqual([...HEADER, "Column D", "Column XFD"]);
    expect(asked(book, { termColumn: "XFD", termUnit: "years" })).toEqual(Array(600).fill("us 2023-05-17 1"));
    expect(imported(workbook([["DATE", "DGS10"], inColumnXfd(["2024-03-13", 4.19])]))).toEqual([4.19]);
  });

  test("so it is in that sheet's CSV", () => {
    const csv = [HEADER, inColumnXfd(["A", "2023-05-17", 5])].map((cells) =>
      Object.assign([...cells], { length: 16_384 }).join(),
    );
    expect(readingOf(csv.join("\n")).columns).toHaveLength(5);
    expect(asked(csv.join("\n"))).toEqual([FIVE]);
  });

  test("the limits hold for all sheets together", () => {
    const notes = Array(300).fill(["x".repeat(32_000)]);
    expect(tablesOf(workbook({ A: notes }))[0].rows).toHaveLength(300);
    expect(() => tablesOf(workbook({ A: notes, B: notes }))).toThrow("text in the workbook's cells is over the limit");
  });

  test.each([
    [200_000, "A cell is over the limit"],
    [5_000_000, "A text in the file is over the limit"],
  ])("a string of %i characters is refused", (length, reason) => {
    expect(() => tablesOf(workbook([["x".repeat(length)]]))).toThrow(reason);
  });
});

describe("a damaged workbook", () => {
  const rich = [
    [...HEADER, "Rent"],
    [...LEASE, { value: 9, format: "[$$-409]0" }],
    ["B", "", { formula: "C2", value: 5 }],
  ];
  const sound = workbookParts({ Leases: rich, hidden: [["a"]] }, { merged: ["B2:B3"] });

  test("gives rows or a refusal", () => {
    const rolls = fc.array(fc.noBias(fc.nat(1e6)), { minLength: 20, maxLength: 20 });
    const bytes = zipped(sound);
    fc.assert(
      fc.property(rolls, (numbers) => {
        const left = [...numbers];
        const outcome = attempt(() =>
          readRows(readingOf(damaged(bytes, (sides) => left.pop() % sides)), {}, "2026-10-20"),
        );
        expect(outcome instanceof Refusal || Array.isArray(outcome)).toBe(true);
        expect(JSON.stringify(outcome)).not.toMatch(/"years":null|"date":"[^"]*NaN/);
      }),
      { numRuns: 3 * fc.readConfigureGlobal().numRuns },
    );
  });

  test.each([0, 6])("packed at level %i, with any byte changed, gives the same cells or a refusal", (level) => {
    const bytes = zipped(sound, { level });
    const cells = tablesOf(bytes);
    fc.assert(
      fc.property(
        fc.noBias(fc.integer({ min: 4, max: bytes.length - 1 })),
        fc.integer({ min: 1, max: 255 }),
        (at, bits) => {
          const outcome = attempt(() => tablesOf(bytes.with(at, bytes[at] ^ bits)));
          if (!(outcome instanceof Refusal)) expect(outcome).toEqual(cells);
        },
      ),
      { numRuns: 3 * fc.readConfigureGlobal().numRuns },
    );
  });
});
