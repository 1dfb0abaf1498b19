// What the library leaves out of a workbook: a default style, formulas' values, names, and the sheet to open on.
import type { Blob } from "node:buffer";
import type { Stream } from "node:stream";
import type { Feature } from "write-excel-file/node";
import { itemAt } from "@/lib/core/arrays";
import type { SheetPlan } from "./sheet-plan";

const NORMAL_FORMAT = '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>';
const NORMAL_STYLE = '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>';
const FIXED_CELL =
  'showInputMessage="1" promptTitle="Fixed" prompt="The workbook was built for this value. For another, download it again."';

/** The library leaves the font to a theme, which it does not write. */
function withDefaultStyle(xml: string): string {
  return xml
    .replaceAll('<scheme val="minor"/>', "")
    .replace(/<font>(<sz [^>]*>)?/g, (_, size?: string) => `<font>${size ?? '<sz val="11"/>'}<name val="Calibri"/>`)
    .replace("<cellXfs", `${NORMAL_FORMAT}$&`)
    .replace("</cellXfs>", `$&${NORMAL_STYLE}`);
}

/** Previews, pandas and Protected View never recalculate, so each formula carries its value. */
function withValues(xml: string, values: ReadonlyMap<string, number>): string {
  return xml.replace(/<c r="(\w+)"([^>]*)>(<f>[^<]*<\/f>)/g, (_, place: string, rest: string, formula: string) => {
    const value = values.get(place);
    return Number.isFinite(value)
      ? `<c r="${place}"${rest}>${formula}<v>${value}</v>`
      : `<c r="${place}"${rest} t="e">${formula}<v>#N/A</v>`;
  });
}

/** Choosing one of these shows why it is not to be typed over. */
function withFixedCells(xml: string, places: readonly string[]): string {
  if (places.length === 0) return xml;
  const rule = `<dataValidation ${FIXED_CELL} sqref="${places.join(" ")}"/>`;
  return xml.replace(
    /<\/sheetData>(<mergeCells.*<\/mergeCells>)?/,
    `$&<dataValidations count="1">${rule}</dataValidations>`,
  );
}

function finishedSheet(xml: string, { model }: SheetPlan): string {
  if (!model) return xml;
  const finished = withFixedCells(withValues(xml, new Map(model.values)), model.fixedCells);
  return model.isActive ? finished.replace(/tabSelected="\w+"/, 'tabSelected="1"') : finished;
}

function finishedWorkbook(xml: string, sheets: readonly SheetPlan[], sheetNames: readonly string[]): string {
  const active = sheets.findIndex(({ model }) => model?.isActive);
  if (active < 0) return xml;
  const names = sheets.flatMap(({ model }, at) =>
    Object.entries(model?.names ?? {}).map(
      ([name, range]) =>
        `<definedName name="${name}">'${sheetNames[at]}'!${range.replace(/[A-Z]+|\d+/g, "$$$&")}</definedName>`,
    ),
  );
  return xml
    .replace("<workbookView", `$& activeTab="${active}"`)
    .replace("<definedNames/>", () => `<definedNames>${names.join("")}</definedNames>`);
}

export function workbookFeature(
  sheets: readonly SheetPlan[],
  sheetNames: readonly string[],
): Feature<Stream | Buffer | Blob> {
  return {
    files: {
      transform: {
        "xl/styles.xml": { transform: withDefaultStyle },
        "xl/workbook.xml": { transform: (xml) => finishedWorkbook(xml, sheets, sheetNames) },
        "xl/worksheets/sheet{id}.xml": {
          transform: (xml, _, { sheetIndex }) => finishedSheet(xml, itemAt(sheets, sheetIndex)),
        },
      },
    },
  };
}
