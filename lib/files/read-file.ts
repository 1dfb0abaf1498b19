import { unique } from "@/lib/core/arrays";
import { invalid } from "@/lib/core/refusal";
import { isWebPage } from "./decode";
import { parseTable } from "./delimited";
import { parseJson } from "./json";
import { type Layout, type Layouts, Reading, type ReadOptions } from "./reading";
import { inHalfWidth, type Table } from "./table";

/** Files that are easily taken for ones we read, by words near their top. */
const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [/\bSVEN(Y|PY)/, "the Federal Reserve staff's fitted curve, which differs from the Treasury's"],
  [/\bOECD\.SDD\.TPS/, "an OECD table of prices, whose figures differ from the national ones"],
  [/\/Expectativas\//, "the Focus survey of expectations"],
  [/REQUEST_NOT_PROCESSED/, "an error message from BLS"],
];

export interface FileReading {
  /** The name of the layout that it was read as. */
  readonly kind: string;
  readonly reading: Reading;
  readonly namesNoMarket?: boolean;
}

function firstThatReads<Content>(
  layouts: readonly Layout<Content>[],
  content: Content,
  options: ReadOptions,
): FileReading | undefined {
  for (const layout of layouts) {
    const reading = layout.read(content, options);
    if (reading) return { kind: layout.name, reading, namesNoMarket: layout.namesNoMarket };
  }
  return undefined;
}

function readTable(table: Table, layouts: Layouts, options: ReadOptions): FileReading | undefined {
  return firstThatReads(layouts.tables ?? [], inHalfWidth(table), options);
}

function readText(text: string, layouts: Layouts, options: ReadOptions): FileReading | undefined {
  if (isWebPage(text)) throw invalid("This is a web page, not data. Save the publisher's CSV or XML download instead.");
  const top = text.slice(0, 2000).trimStart();
  const [, what] = UNSUPPORTED.find(([mark]) => mark.test(top)) ?? [];
  if (what) throw invalid(`This is ${what}. riskfree does not store it.`);
  if (top.startsWith("<")) return firstThatReads(layouts.xml ?? [], text, options);
  if (/^(\{|\[\s*[{\]])/.test(top)) return firstThatReads(layouts.json ?? [], parseJson(text), options);
  return readTable(parseTable(text), layouts, options);
}

function readSheets(sheets: readonly Table[], layouts: Layouts, options: ReadOptions): FileReading | undefined {
  const found = sheets.flatMap((sheet) => readTable(sheet, layouts, options) ?? []);
  if (found.length === 0) return undefined;
  const reading = Reading.joined(found.map((sheet) => sheet.reading));
  const namesNoMarket = found.some((sheet) => sheet.namesNoMarket);
  return { kind: unique(found.map(({ kind }) => kind)).join(", "), reading, namesNoMarket };
}

/** Tells a file's kind from its content, and reads it with the parser that the sync uses where there is one. */
export function readFile(content: string | readonly Table[], layouts: Layouts, options: ReadOptions): FileReading {
  const found =
    typeof content === "string" ? readText(content, layouts, options) : readSheets(content, layouts, options);
  if (found) return found;
  throw invalid(
    "This is not a layout that riskfree knows. It needs a publisher's own headings, or the columns series, date and value.",
  );
}
