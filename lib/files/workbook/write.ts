import { Zip, ZipDeflate } from "fflate";
import { type SheetPlan, sheetXml, spelledOut } from "./sheet-xml";
import { SPREADSHEET_ML, Styles } from "./styles-xml";

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const LONGEST_NAME = 31;
const PIECE_LENGTH = 256 * 1024;

/** As a spreadsheet demands them: short, without some signs, and no two alike. */
function sheetNames(sheets: readonly SheetPlan[]): string[] {
  const names = sheets.map(({ name }) => name.replace(/[[\]:*?/\\']/g, " ").slice(0, LONGEST_NAME));
  const firstLike = (name: string): number => names.findIndex((other) => other.toLowerCase() === name.toLowerCase());
  return names.map((name, at) => (firstLike(name) === at ? name : `${name.slice(0, LONGEST_NAME - 4)} ${at + 1}`));
}

function relationsXml(targets: readonly (readonly [kind: string, path: string])[]): string {
  const each = targets.map(
    ([kind, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${each.join("")}</Relationships>`;
}

function contentTypesXml(parts: readonly (readonly [kind: string, path: string])[]): string {
  const each = parts.map(
    ([kind, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  const relations =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>';
  return `<Types xmlns="${PACKAGE}/content-types">${relations}<Default Extension="xml" ContentType="application/xml"/>${each.join("")}</Types>`;
}

function workbookXml(sheets: readonly SheetPlan[]): string {
  const each = sheetNames(sheets).map(
    (name, at) => `<sheet name="${spelledOut(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const content = `<bookViews><workbookView/></bookViews><sheets>${each.join("")}</sheets>`;
  return `<workbook xmlns="${SPREADSHEET_ML}" xmlns:r="${RELATIONS}">${content}</workbook>`;
}

function addPart(zip: Zip, path: string, texts: Iterable<string>): void {
  const part = new ZipDeflate(path, { level: 2 });
  zip.add(part);
  let piece = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  for (const text of texts) {
    piece += text;
    if (piece.length < PIECE_LENGTH) continue;
    part.push(Buffer.from(piece));
    piece = "";
  }
  part.push(Buffer.from(piece), true);
}

export function writeWorkbook(sheets: readonly SheetPlan[]): Buffer<ArrayBuffer> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    packed.push(piece);
  });
  const pathOf = (at: number): string => `worksheets/sheet${at + 1}.xml`;
  const parts = [...sheets.map((_, at) => ["worksheet", pathOf(at)] as const), ["styles", "styles.xml"] as const];
  addPart(zip, "[Content_Types].xml", [contentTypesXml([["sheet.main", "workbook.xml"], ...parts])]);
  addPart(zip, "_rels/.rels", [relationsXml([["officeDocument", "xl/workbook.xml"]])]);
  addPart(zip, "xl/workbook.xml", [workbookXml(sheets)]);
  addPart(zip, "xl/_rels/workbook.xml.rels", [relationsXml(parts)]);
  const styles = new Styles();
  sheets.forEach((sheet, at) => addPart(zip, `xl/${pathOf(at)}`, sheetXml(sheet, styles)));
  addPart(zip, "xl/styles.xml", [styles.xml()]);
  zip.end();
  return Buffer.concat(packed);
}
