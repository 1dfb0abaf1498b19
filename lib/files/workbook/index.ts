import type { Day } from "@/lib/finance/days";
import { invalid, optional } from "@/lib/refusal";
import { SPREADSHEET_DAY_ZERO } from "@/lib/text/dates";
import type { Table } from "../table";
import { TableBuilder } from "../table-builder";
import { tooLarge } from "../table-limits";
import { type XmlHandlers, xmlWalker } from "../xml";
import { streamMember } from "../zip";
import { type CellFormat, cellFormats, numberText } from "./cell-formats";

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** Hands over each row that the sheet holds, one at a time, so that a large one is never in memory whole. */
  eachRow(take: (cells: string[], line: number) => void): void;
}

const MOST_COLUMNS = 16_384;

function columnOf(reference: string): number {
  let column = 0;
  for (const letter of reference.replace(/[\d$]/g, "")) column = column * 26 + letter.charCodeAt(0) - 64;
  if (column > MOST_COLUMNS) throw tooLarge();
  return column - 1;
}

/** The text of a string that may be in several runs. A run of phonetic guides is not part of it. */
function runCollector(): XmlHandlers & { take(): string } {
  let [text, isPhonetic] = ["", false];
  return {
    open: (name) => void (isPhonetic ||= name === "rPh"),
    close(name, _trimmed, _line, written) {
      if (name === "rPh") isPhonetic = false;
      if (name === "t" && !isPhonetic) text += written;
    },
    take() {
      const whole = text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
      text = "";
      return whole;
    },
  };
}

interface Book {
  readonly strings: readonly string[];
  readonly formats: readonly CellFormat[];
  readonly dayZero: Day;
}

function rowHandlers({ strings, formats, dayZero }: Book, take: Parameters<Sheet["eachRow"]>[0]): XmlHandlers {
  const runs = runCollector();
  let [cells, line, column, type, style]: [string[], number, number, string, number] = [[], 0, -1, "", 0];
  function put(text: string): void {
    if (text === "") return;
    while (cells.length < column) cells.push("");
    cells[column] = text;
  }
  function valueText(stored: string): string {
    if (type === "s") return strings[Number(stored)] ?? "";
    if (type === "b") return String(stored === "1");
    if (type === "d") return stored.slice(0, 10);
    return type === "n" ? numberText(stored, formats[style], dayZero) : stored;
  }
  return {
    open(name, attributes) {
      const { r, t = "n", s = "0" } = attributes;
      if (name === "row") [cells, line, column] = [[], r ? Number(r) : line + 1, -1];
      else if (name === "c") [column, type, style] = [r ? columnOf(r) : column + 1, t, Number(s)];
      else runs.open?.(name, attributes);
    },
    close(name, text, ...rest) {
      if (name === "v") put(valueText(text));
      else if (name === "is") put(runs.take());
      else if (name === "row" && cells.length > 0) take(cells, line);
      else runs.close?.(name, text, ...rest);
    },
  };
}

/** The libraries for this read a workbook whole, and tell neither a hidden sheet nor a percent cell. */
export function openWorkbook(bytes: Uint8Array, mostBytes: number): Sheet[] {
  let size = 0;
  function walk(part: string | undefined, handlers: XmlHandlers): void {
    if (part === undefined) return;
    const walker = xmlWalker(handlers);
    streamMember(bytes, part.replace(/^\/(xl\/)?/, ""), (text) => {
      size += text.length;
      if (size > mostBytes)
        throw invalid(`The workbook is over the limit of ${mostBytes / 1e6} MB, unpacked. Save it as CSV.`);
      walker.write(text);
    });
    walker.close();
  }
  function elementsOf(part: string): Record<string, string | undefined>[] {
    const elements: Record<string, string>[] = [];
    walk(part, { open: (element, attributes) => void elements.push({ ...attributes, element }) });
    return elements;
  }

  const index = optional(() => [elementsOf("workbook.xml"), elementsOf("workbook.xml.rels")] as const);
  if (!index)
    throw invalid("This zip file is cut short, or is not a readable .xlsx workbook. Unpack it, or save it again.");
  const [contents, links] = index;
  const partOf = (type: string): string | undefined => links.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target;
  const [strings, runs]: [string[], ReturnType<typeof runCollector>] = [[], runCollector()];
  walk(partOf("sharedStrings"), {
    ...runs,
    close: (name, ...rest) => (name === "si" ? void strings.push(runs.take()) : runs.close?.(name, ...rest)),
  });
  const isFrom1904 = contents.some(({ date1904 }) => date1904 === "1" || date1904 === "true");
  const book = {
    strings,
    formats: cellFormats((handlers) => walk(partOf("styles"), handlers)),
    dayZero: isFrom1904 ? "1904-01-01" : SPREADSHEET_DAY_ZERO,
  };

  return contents.flatMap((sheet): Sheet[] => {
    const id = Object.entries(sheet).find(([key]) => key.endsWith(":id"))?.[1];
    const link = links.find(({ Id, Type }) => Id === id && Type?.endsWith("/worksheet"));
    if (sheet.element !== "sheet" || !link) return [];
    return [
      {
        name: sheet.name ?? "",
        isHidden: /hidden/i.test(sheet.state ?? ""),
        eachRow: (take) => walk(link.Target, rowHandlers(book, take)),
      },
    ];
  });
}

export function readWorkbook(bytes: Uint8Array, mostBytes: number): Table[] {
  const tables = openWorkbook(bytes, mostBytes).map((sheet): Table => {
    const builder = new TableBuilder();
    sheet.eachRow((cells, line) => builder.add({ line, cells }));
    return { ...builder.finish(), endsCleanly: true, sheet: { name: sheet.name, isHidden: sheet.isHidden } };
  });
  if (tables.length === 0) throw invalid("The workbook has no sheets.");
  return tables;
}
