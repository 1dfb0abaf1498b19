import type { ReactNode } from "react";
import { ChartView } from "@/app/_components/chart/chart-view";
import { Segments } from "@/app/_components/url/chips";
import { Section } from "@/app/_components/section";
import type { CurveView } from "../curve-view";

export function CurveCard({ title, spreads, horizons, chart }: CurveView): ReactNode {
  return (
    <Section
      title={title}
      detail={spreads}
      aside={horizons.length > 0 && <Segments label="Compare with" links={horizons} />}
    >
      <ChartView spec={chart} picks="term" hidesTitle height="h-64 lg:h-[26rem]" />
    </Section>
  );
}
