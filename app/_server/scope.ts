import type { ScopeControlProps } from "@/app/_components/scope-control";
import { findMarket } from "@/lib/catalog/market-names";
import { DEFAULT_MARKET, MARKET_IDS, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { recordOf } from "@/lib/core/arrays";
import { optional } from "@/lib/core/refusal";
import { addDays, type Day } from "@/lib/finance/days";
import type { TextParameters } from "@/lib/parameters/text";
import { KINDS, type RateKind } from "@/lib/rates/day/kinds";
import { seriesNeededFor, storedKinds } from "@/lib/rates/quotes";
import { AFTER_ALL_DAYS, commonDayAfter, commonDayOnOrBefore } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { parseDay } from "@/lib/text/dates";

/** What the menus may offer. */
export function kindsByMarket(store: Snapshot): Readonly<Record<MarketId, readonly RateKind[]>> {
  return store.cached("kinds by market", () => recordOf(MARKET_IDS, (id) => storedKinds(store, MARKETS[id])));
}

export function marketsWith(store: Snapshot, kind: RateKind): MarketId[] {
  const kinds = kindsByMarket(store);
  return MARKET_IDS.filter((id) => kinds[id].includes(kind));
}

/** The market and the day in a page's state, where they can be read. */
export function scopeOf(state: TextParameters): { market?: MarketId; date?: Day } {
  return { market: findMarket(state.market ?? ""), date: optional(() => parseDay(state.date?.trim() ?? "")) };
}

export type Control = ScopeControlProps & Required<Pick<ScopeControlProps, "market" | "day">>;

/** What the shared control shows for a page's state. What cannot be read or answered is left for the page to refuse. */
export function controlFor(store: Snapshot, state: TextParameters): Control {
  const { market = DEFAULT_MARKET, date: asked } = scopeOf(state);
  const kind = KINDS.find((each) => each === state.kind);
  const needed = seriesNeededFor(store, market, kind && kindsByMarket(store)[market].includes(kind) ? kind : "par");
  const shown = asked ?? commonDayOnOrBefore(store, needed, AFTER_ALL_DAYS);
  const previous = shown && commonDayOnOrBefore(store, needed, addDays(shown, -1));
  return {
    market,
    markets: marketsWith(store, "par"),
    marketsWithKind: kind && marketsWith(store, kind),
    day: { shown, previous, next: shown && commonDayAfter(store, needed, shown) },
  };
}
