import type { ReactNode } from "react";
import { MARKET_CHOICES } from "@/app/_components/curve-fields";
import { Section } from "@/app/_components/section";
import { UrlField } from "@/app/_components/url-field";
import { read } from "@/app/_server/store";
import { MARKET_IDS, MARKETS } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import { heatMap } from "@/lib/market/heat-map";
import type { Parameters } from "@/lib/market/parameters";
import { HeatMapView } from "./heat-map-view";

export function HeatMapSection({ state, span }: { state: Parameters; span: readonly [Day, Day] }): ReactNode {
  const market = MARKET_IDS.find((id) => id === state.market) ?? "us";
  const map = read((store) => heatMap(store, market, ...span));
  return (
    <Section
      title="The whole curve over time"
      aside={<UrlField name="market" control="choice" label="Market" initial="us" choices={MARKET_CHOICES} />}
    >
      {map ? (
        <HeatMapView map={map} market={market} />
      ) : (
        <p className="text-soft">The store has no curve for {MARKETS[market].name} in this range.</p>
      )}
    </Section>
  );
}
