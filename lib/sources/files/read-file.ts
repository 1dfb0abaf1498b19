import { unique } from "@/lib/lists";
import { invalid } from "@/lib/refusal";
import { inHalfWidth, parseTable, type Table } from "@/lib/tables/table";
import { bisBulkTable, bisTable } from "../publishers/bis";
import { blsJson } from "../publishers/bls";
import { boeTable } from "../publishers/boe";
import { bojJson } from "../publishers/boj";
import { bundesbankTable, bundesbankXml } from "../publishers/bundesbank";
import { ecbPortalTable, ecbTable } from "../publishers/ecb";
import { h15Table } from "../publishers/frb-h15";
import { mofTable } from "../publishers/mof";
import { nyfedJson } from "../publishers/nyfed";
import { onsTable } from "../publishers/ons";
import { tesouroTable } from "../publishers/tesouro";
import { treasuryXml } from "../publishers/treasury-feed";
import { type Layout, Reading, type ReadOptions } from "../reading";
import { isWebPage, parseJson } from "../replies";
import { bcbFile } from "./bcb-file";
import { blsFlatTable, blsReportTable } from "./bls-tables";
import { fredTable } from "./fred-table";
import { exportTable, historyTable } from "./own-tables";
import { treasuryBillTable, treasuryCurveTable } from "./treasury-table";

/** The most particular first. The Treasury's curve has nothing but tenors to be known by, so it comes last. */
const TABLES = [
  exportTable,
  blsFlatTable,
  blsReportTable,
  ecbTable,
  bisTable,
  bisBulkTable,
  tesouroTable,
  h15Table,
  fredTable,
  ecbPortalTable,
  bundesbankTable,
  boeTable,
  onsTable,
  historyTable,
  mofTable,
  treasuryBillTable,
  treasuryCurveTable,
];
const XML = [treasuryXml, bundesbankXml];
const JSON_REPLIES = [blsJson, nyfedJson, bojJson, bcbFile];

/** Files that are easily taken for ones we read, by words near their top. */
const NOT_HELD: readonly (readonly [RegExp, string])[] = [
  [/\bSVEN(Y|PY)/, "the Federal Reserve staff's fitted curve, which differs from the Treasury's"],
  [/\bOECD\.SDD\./, "an OECD table, whose figures differ from the national ones"],
  [/\/Expectativas\//, "the Focus survey of expectations"],
  [/REQUEST_NOT_PROCESSED/, "an error message from BLS"],
];

export interface FileReading {
  /** The name of the layout that it was read as. */
  readonly kind: string;
  readonly reading: Reading;
}

function firstThatReads<Content>(
  layouts: readonly Layout<Content>[],
  content: Content,
  options: ReadOptions,
): FileReading | undefined {
  for (const layout of layouts) {
    const reading = layout.read(content, options);
    if (reading) return { kind: layout.name, reading };
  }
  return undefined;
}

function readTable(table: Table, options: ReadOptions): FileReading | undefined {
  return firstThatReads(TABLES, inHalfWidth(table), options);
}

function readText(text: string, options: ReadOptions): FileReading | undefined {
  if (isWebPage(text)) throw invalid("This is a web page, not data. Save the publisher's CSV or XML download instead.");
  const top = text.slice(0, 2000).trimStart();
  const [, what] = NOT_HELD.find(([mark]) => mark.test(top)) ?? [];
  if (what) throw invalid(`This is ${what}. riskfree does not store it.`);
  if (top.startsWith("<")) return firstThatReads(XML, text, options);
  if (/^(\{|\[\s*[{\]])/.test(top)) return firstThatReads(JSON_REPLIES, parseJson(text), options);
  return readTable(parseTable(text), options);
}

function readSheets(sheets: readonly Table[], options: ReadOptions): FileReading | undefined {
  const found = sheets.flatMap((sheet) => readTable(sheet, options) ?? []);
  if (found.length === 0) return undefined;
  const reading = Reading.joined(found.map((sheet) => sheet.reading));
  return { kind: unique(found.map(({ kind }) => kind)).join(", "), reading };
}

/** Tells a file's kind from its content, and reads it with the parser that the sync uses where there is one. */
export function readFile(content: string | readonly Table[], options: ReadOptions): FileReading {
  const found = typeof content === "string" ? readText(content, options) : readSheets(content, options);
  if (found) return found;
  throw invalid(
    "This is not a layout that riskfree knows. It needs a publisher's own headings, or the columns series, date and value.",
  );
}
