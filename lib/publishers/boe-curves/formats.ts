import { unzipSync } from "fflate";
import { sum } from "@/lib/core/arrays";
import { invalid, quoted, Refusal, truncated } from "@/lib/core/refusal";
import { cellValue, type Layouts, Reading } from "@/lib/files/reading";
import { normalised } from "@/lib/files/table";
import { openWorkbook, type Sheet } from "@/lib/files/workbook";
import { tenorOf } from "@/lib/finance/terms";
import { roundTo } from "@/lib/finance/units";
import { dateReader } from "@/lib/text/dates";
import type { Answer, Reply } from "../feed";
import type { Formats } from "../publisher";
import { nothingIf, replyBytes } from "../replies";

const FOLDER = "https://www.bankofengland.co.uk/-/media/boe/files/statistics/yield-curves";
const YEARS = [0.5, 1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40];
/** Only swaps are quoted so short. They stand on a sheet of their own, or in older workbooks on the curve's. */
const SHORT_OIS_YEARS = [1 / 12, 0.25];
const MAX_UNPACKED_BYTES = 400_000_000;

const CURVES = [
  { family: "gb-zero", workbook: /GLC Nominal/i, archive: "glcnominalddata", tenor: "10y", from: "1979-01-02" },
  { family: "gb-real", workbook: /GLC Real/i, archive: "glcrealddata", tenor: "10y", from: "1985-01-02" },
  {
    family: "gb-breakeven",
    workbook: /GLC Inflation/i,
    archive: "glcinflationddata",
    tenor: "10y",
    from: "1985-01-02",
  },
  { family: "gb-ois", workbook: /\bOIS\b/i, archive: "oisddata", tenor: "1y", from: "2009-01-02" },
];

function readSheet(sheet: Sheet, family: string, wanted: readonly number[], into: Reading): void {
  let columns: { at: number; series: string }[] | undefined;
  sheet.eachRow((row) => {
    const { cells, line } = row;
    const cellAt = (column: number): string => cells[row.columns.indexOf(column)] ?? "";
    const first = cellAt(0);
    if (/^years/i.test(first)) {
      columns = wanted.flatMap((years) => {
        const at = row.columns[cells.findIndex((cell) => Math.abs(Number(cell) - years) < 1e-3)] ?? 0;
        return at > 0 ? [{ at, series: `${family}-${tenorOf(years)}` }] : [];
      });
    }
    const date = columns && readDay(first);
    if (!date) return;
    for (const { at, series } of columns ?? []) {
      const value = cellValue(cellAt(at), () => `${sheet.name}, row ${line}`);
      if (value !== undefined) into.add(series, date, roundTo(value, 10), line);
    }
  });
  if (!columns) throw invalid(`The sheet ${quoted(sheet.name)} has no row of years. It may be laid out anew.`);
}

const readDay = dateReader([], { dateOrder: "dmy", latestYear: 2099 });

function readBook(bytes: Uint8Array, family: string, into: Reading): void {
  const { sheets } = openWorkbook(bytes, MAX_UNPACKED_BYTES);
  const [curve, shortEnd] = [/spot curve$/, /spot, short end$/].map((ending) =>
    sheets.find(({ name }) => ending.test(normalised(name))),
  );
  if (!curve) throw invalid('A workbook has no sheet whose name ends in "spot curve".');
  readSheet(curve, family, YEARS, into);
  if (family === "gb-ois") readSheet(shortEnd ?? curve, family, SHORT_OIS_YEARS, into);
}

/** Unpacks one member at a time. The workbooks may be in a zip within the zip. Gives how many it read. */
function readZip(zip: Uint8Array, into: Reading, isInner = false): number {
  const names: string[] = [];
  const member = (name: string): Uint8Array =>
    unzipSync(zip, { filter: (file) => file.name === name })[name] ?? new Uint8Array();
  try {
    unzipSync(zip, {
      filter: ({ name, originalSize }) => originalSize < MAX_UNPACKED_BYTES / 4 && names.push(name) < 0,
    });
    return sum(
      names.map((name) => {
        const family = name.endsWith(".xlsx") && CURVES.find(({ workbook }) => workbook.test(name))?.family;
        if (family) readBook(member(name), family, into);
        return family ? 1 : name.endsWith(".zip") && !isInner ? readZip(member(name), into, true) : 0;
      }),
    );
  } catch (error) {
    throw error instanceof Refusal ? error : truncated("The zip is cut short or damaged.");
  }
}

function parse(reply: Reply): Answer {
  const reading = new Reading();
  if (readZip(replyBytes(reply), reading) === 0) throw invalid("The zip holds no workbook of a known curve.");
  // Not known to be complete, since an archive ends before the days that the latest zip has brought.
  return {
    values: reading.values.sort((a, b) => (a.date < b.date ? -1 : Number(a.date > b.date))),
    isKnownComplete: false,
  };
}

export const feeds: Formats["feeds"] = {
  "boe-curves": [
    {
      id: "latest",
      rolling: true,
      coverage: [],
      request: () => ({ url: `${FOLDER}/latest-yield-curve-data.zip` }),
      parse,
    },
    ...CURVES.map(({ family, archive, tenor, from }) => ({
      id: archive,
      isArchive: true,
      coverage: [{ series: `${family}-${tenor}`, from }],
      request: () => ({ url: `${FOLDER}/${archive}.zip` }),
      parse: nothingIf(({ status }) => status === 404, parse),
    })),
  ],
};

export const layouts: Layouts = {};
