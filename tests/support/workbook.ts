import { strToU8, zipSync } from "fflate";
import { letterOf } from "@/lib/files/list/columns";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function sheetXml(rows) {
  const cellOf = (cell, name) =>
    typeof cell === "number"
      ? `<c r="${name}"><v>${cell}</v></c>`
      : `<c r="${name}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  const data = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((cell, at) => (cell === "" ? "" : cellOf(cell, letterOf(at) + (row + 1)))).join("")}</row>`,
  );
  return `<worksheet ${MAIN}><sheetData>${data.join("")}</sheetData></worksheet>`;
}

/** The least .xlsx file that holds these rows, or these sheets of rows by name. A name may begin with "hidden". */
export function workbook(content) {
  const sheets = Object.entries(Array.isArray(content) ? { A: content } : content);
  const each = (write) => sheets.map(([name], at) => write(name, at + 1)).join("");
  const parts = {
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id}" state="${name.startsWith("hidden") ? "hidden" : "visible"}" r:id="s${id}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, id) => `<Relationship Id="s${id}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(sheets.map(([, rows], at) => [`xl/worksheets/sheet${at + 1}.xml`, sheetXml(rows)])),
  };
  const packed = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(packed), { mtime: "2026-01-01" });
}
