import type { AnsweredList, OnProgress } from "@/lib/files/list/answered";
import { cellConverters } from "@/lib/files/list/typed-cells";
import type { ListReading } from "@/lib/files/list/reading";
import type { SheetCell, SheetPlan } from "@/lib/files/workbook/sheet-plan";
import { latestDay } from "@/lib/runtime/clock";
import type { Snapshot } from "@/lib/store/reader";
import type { CsvCell } from "@/lib/text/csv";
import type { ListChoices } from "../schemas";
import { answerRateList } from "./answer";
import { EvidenceSheets } from "./evidence-sheets";

/** The answered list, and its sheets: the user's columns with ours, and the evidence. */
export function answerAsSheets(
  store: Snapshot,
  reading: ListReading,
  choices: ListChoices,
  onProgress?: OnProgress,
): { list: AnsweredList; sheets: SheetPlan[] } {
  const evidence = new EvidenceSheets(reading);
  const list = answerRateList(store, reading, choices, { onProgress, onAnswer: (row) => evidence.add(row) });
  const converters = cellConverters(reading, latestDay(store.now));
  const dateUsedAt = converters.length + 1;
  function convert(cell: CsvCell, at: number): SheetCell {
    if (typeof cell !== "string" || cell === "") return cell;
    return at === dateUsedAt ? { day: cell } : (converters[at]?.(cell) ?? cell);
  }
  const rows = list.rows.map((row) => row.map(convert));
  return {
    list,
    sheets: [{ name: "Rates", rows: [list.columns, ...rows] }, ...evidence.sheets(list, choices, store.now)],
  };
}
