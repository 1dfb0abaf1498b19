import { firstOfEach } from "@/lib/core/arrays";
import type { Day } from "@/lib/finance/days";
import type { DateOrder } from "@/lib/text/dates";
import { type DecimalMark, decimalMarkOf } from "@/lib/text/numbers";
import type { Table } from "../table";
import { chooseDate } from "./choose-dates";
import { chooseMarket } from "./choose-market";
import { chooseTerm, type TermReading } from "./choose-term";
import { holdsTerms, type ListColumn } from "./columns";
import { isDateOrTerm } from "./header";
import { dateMeaning } from "./headings";
import { chooseOrder } from "./choose-order";
import { type ListShape, openList, type OpenList } from "./open-list";
import type { ListOptions } from "./options";
import type { ListQuestion } from "./question";

/** How a list is understood. It answers only when no question is left. */
export interface ListReading extends OpenList, TermReading {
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

const LIST_OF_RATES: ListShape = {
  fits: isDateOrTerm,
  marksList: givesTerm,
  advice: 'Add a row of headings such as "date" and "term", or give just two cells a row: a date and a term.',
};

export function readList(tables: readonly Table[], options: ListOptions): ListReading {
  const { question, ...headed } = openList(tables, options, LIST_OF_RATES);
  const { columns, titles } = headed;
  const dates = chooseDate(headed, options);
  const terms = chooseTerm({ columns, titles, date: dates.date, options });
  const markets = chooseMarket(headed, headed.sheet, options);
  const order = chooseOrder(headed, [dates.date, terms.term, terms.end], options);
  const figures = columns.filter(({ holds }) => holds !== "dates").flatMap(({ sample }) => sample);
  const questions = [dates, terms, markets, order].flatMap((part) => part.question ?? []);
  return {
    ...headed,
    ...terms,
    date: dates.date,
    dateOfAll: options.date ?? options.defaultDate,
    market: markets.market,
    dateOrder: order.dateOrder,
    decimalMark: options.decimalMark ?? decimalMarkOf(figures),
    questions: question ? [question] : firstOfEach(questions, ({ setting }) => setting),
  };
}
