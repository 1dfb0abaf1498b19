import { unique } from "@/lib/core/arrays";
import { attempt, invalid, optional, quoted, Refusal } from "@/lib/core/refusal";
import { type DateOrder, decideOrder, dependsOnOrder } from "@/lib/text/dates";
import type { ListColumn } from "./columns";
import type { TableWithHeader } from "./header";
import type { ListOptions } from "./options";
import type { WithQuestion } from "./question";

/** The columns in use decide. Where they cannot, the list's other dates may. */
export function chooseOrder(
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
