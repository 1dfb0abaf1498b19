import { MONTH_WITHOUT_CPI, whyNoIndex } from "@/lib/catalog/price-index";
import type { Day } from "@/lib/finance/days";
import { countWhile } from "@/lib/lists";
import { unavailable } from "@/lib/refusal";
import type { Evidence } from "@/lib/series/evidence";
import { capitalised } from "@/lib/text/format";

export type PriceLevel = Pick<Evidence, "date" | "value" | "publisher" | "origin">;

/** A month's index, or a refusal that offers the months beside it. */
export function priceLevel(levels: readonly PriceLevel[], month: Day, field?: string): PriceLevel {
  const earlier = countWhile(levels, ({ date }) => date < month);
  const [before, next] = [levels[earlier - 1], levels[earlier]];
  if (next?.date === month) return next;
  const cause =
    capitalised(whyNoIndex(month)) + (month === MONTH_WITHOUT_CPI ? ", during a lapse in appropriations" : "");
  const offers = [before, next].flatMap((nearest) => (nearest ? [nearest.date.slice(0, 7)] : []));
  throw unavailable(`${cause}. ${offers.length > 0 ? `Use ${offers.join(" or ")}.` : "Run a sync first."}`, field);
}
