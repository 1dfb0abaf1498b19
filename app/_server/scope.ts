import type { DayChoice } from "@/app/_components/scope-control";
import { findMarket } from "@/lib/catalog/market-names";
import { DEFAULT_MARKET, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { addDays } from "@/lib/finance/days";
import { needOf } from "@/lib/rates/day/curve-day";
import { KINDS } from "@/lib/rates/day/kinds";
import { seriesNeededFor } from "@/lib/rates/quotes";
import { optional } from "@/lib/refusal";
import { AFTER_ALL_DAYS, commonDayAfter, commonDayOnOrBefore } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { parseDay } from "@/lib/text/dates";
import type { Parameters } from "@/lib/text/typed";

/** What the shared control shows for a page's state. Text that cannot be read is left for the page to refuse. */
export function controlFor(store: Snapshot, state: Parameters): { market: MarketId; day: DayChoice } {
  const market = findMarket(state.market ?? "") ?? DEFAULT_MARKET;
  const asked = optional(() => parseDay(state.date ?? ""));
  const needed = seriesNeededFor(store, MARKETS[market], needOf(KINDS.find((kind) => kind === state.kind) ?? "par"));
  const used = commonDayOnOrBefore(store, needed, asked ?? AFTER_ALL_DAYS);
  const shown = asked ?? used;
  const previous = shown && commonDayOnOrBefore(store, needed, addDays(shown, -1));
  return { market, day: { shown, previous, next: shown && commonDayAfter(store, needed, shown) } };
}
