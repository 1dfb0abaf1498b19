// Damages a workbook within its parts, so that the zip stays sound and the reader gets to the damage.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { itemAt } from "@/lib/core/arrays";

/** Gives a whole number under `sides`. */
export type Dice = (sides: number) => number;

const ODD_VALUES = [
  ...["", "0", "-1", "1e308", "99999999999", "NaN", "XFD1048576", "A1:XFD1048576", "ZZZZ1", "array", "s", "e"],
  ...["../../x.xml", "/xl/workbook.xml", "%", "__proto__", "[$$-", "&amp;", "_x0000_", "x".repeat(40_000)],
];
const ODD_ELEMENTS = [
  '<c r="XFD2"><v>1</v></c>',
  '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>',
  '<mergeCell ref="A1:XFD1048576"/>',
  '<f t="array" ref="A1:XFD1048576">A1</f>',
  '<calcPr fullCalcOnLoad="1"/>',
  '<!DOCTYPE a [<!ENTITY b "c">]>',
  "<c/>",
];

function damagedPart(xml: string, roll: Dice): string {
  const anyOf = <T>(items: readonly T[]): T => itemAt(items, roll(items.length));
  function replaceOne(pattern: RegExp, by: (found: string) => string): string {
    const all = [...xml.matchAll(pattern)];
    if (all.length === 0) return xml;
    const { index, 0: found } = anyOf(all);
    return xml.slice(0, index) + by(found) + xml.slice(index + found.length);
  }
  const element = /<(\w+)\b[^<>]*\/>|<(c|row|si|t|v)\b[^<>]*>.{0,2000}?<\/\2>/g;
  return anyOf([
    () => replaceOne(/(?<==")[^"]*/g, () => anyOf(ODD_VALUES)),
    () => replaceOne(/(?<=>)[^<]+/g, () => anyOf(ODD_VALUES)),
    () => replaceOne(/>/g, () => `>${anyOf(ODD_ELEMENTS)}`),
    () => replaceOne(element, (found) => found.repeat(anyOf([0, 2, 20, 200]))),
    () => replaceOne(/[<>"/]/g, () => ""),
  ])();
}

export function damaged(workbook: Uint8Array, roll: Dice): Uint8Array {
  const parts = unzipSync(workbook);
  const names = Object.keys(parts).filter((name) => /workbook|sheet\d|Strings|styles|^_rels/.test(name));
  for (let edits = 1 + roll(3); edits > 0; edits--) {
    const name = itemAt(names, roll(names.length));
    parts[name] = strToU8(damagedPart(strFromU8(parts[name] ?? new Uint8Array()), roll));
  }
  return zipSync(parts, { level: 1 });
}
