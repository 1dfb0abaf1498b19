import { type MarketId, MARKETS } from "./markets";
import { DAILY_RATE, type Family, MONTHLY_INFLATION, MONTHLY_RATE, type SeriesTraits } from "./series-info";
import type { SourceId } from "./sources";

const YIELD_RANGE = [-3, 25] as const;
const MONTHLY_PATIENCE = { days: 85 } as const;

function curve(market: MarketId, what: string, plausible: readonly [number, number] = YIELD_RANGE): Family {
  const { name, source, caveat } = MARKETS[market];
  const notes = caveat ? [{ text: caveat }] : [];
  return (tenor) => ({
    ...DAILY_RATE,
    title: `${name} ${tenor} ${what}`,
    group: name,
    market,
    providers: [source],
    plausible,
    notes,
  });
}

function overnight(
  market: MarketId,
  title: string,
  source: SourceId,
  plausible: readonly [number, number] = YIELD_RANGE,
): SeriesTraits {
  return { ...DAILY_RATE, title, group: "Overnight rates", market, providers: [source], plausible };
}

function inflation(market: MarketId, source: SourceId, highest: number): SeriesTraits {
  const { name } = MARKETS[market];
  const patience = source === "bis" ? undefined : MONTHLY_PATIENCE;
  return {
    ...MONTHLY_INFLATION,
    title: `${name} 12-month inflation`,
    group: name,
    market,
    providers: [source],
    plausible: [-30, highest],
    patience,
  };
}

function longYield(market: MarketId): SeriesTraits {
  const { name } = MARKETS[market];
  return {
    ...MONTHLY_RATE,
    title: `${name} 10-year yield, monthly mean`,
    group: name,
    market,
    providers: ["ecb"],
    plausible: YIELD_RANGE,
    patience: MONTHLY_PATIENCE,
  };
}

export const WORLD_FAMILIES: Readonly<Record<string, Family>> = {
  "ea-zero": curve("ea", "AAA zero rate, continuous"),
  "de-par": curve("de", "Bund yield"),
  "gb-par": curve("gb", "gilt yield"),
  "jp-par": curve("jp", "JGB yield"),
  "br-par": curve("br", "yield (approximate)", [0, 60]),
};

export const WORLD_SERIES: Readonly<Record<string, SeriesTraits>> = {
  "de-long-10y": longYield("de"),
  "it-long-10y": longYield("it"),
  "ea-estr": overnight("ea", "Euro short-term rate (€STR)", "ecb"),
  "gb-sonia": overnight("gb", "Sterling overnight index average (SONIA)", "boe"),
  "jp-call": overnight("jp", "Japanese overnight call rate", "boj"),
  // Selic passed 3% a day in 1990, and Brazil's inflation 6,000% a year.
  "br-selic": overnight("br", "Selic rate", "bcb", [0, 5_000_000]),
  "br-cpi-yoy": inflation("br", "bcb", 10_000),
  "ea-cpi-yoy": inflation("ea", "ecb", 50),
  "de-cpi-yoy": inflation("de", "bis", 50),
  "it-cpi-yoy": inflation("it", "bis", 150),
  "gb-cpi-yoy": inflation("gb", "ons", 50),
  "jp-cpi-yoy": inflation("jp", "bis", 1000),
};
