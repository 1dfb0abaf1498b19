"use client";

import type { ReactNode } from "react";
import { Section } from "@/app/_components/section";
import { useFetched } from "@/app/_components/use-fetched";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import { href } from "@/lib/parameters/text";
import type { HeatMap } from "./heat-map";
import { HeatMapView } from "./heat-map-view";

interface HeatMapSectionProps {
  market: MarketId;
  span: readonly [Day, Day];
}

export function HeatMapSection({ market, span: [from, to] }: HeatMapSectionProps): ReactNode {
  const map = useFetched<HeatMap | null>(href("/history/heat", { market, from, to }));
  const { name } = MARKETS[market];
  const placeholder =
    map === null
      ? `The store has no curve for ${name} in this range.`
      : map
        ? "The server did not send it. Reload the page."
        : "Drawing the map…";
  return (
    <Section title="The whole curve over time" detail={name}>
      {map && map !== "failed" ? (
        <HeatMapView map={map} range={{ market, from, to }} />
      ) : (
        <p className={`text-soft ${map === undefined ? "min-h-68" : ""}`}>{placeholder}</p>
      )}
    </Section>
  );
}
