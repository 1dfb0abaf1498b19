import { type Market, MARKETS } from "@/lib/catalog/markets";
import type { Tone } from "@/lib/charts/chart-spec";
import { formatTenor, formatYears } from "@/lib/text/format";
import type { RateAnswer } from "../rate";

export const KINDS = ["par", "real", "breakeven", "zero", "forward", "ois"] as const;

export type RateKind = (typeof KINDS)[number];

export const KIND_NAMES: Readonly<Record<RateKind, string>> = {
  par: "par yield",
  real: "real yield",
  breakeven: "breakeven inflation",
  zero: "zero rate",
  forward: "forward rate",
  ois: "OIS zero rate",
};

export function kindName({ linkers }: Market, kind: RateKind): string {
  return kind === "real" && linkers ? `${linkers} yield` : KIND_NAMES[kind];
}

/** "4.89-year Treasury zero rate". */
export function rateName({ market, kind, years, start, extrapolated }: RateAnswer): string {
  const what =
    kind === "real"
      ? extrapolated
        ? "estimated real yield"
        : kindName(MARKETS[market], kind)
      : `${kind === "ois" ? MARKETS[market].currency : MARKETS[market].benchmark} ${KIND_NAMES[kind]}`;
  return `${formatTenor(years)} ${what}${start ? `, starting in ${formatYears(start)}` : ""}`;
}

export function toneOfKind(kind: RateKind): Tone {
  return kind === "real" ? "real" : kind === "breakeven" ? "inflation" : "nominal";
}
