// A reading in words, a line for each part.
import { MARKETS } from "@/lib/catalog/markets";
import { quoted } from "@/lib/core/refusal";
import { letterOf } from "@/lib/text/columns";
import type { Sentence } from "@/lib/warnings/warning";
import { marketOfAll } from "./choose-market";
import type { ListColumn } from "./columns";
import type { ListOptions } from "./options";
import { namesOf } from "./question";
import type { ListReading } from "./reading";

export type ReadingLine = readonly [label: string, text: string];

export function describeColumn({ name, inFile }: ListColumn): string {
  return `${quoted(name)} (column ${letterOf(inFile)})`;
}

export function describeTerm({ term, end, unit, unitColumn, unitReason }: ListReading): Sentence {
  const units = unitColumn
    ? `, in the units of ${describeColumn(unitColumn)}`
    : unit
      ? `, in ${unit} ${unitReason}`
      : "";
  return term ? describeColumn(term) + units : end !== null && `up to ${describeColumn(end)}`;
}

/** The lines about its columns, between those that every list has. */
export function readingLines(
  { sheet, sheets, headerRow, dateOrder, decimalMark }: ListReading,
  ofColumns: readonly (readonly [label: string, text: Sentence])[],
): ReadingLine[] {
  const others = sheets.filter((name) => name !== sheet).map((name) => ({ name }));
  const lines: typeof ofColumns = [
    ["Sheet", sheet !== undefined && quoted(sheet) + (others.length > 0 ? `, not ${namesOf(others, "or")}` : "")],
    ["Header", headerRow === 0 ? "none" : `row ${headerRow}`],
    ...ofColumns,
    ["Date order", dateOrder && (dateOrder === "dmy" ? "day first" : "month first")],
    ["Decimal mark", decimalMark],
  ];
  return lines.flatMap(([label, text]) => (text ? [[label, text]] : []));
}

/** Of a list of rates. */
export function describeReading(reading: ListReading, options: ListOptions): ReadingLine[] {
  const { date, dateOfAll, market, questions } = reading;
  const isOpen = (part: string): boolean => questions.some(({ setting }) => [part, `${part}Column`].includes(setting));
  const dayOfAll = `no date column, so every row gets the ${dateOfAll ? `curve of ${dateOfAll}` : "newest curve"}`;
  return readingLines(reading, [
    ["Date", date ? describeColumn(date) : !isOpen("date") && dayOfAll],
    ["Term", describeTerm(reading)],
    [
      "Market",
      market ? describeColumn(market) : !isOpen("market") && `${MARKETS[marketOfAll(options)].name}, for every row`,
    ],
  ]);
}
