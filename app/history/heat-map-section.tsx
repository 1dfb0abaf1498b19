import type { ReactNode } from "react";
import { Section } from "@/app/_components/section";
import { read } from "@/app/_server/store";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import { heatMap } from "./heat-map";
import { HeatMapView } from "./heat-map-view";

export function HeatMapSection({ market, span }: { market: MarketId; span: readonly [Day, Day] }): ReactNode {
  const map = read((store) => heatMap(store, market, ...span));
  return (
    <Section title="The whole curve over time" detail={MARKETS[market].name}>
      {map ? (
        <HeatMapView map={map} market={market} />
      ) : (
        <p className="text-soft">The store has no curve for {MARKETS[market].name} in this range.</p>
      )}
    </Section>
  );
}
