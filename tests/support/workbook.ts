import { strToU8, zipSync } from "fflate";
import { letterOf } from "@/lib/text/columns";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const link = (id, type, target) => `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;

/**
 * The parts of the least .xlsx file that holds these rows, or these sheets of rows by name. A name may begin with
 * "hidden". A cell is text, a number, or `{ value, format, formula, array }`.
 */
export function workbookParts(content, { settings = "", merged = [] } = {}) {
  const sheets = Object.entries(Array.isArray(content) ? { A: content } : content);
  const [strings, formats] = [new Map(), new Map()];
  const numbered = (known, key) => known.get(key) ?? known.set(key, known.size).get(key);
  function cellXml(cell, name) {
    if (typeof cell === "string") return cell && `<c r="${name}" t="s"><v>${numbered(strings, cell)}</v></c>`;
    const { value, format, formula, array } = typeof cell === "number" ? { value: cell } : cell;
    const written = formula ? `<f${array ? ` t="array" ref="${array}"` : ""}>${escaped(formula)}</f>` : "";
    return `<c r="${name}" s="${format ? numbered(formats, format) + 1 : 0}">${written}<v>${value ?? ""}</v></c>`;
  }
  function sheetXml(rows) {
    const data = rows.map(
      (cells, row) =>
        `<row r="${row + 1}">${Object.entries(cells)
          .map(([at, cell]) => cellXml(cell, letterOf(Number(at)) + (row + 1)))
          .join("")}</row>`,
    );
    const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join("");
    return `<worksheet ${MAIN}><sheetData>${data.join("")}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
  }
  const each = (write) => sheets.map(([name], at) => write(name, at + 1)).join("");
  const all = (known, write) => [...known].map(write).join("");
  return {
    "_rels/.rels": `<Relationships>${link("main", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id}" state="${name.startsWith("hidden") ? "hidden" : "visible"}" r:id="s${id}"/>`)}</sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, id) => link(`s${id}`, "worksheet", `worksheets/sheet${id}.xml`))}${link("t", "sharedStrings", "sharedStrings.xml")}${link("f", "styles", "styles.xml")}</Relationships>`,
    ...Object.fromEntries(sheets.map(([, rows], at) => [`xl/worksheets/sheet${at + 1}.xml`, sheetXml(rows)])),
    "xl/sharedStrings.xml": `<sst ${MAIN}>${all(strings, ([text]) => `<si><t>${escaped(text)}</t></si>`)}</sst>`,
    "xl/styles.xml": `<styleSheet ${MAIN}><numFmts>${all(formats, ([code, at]) => `<numFmt numFmtId="${164 + at}" formatCode="${escaped(code)}"/>`)}</numFmts><cellXfs><xf numFmtId="0"/>${all(formats, ([, at]) => `<xf numFmtId="${164 + at}"/>`)}</cellXfs></styleSheet>`,
  };
}

export function zipped(parts, options = {}) {
  const packed = Object.entries(parts).map(([name, xml]) => [name, typeof xml === "string" ? strToU8(xml) : xml]);
  return zipSync(Object.fromEntries(packed), { mtime: "2026-01-01", ...options });
}

export function workbook(content, options) {
  return zipped(workbookParts(content, options));
}

/** How libraries such as XlsxWriter mark a workbook whose formulas have only placeholders. */
export const UNCALCULATED = { settings: '<calcPr fullCalcOnLoad="1"/>' };
