import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkFile } from "@/jobs/import/check-file";
import { knownLayouts } from "@/jobs/import/layouts";
import { readFile } from "@/lib/files/read-file";
import { openUserFile } from "@/lib/files/user-file";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { Refusal } from "@/lib/core/refusal";
import { curve } from "@/tests/support/figures";
import { STAND_INS } from "@/tests/support/stand-in";
import { workbook } from "@/tests/support/workbook";

const layouts = Object.assign({}, ...STAND_INS);
const KNOWN = await knownLayouts();
const LIMIT = 1_000_000;
const asLines = (values) => values.map(({ series, date, value }) => `${series} ${date} ${value}`).sort();
const one = (series, date, value) => [{ series, date, value }];

async function read(content, options = {}) {
  const { reading } = readFile(openUserFile(Buffer.from(content), LIMIT), KNOWN, {
    latestYear: 2026,
    ...options,
  });
  return asLines(reading.values);
}

const PAR = "Date,3 Mo,10 Yr\n03/13/2024,5.48,4.19\n03/04/2024,0.00,4.22\n";
const PAR_VALUES = [
  ...curve("us-par", "2024-03-13", { "3m": 5.48, "10y": 4.19 }),
  ...curve("us-par", "2024-03-04", { "3m": 0, "10y": 4.22 }),
];
const CPI = one("us-cpi", "2024-02-01", 310.326);
const JAPAN = curve("jp-par", "2019-08-30", { "4y": -0.353, "40y": 0.166 });

const REPLIES = [
  ["treasuryXml", PAR_VALUES],
  ["treasuryXml", one("us-bill-13w-yield", "2024-03-13", 5.4)],
  ["blsJson", CPI],
  ["h15Csv", one("us-par-10y", "1981-09-30", 15.84)],
  ["nyfedJson", one("us-sofr", "2026-09-30", 3.9)],
  ["ecbCsv", [...one("ea-zero-10y", "2026-10-01", 3.5922), ...one("it-long-10y", "2026-09-01", 4.362)]],
  ["bundesbankCsv", one("de-par-10y", "2026-09-22", 3.47)],
  ["boeCsv", one("gb-par-10y", "2026-10-07", 5.3852)],
  ["onsCsv", one("gb-cpi-yoy", "2026-10-01", 3.6)],
  ["mofCsv", JAPAN],
  ["bojJson", one("jp-call", "2026-06-01", 0.727)],
  ["bcbJson", one("br-selic", "2025-12-31", 14.9)],
  ["bcbJson", one("br-cpi-yoy", "2026-09-01", 4.58)],
  ["tesouroCsv", one("br-par-2y", "2026-03-31", 14)],
  ["bisCsv", one("de-cpi-yoy", "2026-04-01", 2.88)],
].map(([layout, values]) => [layout, layouts[layout](values), values]);

