import type { MarketId } from "@/lib/catalog/markets";
import { quoted } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import type { Term } from "@/lib/finance/terms";
import { formatList } from "@/lib/text/format";
import type { ListOptions } from "./options";

export type ListOption = keyof ListOptions;

/** What the list does not decide, and the option that would. */
export interface ListQuestion {
  readonly setting: string;
  readonly text: string;
}

/** A part of a reading, and what is left to ask about it. */
export type WithQuestion<T> = T & { readonly question?: ListQuestion };

const MAX_NAMES = 12;

export function namesOf(columns: readonly { readonly name: string }[], conjunction = "and", most = MAX_NAMES): string {
  const names = columns.slice(0, most).map(({ name }) => quoted(name));
  const more = columns.length - names.length;
  return formatList(more > 0 ? [...names, `${more} more`] : names, conjunction);
}

/** What one row asks. */
export interface RowQuestion {
  readonly date?: Day;
  readonly term: Term;
  readonly market: MarketId;
  readonly warning?: string;
}
