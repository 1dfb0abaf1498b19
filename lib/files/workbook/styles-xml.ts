import { escapeXml } from "@/lib/text/markup";

export const SPREADSHEET_ML = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

/** Styles by number: plain, bold, and then each number format in the order of its first use. */
export class Styles {
  static readonly BOLD = 1;
  private readonly formats: string[] = [];

  of(format: string): number {
    if (!this.formats.includes(format)) this.formats.push(format);
    return 2 + this.formats.indexOf(format);
  }

  xml(): string {
    const FIRST_FREE_ID = 164;
    const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
    const fill = (pattern: string): string => `<fill><patternFill patternType="${pattern}"/></fill>`;
    const codes = this.formats.map(
      (code, at) => `<numFmt numFmtId="${FIRST_FREE_ID + at}" formatCode="${escapeXml(code)}"/>`,
    );
    const uses = this.formats.map((_, at) => `<xf numFmtId="${FIRST_FREE_ID + at}" applyNumberFormat="1"/>`);
    return [
      `<styleSheet xmlns="${SPREADSHEET_ML}">`,
      codes.length > 0 ? `<numFmts>${codes.join("")}</numFmts>` : "",
      `<fonts>${font("")}${font("<b/>")}</fonts><fills>${fill("none")}${fill("gray125")}</fills>`,
      "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>",
      `<cellXfs><xf/><xf fontId="1" applyFont="1"/>${uses.join("")}</cellXfs>`,
      '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
    ].join("");
  }
}
