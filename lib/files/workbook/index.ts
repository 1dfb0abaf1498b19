import { invalid } from "@/lib/core/refusal";
import { SPREADSHEET_DAY_ZERO } from "@/lib/text/dates";
import type { Table } from "../table";
import { TableBuilder } from "../table-builder";
import { LONG_TEXT } from "../table-limits";
import type { XmlHandlers } from "../xml";
import { cellFormats } from "./cell-formats";
import { Package } from "./package";
import { readSheet, type SheetNotes, type SheetRow, type WorkbookContext } from "./sheet-rows";
import { sharedStrings } from "./strings";

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** Hands over each row that the sheet holds, one at a time, so that a large one is never in memory whole. */
  eachRow(take: (row: SheetRow) => void): SheetNotes;
}

interface Workbook {
  readonly sheets: readonly Sheet[];
  readonly isFromLibreOffice: boolean;
}

function mainPartOf(parts: Package): string {
  const main = parts.relationshipsOf("/").find(({ type }) => type === "officeDocument")?.part ?? "/xl/workbook.xml";
  if (main.endsWith(".bin")) throw invalid("This is a binary workbook (.xlsb). Save it as .xlsx or CSV.");
  if (parts.has(main)) return main;
  if (parts.has("/content.xml")) throw invalid("This is an OpenDocument file (.ods). Save it as .xlsx or CSV.");
  throw invalid("This zip file is not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
}

function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** The libraries for this read a workbook whole, and tell neither a hidden sheet nor a percent cell. */
export function openWorkbook(bytes: Uint8Array, maxBytes: number, { isUncalculated = false } = {}): Workbook {
  const parts = new Package(bytes, maxBytes);
  const main = mainPartOf(parts);
  const contents = parts.elementsOf(main, "sheet", "workbookPr", "calcPr", "fileVersion");
  const links = parts.relationshipsOf(main);
  const walking = (wanted: string) => (handlers: XmlHandlers) => {
    // Missing strings show at the first cell that wants one. Missing styles would turn dates into numbers unseen.
    const link = links.find(({ type, part }) => type === wanted && (type === "styles" || parts.has(part)));
    if (link) parts.walk(link.part, handlers);
  };
  const context: WorkbookContext = {
    strings: sharedStrings(walking("sharedStrings")),
    formats: cellFormats(walking("styles")),
    dayZero: contents.some(({ date1904 }) => isTrue(date1904)) ? "1904-01-01" : SPREADSHEET_DAY_ZERO,
    isUncalculated: isUncalculated || contents.some(({ fullCalcOnLoad }) => isTrue(fullCalcOnLoad)),
  };

  const sheets = contents.flatMap((sheet): Sheet[] => {
    if (sheet.element !== "sheet") return [];
    const own = Object.entries(sheet).find(([key]) => key.endsWith(":id"))?.[1];
    const link = links.find(({ id }) => id === own);
    if (link?.type !== "worksheet") return [];
    const eachRow: Sheet["eachRow"] = (take) => readSheet((handlers) => parts.walk(link.part, handlers), context, take);
    return [{ name: sheet.name ?? "", isHidden: /hidden/i.test(sheet.state ?? ""), eachRow }];
  });
  return { sheets, isFromLibreOffice: contents.some(({ appName }) => appName === "Calc") };
}

function tablesOf({ sheets }: Workbook, maxCharacters: number): { tables: Table[]; areAllFormulasZero: boolean } {
  const builder = new TableBuilder({ characters: maxCharacters, longText: LONG_TEXT.maxCharacters });
  const results = new Set<string>();
  const tables = sheets.map((sheet): Table => {
    const notes = sheet.eachRow((row) => builder.add(row));
    for (const result of notes.results) results.add(result);
    const { name, isHidden } = sheet;
    return { ...builder.finish(notes.merges), endsCleanly: true, sheet: { name, isHidden } };
  });
  return { tables, areAllFormulasZero: results.has("zero") && !results.has("other") };
}

export function readWorkbook(bytes: Uint8Array, maxBytes: number, maxCharacters = maxBytes): Table[] {
  const workbook = openWorkbook(bytes, maxBytes);
  if (workbook.sheets.length === 0) throw invalid("This is not a workbook, or it has no sheets.");
  const { tables, areAllFormulasZero } = tablesOf(workbook, maxCharacters);
  // Unless told to recalculate, LibreOffice saves a library's placeholders as results, and drops the mark on them.
  return workbook.isFromLibreOffice && areAllFormulasZero
    ? tablesOf(openWorkbook(bytes, maxBytes, { isUncalculated: true }), maxCharacters).tables
    : tables;
}
