import { MARKETS } from "@/lib/catalog/markets";
import { firstOfEach, itemAt, unique } from "@/lib/core/arrays";
import { attempt, invalid, optional, quoted, Refusal } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { type DateOrder, decideOrder, dependsOnOrder } from "@/lib/text/dates";
import { formatNumber } from "@/lib/text/format";
import { type DecimalMark, decimalMarkOf } from "@/lib/text/numbers";
import { normalised, type Table, widthOf } from "../table";
import { MAX_CELLS, tooLarge } from "../table-limits";
import { chooseDate } from "./choose-dates";
import { chooseMarket, marketOfAll } from "./choose-market";
import { chooseTerm, type TermReading } from "./choose-term";
import { letterOf } from "@/lib/text/columns";
import { holdsTerms, type ListColumn } from "./columns";
import { findHeader, isDateOrTerm, MAX_LIST_COLUMNS, type TableWithHeader } from "./header";
import { dateMeaning } from "./headings";
import type { ListOptions } from "./options";
import { type ListOption, type ListQuestion, namesOf, type WithQuestion } from "./question";

/** How a list is understood. It answers only when no question is left. */
export interface ListReading extends TableWithHeader, TermReading {
  readonly sheet?: string;
  readonly sheets: readonly string[];
  readonly date: ListColumn | null;
  /** For a list with no column of dates. Left out for the newest curve. */
  readonly dateOfAll?: Day;
  readonly market: ListColumn | null;
  /** Left out where no date is written in a way that depends on it. */
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
  readonly questions: readonly ListQuestion[];
}

function givesTerm(column: ListColumn): boolean {
  return isDateOrTerm(column) && (holdsTerms(column) || dateMeaning(column.heading) === "end");
}

/** The one visible sheet that holds a list. Its length says nothing. */
function chooseSheet(tables: readonly Table[], { sheet }: ListOptions): WithQuestion<{ table: Table }> {
  const sheets = tables.map((table) => ({ table, name: table.sheet?.name ?? "" }));
  if (sheet && tables[0]?.sheet) {
    const found = sheets.find(({ name }) => normalised(name) === normalised(sheet)) ?? sheets[Number(sheet) - 1];
    if (!found) throw invalid(`There is no sheet ${quoted(sheet)}. The workbook has ${namesOf(sheets)}.`, "sheet");
    return found;
  }
  const visible = sheets.filter(({ table }) => !table.sheet?.isHidden && table.rows.length > 0);
  if (visible.length < 2) return visible[0] ?? itemAt(sheets, 0);
  const lists = visible.filter(({ table }) => findHeader(table, undefined)?.columns.some(givesTerm));
  const { table } = lists[0] ?? itemAt(visible, 0);
  if (lists.length === 1) return { table };
  const text =
    lists.length > 1
      ? `The sheets ${namesOf(lists)} each hold a list. One is answered at a time.`
      : `None of the sheets ${namesOf(visible)} plainly holds a list.`;
  return { table, question: { setting: "sheet", text } };
}

/** The columns in use decide. Where they cannot, the list's other dates may. */
function chooseOrder(
  { body, columns }: TableWithHeader,
  used: readonly (ListColumn | null)[],
  options: ListOptions,
): WithQuestion<{ dateOrder?: DateOrder }> {
  const cellsOf = (some: readonly (ListColumn | null)[]): string[] =>
    unique(some.flatMap((column) => (column ? body.map(({ cells }) => cells[column.at] ?? "") : [])));
  const own = cellsOf(used).filter(dependsOnOrder);
  if (own.length === 0) return {};
  const yearFirst = used.find((column) => column && /(?<!y)yy\W?mm\W?dd/i.test(column.heading));
  if (yearFirst)
    throw invalid(`${quoted(yearFirst.name)} has years of two digits first. Write them in full, as in 2024-03-15.`);
  const decided = options.dateOrder ?? attempt(() => decideOrder(own));
  if (!(decided instanceof Refusal)) return { dateOrder: decided };
  const allDates = [...own, ...cellsOf(columns.filter(({ holds }) => holds === "dates"))];
  const dateOrder = optional(() => decideOrder(allDates));
  return dateOrder ? { dateOrder } : { question: { setting: "dateOrder", text: decided.message } };
}

export function readList(tables: readonly Table[], options: ListOptions): ListReading {
  const { table, question } = chooseSheet(tables, options);
  const headed = findHeader(table, options.headerRow);
  if (!headed)
    throw invalid(
      'No header was found. Add a row of headings such as "date" and "term", or give just two cells a row: a date and a term.',
    );
  const { columns, titles, body } = headed;
  if (body.length === 0) throw invalid("The list has a header but no rows.");
  if (table.rows.some((row) => widthOf(row) > MAX_LIST_COLUMNS))
    throw invalid(`The list is over the limit of ${formatNumber(MAX_LIST_COLUMNS, 0)} columns. Leave some out.`);
  if (body.length * columns.length > MAX_CELLS) throw tooLarge();
  const dates = chooseDate(headed, options);
  const terms = chooseTerm({ columns, titles, date: dates.date, options });
  const markets = chooseMarket(headed, table.sheet?.name, options);
  const order = chooseOrder(headed, [dates.date, terms.term, terms.end], options);
  const figures = columns.filter(({ holds }) => holds !== "dates").flatMap(({ sample }) => sample);
  const questions = [dates, terms, markets, order].flatMap((part) => part.question ?? []);
  return {
    ...headed,
    ...terms,
    sheet: table.sheet?.name,
    sheets: tables.flatMap(({ sheet }) => sheet?.name ?? []),
    date: dates.date,
    dateOfAll: options.date ?? options.defaultDate,
    market: markets.market,
    dateOrder: order.dateOrder,
    decimalMark: options.decimalMark ?? decimalMarkOf(figures),
    // Until the sheet is known, the other questions may be about the wrong one.
    questions: question ? [question] : firstOfEach(questions, ({ setting }) => setting),
  };
}

/** The reading in words, a line for each part. */
export function describeReading(reading: ListReading, options: ListOptions): [label: string, text: string][] {
  const { sheet, sheets, headerRow, date, term, end, unit, unitColumn, unitReason, market, dateOrder, decimalMark } =
    reading;
  const named = (column: ListColumn): string => `${quoted(column.name)} (column ${letterOf(column.inFile)})`;
  const isOpen = (...open: ListOption[]): boolean => reading.questions.some(({ setting }) => open.includes(setting));
  const units = unitColumn ? `, in the units of ${named(unitColumn)}` : unit ? `, in ${unit} ${unitReason}` : "";
  const others = sheets.filter((name) => name !== sheet).map((name) => ({ name }));
  const lines: [string, string | false | undefined][] = [
    ["Sheet", sheet !== undefined && quoted(sheet) + (others.length > 0 ? `, not ${namesOf(others, "or")}` : "")],
    ["Header", headerRow === 0 ? "none" : `row ${headerRow}`],
    [
      "Date",
      date
        ? named(date)
        : !isOpen("date", "dateColumn") &&
          `no date column, so every row gets the ${reading.dateOfAll ? `curve of ${reading.dateOfAll}` : "newest curve"}`,
    ],
    ["Term", term ? named(term) + units : end !== null && `up to ${named(end)}`],
    [
      "Market",
      market
        ? named(market)
        : !isOpen("market", "marketColumn") && `${MARKETS[marketOfAll(options)].name}, for every row`,
    ],
    ["Date order", dateOrder && (dateOrder === "dmy" ? "day first" : "month first")],
    ["Decimal mark", decimalMark],
  ];
  return lines.flatMap(([label, text]) => (text ? [[label, text]] : []));
}
