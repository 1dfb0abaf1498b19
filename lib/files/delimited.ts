import Papa from "papaparse";
import { occurrences } from "@/lib/text/occurrences";
import { withStrayQuotesAsText } from "./stray-quotes";
import type { Table } from "./table";
import { TableBuilder } from "./table-builder";
import { MAX_CELLS, MAX_ROWS, tooLarge } from "./table-limits";

/** The separator found on most lines. A comma wins only outright, since it may be a decimal mark. */
function separatorOf(text: string): string {
  const lines = text
    .slice(0, 200_000)
    .replace(/"[^"]*"/g, "")
    .split("\n", 60);
  const linesWith = (separator: string): number => lines.filter((line) => line.includes(separator)).length;
  const [best = ","] = ["\t", ";", "|"].sort((a, b) => linesWith(b) - linesWith(a));
  return linesWith(best) * 2 > linesWith(",") ? best : ",";
}

export function parseTable(text: string): Table {
  const [hint = "", declared] = /^"?sep=(.)"?\n/i.exec(text) ?? [];
  const delimiter = declared ?? separatorOf(text);
  const lineEnds = occurrences(text, "\n", MAX_ROWS);
  if (lineEnds >= MAX_ROWS || lineEnds + occurrences(text, delimiter, MAX_CELLS) >= MAX_CELLS) throw tooLarge();
  const builder = new TableBuilder();
  let line = hint ? 1 : 0;
  // 0x1A is the end-of-file mark of old DOS tools.
  Papa.parse<string[]>(withStrayQuotesAsText(text.slice(hint.length).replace("\x1A", ""), delimiter), {
    delimiter,
    newline: "\n",
    fastMode: false,
    step: ({ data }) => builder.add({ line: ++line, cells: data }),
  });
  return { ...builder.finish(), endsCleanly: text.endsWith("\n") };
}