const DOWNLOADS = [
  ["the Treasury's CSV", PAR, PAR_VALUES],
  [
    "the real curve",
    "Date,5 YR,10 YR\n03/13/2024,1.8,1.9\n",
    curve("us-real", "2024-03-13", { "5y": 1.8, "10y": 1.9 }),
  ],
  ["the archive's two-digit years", "Date,3 Mo,10 Yr\n1/31/90,8,N/A\n", one("us-par-3m", "1990-01-31", 8)],
  ["bill rates", "Date,4 WEEKS BANK DISCOUNT\n03/13/2024,5.28\n", one("us-bill-4w-discount", "2024-03-13", 5.28)],
  ["single-precision noise", layouts.treasuryXml(PAR_VALUES).replace("4.19", "4.190000057220459"), PAR_VALUES],
  ["a null", layouts.treasuryXml(PAR_VALUES).replace("<d:BC_3MONTH>", '<d:BC_1MONTH m:null="true"/>$&'), PAR_VALUES],
  [
    "BLS's flat file",
    "series_id \tyear\tperiod\t value\nCUUR0000SA0 \t2024\tM02\t 310.326\nCUUR0000SA0\t2024\tM13\t313\nCUUR0000SA0\t2025\tM10\t-\n",
    CPI,
  ],
  ["a year saved as 2024.0", "series_id,year,period,value\nCUUR0000SA0,2024.0,M02,310.326\n", CPI],
  [
    "BLS's workbook",
    workbook([
      ["Series Id:", "CUUR0000SA0"],
      ["Year", "Feb", "HALF1"],
      [2024, 310.326, 312],
    ]),
    CPI,
  ],
  ["FRED", "observation_date,DGS10\n2024-03-13,4.19\n2024-03-14,\n", one("us-par-10y", "2024-03-13", 4.19)],
  ["FRED's older layout", "DATE,CPIAUCNS\n2024-02-01,310.326\n2024-03-01,.\n", CPI],
  ["the Japanese edition", "基準日,4年,40年\nR1.8.30,-0.353,0.166\n", JAPAN],
  [
    "BIS's code saved as 771.0",
    layouts.bisCsv(one("de-cpi-yoy", "2026-04-01", 2)).replace("771", "771.0"),
    one("de-cpi-yoy", "2026-04-01", 2),
  ],
  ["a volume among the ECB's rates", "KEY,TIME_PERIOD,OBS_VALUE\nEST.B.EU000A2X2A25.TT,2026-10-01,12\n", []],
];

test.each([...REPLIES, ...DOWNLOADS])("%s is told from its content", async (_, content, values) => {
  expect(await read(content)).toEqual(asLines(values));
});

