import type { z } from "zod";
import { latestDay } from "@/lib/clock";
import { layoutOf, LIST_HEADER_WITHIN, unitOf } from "@/lib/files/list-layout";
import { normalised, type Row, type Table } from "@/lib/files/table";
import { type Day, yearOf } from "@/lib/finance/days";
import { parseTerm, type Term } from "@/lib/finance/terms";
import { choiceSchema } from "@/lib/parameters";
import { attempt, invalid, quoted, Refusal } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/reader";
import type { CsvCell } from "@/lib/text/csv";
import { DATE_ORDERS, dateReader, looksLikeDate } from "@/lib/text/dates";
import { formatNumber } from "@/lib/text/format";
import { halfWidth } from "@/lib/text/width";
import { answerRate, rateQuery, type RateQuery } from "./rate";

const MOST_LIST_ROWS = 10_000;
export const MOST_LIST_BYTES = 5_000_000;
const ADDED_COLUMNS = ["rate", "date_used", "years", "kind", "compounding", "extrapolated", "warning", "error"];

/** These apply to every row. `date` serves a list that has no dates of its own. */
export const listQuery = rateQuery.omit({ term: true }).extend({ dateOrder: choiceSchema(DATE_ORDERS).optional() });
export type ListChoices = z.output<typeof listQuery>;

export interface RateList {
  readonly columns: readonly string[];
  /** The user's cells, then one for each added column. */
  readonly rows: readonly (readonly CsvCell[])[];
  readonly failed: number;
}

function answerRow(store: Snapshot, query: RateQuery): CsvCell[] {
  const { value, date, years, kind, compounding, extrapolated, warnings } = answerRate(store, query);
  return [value, date, years, kind, compounding, extrapolated, warnings.join(" "), ""];
}

/** Answers each row of dates and terms. A bad row gets its own message, and the rest are answered. */
export function answerRateList(store: Snapshot, table: Table, { dateOrder, ...choices }: ListChoices): RateList {
  if (table.rows.length > MOST_LIST_ROWS + LIST_HEADER_WITHIN) throw tooManyRows(table.rows.length);
  const { headings, rows, dateAt, termAt } = layoutOf(table);
  if (rows.length > MOST_LIST_ROWS) throw tooManyRows(rows.length);
  if (rows.length === 0) throw invalid("The list has a header but no rows.");
  if (
    dateAt < 0 &&
    !choices.date &&
    rows.some(({ cells }) => cells.some((cell, at) => at !== termAt && /\D/.test(cell) && looksLikeDate(cell)))
  ) {
    throw invalid('The list has dates, but no column is named "date". Rename the column that holds them.');
  }
  const written = rows.flatMap(({ cells }) => [cells[dateAt] ?? "", cells[termAt] ?? ""]);
  const thisYear = yearOf(latestDay(store.now));
  const [readDate, readMaturity] = [thisYear, thisYear + 60].map((latestYear) =>
    dateReader(written, { dateOrder, latestYear }),
  );
  const unit = unitOf(headings[termAt] ?? "");
  const headed = headings.findLastIndex(Boolean) + 1;

  function queryOf({ cells }: Row): RateQuery {
    if (cells.slice(headed).some(Boolean))
      throw invalid("The row has more cells than the header. A decimal comma needs quotes or semicolons.");
    const [dateCell, termCell] = [cells[dateAt] ?? "", halfWidth(cells[termAt] ?? "")];
    const date: Day | undefined = dateAt < 0 ? choices.date : readDate?.(dateCell);
    if (dateAt >= 0 && !date) throw invalid(dateCell ? `${quoted(dateCell)} is not a date.` : "The date is missing.");
    const isBareNumber = /^[\d.,]+$/.test(termCell) && termCell.split(".").length < 3;
    const term: Term = parseTerm(isBareNumber ? termCell + unit : (readMaturity?.(termCell) ?? termCell));
    return { ...choices, date, term };
  }

  let failed = 0;
  const answered = rows.map((row) => {
    const own = headings.map((_, at) => row.cells[at] ?? "");
    const answer = attempt(() => answerRow(store, queryOf(row)));
    if (!(answer instanceof Refusal)) return [...own, ...answer];
    failed += 1;
    return [...own, ...ADDED_COLUMNS.slice(1).map(() => ""), answer.message];
  });
  const taken = headings.map(normalised);
  return {
    columns: [
      ...headings,
      ...ADDED_COLUMNS.map((name) => (taken.includes(normalised(name)) ? `riskfree_${name}` : name)),
    ],
    rows: answered,
    failed,
  };
}

function tooManyRows(count: number): Refusal {
  return invalid(
    `The list has ${formatNumber(count, 0)} rows, and the limit is ${formatNumber(MOST_LIST_ROWS, 0)}. Split it.`,
  );
}
