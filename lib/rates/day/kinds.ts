import { type Market, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { splitTenor } from "@/lib/catalog/tenors";
import type { Tone } from "@/lib/charts/chart-spec";
import { formatTenor, formatYears } from "@/lib/text/format";

/** Which curves a day must have. The real curve can be a day behind the nominal one. OIS rates take the nominal curve's place. */
export type CurveSet = "nominal" | "real" | "both" | "ois";

interface KindDefinition {
  readonly name: string;
  readonly tone: Tone;
  readonly curves: CurveSet;
  /** What it is computed from: par yields, discount factors, or the real curve. */
  readonly basis: "par" | "discount" | "real";
  /** It begins on a later day, which the question must give. */
  readonly hasStart?: boolean;
}

export const KINDS = ["par", "real", "breakeven", "zero", "forward", "ois"] as const;
export type RateKind = (typeof KINDS)[number];

export const RATE_KINDS: Readonly<Record<RateKind, KindDefinition>> = {
  par: { name: "par yield", tone: "nominal", curves: "nominal", basis: "par" },
  real: { name: "real yield", tone: "real", curves: "real", basis: "real" },
  breakeven: { name: "breakeven inflation", tone: "inflation", curves: "both", basis: "real" },
  zero: { name: "zero rate", tone: "nominal", curves: "nominal", basis: "discount" },
  forward: { name: "forward rate", tone: "nominal", curves: "nominal", basis: "discount", hasStart: true },
  ois: { name: "OIS zero rate", tone: "nominal", curves: "ois", basis: "discount" },
};

/** A par yield from zero rates, or a zero rate from par yields, sums over every coupon before its term. */
export function needsCoupons({ quotation }: Market, kind: RateKind): boolean {
  return RATE_KINDS[kind].basis === (quotation.quotes === "par" ? "discount" : "par");
}

/** The family of series that holds this kind of rate, if the market has one. A monthly market has only its par yield. */
export function familyOf(market: Market, kind: RateKind): string {
  return kind === "par" && market.frequency === "monthly" ? market.curve : `${market.id}-${kind}`;
}

export function isQuoteOf(market: Market, kind: RateKind, series: string): boolean {
  return splitTenor(series)?.family === familyOf(market, kind);
}

export function kindName({ linkers }: Market, kind: RateKind): string {
  return kind === "real" && linkers ? `${linkers} yield` : RATE_KINDS[kind].name;
}

/** "4.89-year Treasury zero rate". */
export function rateName(rate: {
  market: MarketId;
  kind: RateKind;
  years: number;
  start?: number;
  extrapolated: boolean;
}): string {
  const [{ kind, years, start, extrapolated }, market] = [rate, MARKETS[rate.market]];
  const real = extrapolated ? "estimated real yield" : kindName(market, kind);
  const what =
    kind === "real" ? real : `${kind === "ois" ? market.currency : market.benchmark} ${RATE_KINDS[kind].name}`;
  return `${formatTenor(years)} ${what}${start ? `, starting in ${formatYears(start)}` : ""}`;
}
