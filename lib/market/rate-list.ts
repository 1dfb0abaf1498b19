import type { z } from "zod";
import { latestDay } from "@/lib/clock";
import { type Day, yearOf } from "@/lib/finance/days";
import { parseTerm, type Term } from "@/lib/finance/terms";
import { attempt, invalid, quoted, Refusal } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/reader";
import { DATE_ORDERS, dateReader, looksLikeDate } from "@/lib/tables/dates";
import { normalised, type Row, type Table } from "@/lib/tables/table";
import type { CsvCell } from "@/lib/text/csv";
import { formatList, formatNumber } from "@/lib/text/format";
import { halfWidth } from "@/lib/text/width";
import { choiceSchema } from "./parameters";
import { answerRate, rateQuery, type RateQuery } from "./rate";

const MOST_LIST_ROWS = 10_000;
export const MOST_LIST_BYTES = 5_000_000;
const HEADER_WITHIN = 20;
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

interface ListLayout {
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
  /** -1 where the list has no dates, so that one date serves all rows. */
  readonly dateAt: number;
  readonly termAt: number;
}

/** Patterns from the surest to the loosest. Two columns that fit equally well are not guessed between. */
function columnMatching(headings: readonly string[], patterns: readonly RegExp[], what: string, except = -1): number {
  for (const pattern of patterns) {
    const places = headings.flatMap((heading, at) =>
      at !== except && pattern.test(normalised(heading.replace(/([a-z])([A-Z])/g, "$1 $2"))) ? [at] : [],
    );
    if (places.length > 1)
      throw invalid(
        `The columns ${formatList(places.map((at) => quoted(headings[at] ?? "")))} could each be the ${what}. Name the right one "${what}".`,
      );
    if (places[0] !== undefined) return places[0];
  }
  return -1;
}

const TERM_HEADINGS = [/^term$/, /\b(term|tenor)\b/, /\b(maturity|expiry|expiration|life|years|months)\b/];
const DATE_HEADINGS = [
  /^date$/,
  /^(grant|start|commencement|valuation|trade|as of) ?date$/,
  /date\b/,
  /^(start|granted|as of|commencement|day)$/,
];

function layoutOf({ rows }: Table): ListLayout {
  const top = rows.slice(0, HEADER_WITHIN);
  const widest = Math.max(...top.map(({ cells }) => cells.filter(Boolean).length));
  const width = Math.max(0, ...rows.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  for (const [index, { cells }] of top.entries()) {
    if (cells.some(looksLikeDate) && cells.filter(Boolean).length > 1) break;
    if (cells.filter(Boolean).length < Math.min(2, widest) || cells.some((cell) => /^\d/.test(cell))) continue;
    const termAt = columnMatching(cells, TERM_HEADINGS, "term");
    if (termAt < 0) continue;
    const headings = Array.from({ length: width }, (_, at) => cells[at] ?? "");
    return {
      headings,
      rows: rows.slice(index + 1),
      termAt,
      dateAt: columnMatching(cells, DATE_HEADINGS, "date", termAt),
    };
  }
  const first = rows[0]?.cells ?? [];
  const dateAt = first.findIndex(looksLikeDate);
  if (width !== 2 || dateAt < 0)
    throw invalid(
      'No columns named "date" and "term" were found. Add such a header row, or give just two cells a row: a date and a term.',
    );
  return { headings: dateAt === 0 ? ["date", "term"] : ["term", "date"], rows, dateAt, termAt: 1 - dateAt };
}

/** Under a heading such as "Term (months)", a bare number is in that unit. */
function unitOf(heading: string): string {
  return (
    /\b(m(?=onths?\b|os\b|ths\b)|w(?=eeks?\b)|d(?=ays?\b))/.exec(
      normalised(heading.replace(/([a-z])([A-Z])/g, "$1 $2")),
    )?.[1] ?? ""
  );
}

function answerRow(store: Snapshot, query: RateQuery): CsvCell[] {
  const { value, date, years, kind, compounding, extrapolated, warnings } = answerRate(store, query);
  return [value, date, years, kind, compounding, extrapolated, warnings.join(" "), ""];
}

/** Answers each row of dates and terms. A bad row gets its own message, and the rest are answered. */
export function answerRateList(store: Snapshot, table: Table, { dateOrder, ...choices }: ListChoices): RateList {
  if (table.rows.length > MOST_LIST_ROWS + HEADER_WITHIN) throw tooManyRows(table.rows.length);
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