test.each([
  ["gzip", gzipSync(PAR)],
  ["a byte-order mark and CRLF", `\uFEFF${PAR.replaceAll("\n", "\r\n")}`],
  ["UTF-16 and tabs", Buffer.from(`\uFEFF${PAR.replaceAll(",", "\t")}`, "utf16le")],
  ["semicolons and decimal commas", PAR.replaceAll(",", ";").replaceAll(".", ",")],
  ["other spellings of the headings", PAR.replace("Date,3 Mo,10 Yr", " DATE ,3-month,10Y")],
  ["columns in another order", PAR.replace(/^(.*),(.*),(.*)$/gm, "$3,$1,$2")],
  ["a title, empty rows and trailing separators", `Daily rates\n\n${PAR.replaceAll("\n", ",,\n,,\n")}`],
  ["percent signs", PAR.replace(/\.\d\d/g, "$&%")],
  ["the day first", PAR.replace(/03\/(\d\d)\//g, "$1.03.")],
  ["months by name", PAR.replace(/03\/(\d\d)\/20/g, "$1-Mar-")],
  ["full-width digits", PAR.replace(/\d/g, (digit) => "０１２３４５６７８９"[digit])],
  [
    "xlsx",
    workbook([
      ["Date", "3 Mo", "10 Yr"],
      [45364, 5.48, 4.19],
      [45355, 0, 4.22],
    ]),
  ],
])("a file saved again with %s gives the same values", async (_, content) => {
  expect(await read(content)).toEqual(asLines(PAR_VALUES));
});

describe("what cannot be told is asked for", () => {
  test("day or month first", async () => {
    const file = "Date,3 Mo,10 Yr\n03/04/2024,5,\n";
    await expect(read(file)).rejects.toMatchObject({ code: "ambiguous-date-order" });
    expect(await read(file, { dateOrder: "dmy" })).toEqual(["us-par-3m 2024-04-03 5"]);
  });

  test("par or real", async () => {
    const file = "date,5 yr,10 yr\n2024-03-13,2,\n";
    await expect(read(file)).rejects.toThrow("--as");
    expect(await read(file, { as: "real" })).toEqual(["us-real-5y 2024-03-13 2"]);
    await expect(read(PAR, { as: "real" })).rejects.toThrow("these are par yields");
  });
});

test.each([
  ["", "empty"],
  ["<!DOCTYPE html><html></html>", "web page"],
  ["a,b\n1,2\n", "not a layout"],
  [PAR.replace("4.22", "four"), 'Row 3: "four" is not a number'],
  [PAR.replace("03/04", "02/30"), 'Row 3: "02/30/2024" is not a date'],
  [layouts.bisCsv(one("de-cpi-yoy", "2026-04-01", 2)).replace("DE", "DE."), 'Row 2: "DE." is not a country code'],
  [PAR.slice(0, -6), "cut short"],
  [`<feed>${"<BC_1YEAR>1</BC_1YEAR>".repeat(600)}</feed>`, "over the limit"],
  ["x".repeat(200_000), "Row 1: it is over the limit"],
  [`[${"{},".repeat(200_000)}{}]`, "over the limit"],
  [PAR.replaceAll(".", ","), "decimal commas"],
  [gzipSync(PAR).subarray(0, 40), "damaged or cut short"],
  [gzipSync(Buffer.alloc(2 * LIMIT)), "over the limit"],
  [workbook([["x".repeat(5 * LIMIT)]]), "MB, unpacked"],
])("bad file %# is refused with its reason", async (content, reason) => {
  await expect(read(content)).rejects.toThrow(reason);
});

test("millions of line ends are refused before they are replaced", () => {
  expect(() => openUserFile(Buffer.from("\r\n".repeat(3e6)), 1e8)).toThrow("3 million lines");
});

test("a workbook's percent cells are read as they show", async () => {
  const bytes = await writeWorkbook([
    {
      name: "A",
      rows: [
        ["DATE", "DGS10"],
        [{ day: "2024-10-11" }, { percent: 4.08 }],
      ],
    },
  ]);
  expect(openUserFile(bytes, LIMIT)[0].rows[1].cells).toEqual(["2024-10-11", "4.08%"]);
});

test.each([
  ["DATE,DTB3\n2024-03-13,5.25\n", "FRED download of DTB3, which riskfree does not store"],
  ["Time Period,RIFSPFF_N.B\n1980-03-13,15.25\n", "RIFSPFF_N.B, an H.15 series that riskfree does not store"],
])("a publisher's series that is not stored is named: %j", async (text, reason) => {
  const layouts = await knownLayouts();
  expect(() => checkFile(readFile(text, layouts, { latestYear: 2026 }).reading, "2026-10-20")).toThrow(reason);
});

test("a damaged file of any kind gives values or a refusal", async () => {
  const sample = fc.constantFrom(...[...REPLIES, ...DOWNLOADS].map(([, content]) => Buffer.from(content)));
  const insertion = fc.oneof(fc.constantFrom(...',;\t\n"<>{}[].-/09 '), fc.string({ unit: "binary", maxLength: 4 }));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), insertion), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(sample, edits, async (bytes, changes) => {
      for (const [place, removed, inserted] of changes) {
        const at = place % (bytes.length + 1);
        bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(at + removed)]);
      }
      const outcome = await read(bytes).catch((error) => error);
      if (Array.isArray(outcome)) expect(outcome.join()).not.toMatch(/NaN|Infinity|undefined/);
      else expect(outcome).toBeInstanceOf(Refusal);
    }),
    { numRuns: 20 * fc.readConfigureGlobal().numRuns },
  );
});

test("sheets get names that a spreadsheet accepts", async () => {
  const long = "Balance at the end of each year, ";
  const sheets = ["Lease/buy: costs?", `${long}low`, `${long}high`].map((name) => ({ name, rows: [["a"]] }));
  expect(openUserFile(await writeWorkbook(sheets), LIMIT).map(({ sheet }) => sheet.name)).toEqual([
    "Lease buy  costs ",
    "Balance at the end of each year",
    "Balance at the end of each  3",
  ]);
});
