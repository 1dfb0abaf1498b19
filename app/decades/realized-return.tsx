import type { ReactNode } from "react";
import { ChartView } from "@/app/_components/chart/chart-view";
import { JumpNotices } from "@/app/_components/jump-notices";
import { Section } from "@/app/_components/section";
import { read } from "@/app/_server/store";
import { PERCENT_A_YEAR } from "@/lib/charts/sampled";
import { seriesLine } from "@/lib/charts/series-line";
import { optional } from "@/lib/core/refusal";
import { href } from "@/lib/parameters/text";
import { SHILLER_NOTE } from "@/lib/publishers/shiller";
import { creditFor, describeSeries } from "@/lib/series/describe";
import { answerHistory } from "@/lib/series/history/answer";

const LINES = [
  { id: "us-realized-10y", label: "Went on to earn", tone: "plum" },
  { id: "us-real-10y", label: "TIPS yield", tone: "real" },
] as const;
const IDS = LINES.map(({ id }) => id);

export function RealizedReturn(): ReactNode {
  const lines = read((store) =>
    LINES.flatMap(({ id, label, tone }) => {
      const history = optional(() => answerHistory(store, id, { frequency: "monthly", aggregate: "mean" }));
      return history?.observations.length ? [seriesLine(history, label, tone)] : [];
    }),
  );
  if (lines.length === 0) return null;
  return (
    <Section title="What a US 10-year buyer really earned">
      <ChartView
        spec={{
          title: "Real return, by month of purchase",
          source: creditFor(IDS.map(describeSeries)),
          x: { kind: "time", label: "Month" },
          y: PERCENT_A_YEAR,
          lines,
        }}
        csv={href("/history/csv", { series: IDS.join(), range: "all", frequency: "monthly" })}
      />
      <JumpNotices series={IDS} />
      <p className="note">
        Each month&apos;s yield is deflated by the inflation of the next ten years, so the line stops ten years ago. The
        TIPS yield is the real return that a buyer could have locked in. {SHILLER_NOTE.text}
      </p>
    </Section>
  );
}
