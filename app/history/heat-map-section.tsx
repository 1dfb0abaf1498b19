import type { ReactNode } from "react";
import { MARKET_CHOICES } from "@/app/_components/curve-fields";
import { Section } from "@/app/_components/section";
import { UrlField } from "@/app/_components/url-field";
import { read } from "@/app/_server/store";
import { DEFAULT_MARKET, MARKET_IDS, MARKETS } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import type { Parameters } from "@/lib/text/typed";
import { heatMap } from "./heat-map";
import { HeatMapView } from "./heat-map-view";

export function HeatMapSection({ state, span }: { state: Parameters; span: readonly [Day, Day] }): ReactNode {
  const market = MARKET_IDS.find((id) => id === state.market) ?? DEFAULT_MARKET;
  const map = read((store) => heatMap(store, market, ...span));
  return (
    <Section
      title="The whole curve over time"
      aside={
        <UrlField name="market" control="choice" label="Market" initial={DEFAULT_MARKET} choices={MARKET_CHOICES} />
      }
    >
      {map ? (
        <HeatMapView map={map} market={market} />
      ) : (
        <p className="text-soft">The store has no curve for {MARKETS[market].name} in this range.</p>
      )}
    </Section>
  );
}
