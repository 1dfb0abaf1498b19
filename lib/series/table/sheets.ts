import { unique } from "@/lib/core/arrays";
import type { SheetCell, SheetPlan } from "@/lib/files/workbook/sheet-plan";
import type { Day } from "@/lib/finance/days";
import { VERSION } from "@/lib/runtime/installation";
import { formatPeriod } from "@/lib/text/format";
import { describeWarning } from "@/lib/warnings/warning";
import { derivedSeries } from "../derived";
import { describeSeries, providersFrom } from "../describe";
import { pageOn } from "../evidence";
import type { SeriesTable, TableColumn } from "./answer";
import { gridRows } from "./grid";

const HEADINGS = [
  ...["Series", "Title", "Unit", "Compounding", "Each value is", "First", "Last", "Publisher", "Figures"],
  ...["Part of the period only", "Publisher's page", "Notes"],
];

function dayCell(day: Day | null): SheetCell {
  return day && { day };
}

function originOf({ id, bundled }: TableColumn): string {
  const origin = derivedSeries(id) ? "Calculated by riskfree from the publisher's" : "The publisher's";
  if (!bundled) return origin;
  return `${origin}. ${bundled.all ? "All" : bundled.count} came bundled with riskfree, not from a sync`;
}

function sourceRow(column: TableColumn): SheetCell[] {
  const { id, title, unit, compounding, frequency, value, first, last, source, partial, notes } = column;
  const pages = providersFrom([describeSeries(id)], first ?? "").map((provider) => pageOn(provider, last ?? ""));
  return [
    ...[id, title, unit, compounding, value, dayCell(first), dayCell(last), source, originOf(column)],
    partial.map((date) => formatPeriod(date, frequency)).join(", "),
    last && unique(pages).join(" "),
    notes.map(({ date, text }) => (date ? `${date}: ${text}` : text)).join(" "),
  ];
}

/** The wording that publishers ask for wherever their figures go. */
function noticesOf(columns: readonly TableColumn[]): string[] {
  const providers = columns.flatMap(({ id, first }) => (first ? providersFrom([describeSeries(id)], first) : []));
  return unique(providers.flatMap(({ publisher }) => publisher.notice ?? []));
}

export function tableSheets({ columns, grid, series, warnings }: SeriesTable, today: Day): SheetPlan[] {
  const remarks = [
    ...warnings.map(describeWarning),
    "An empty cell has no published value. A month or a year is dated its first day.",
    ...noticesOf(series),
    `Made on ${today} by riskfree ${VERSION}.`,
  ];
  return [
    { name: "Table", rows: [columns, ...gridRows(grid).map(([day, ...values]) => [{ day }, ...values])] },
    { name: "Sources", rows: [HEADINGS, ...series.map(sourceRow), [], ...remarks.map((remark) => [remark])] },
  ];
}
