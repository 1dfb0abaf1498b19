import type { ReactNode } from "react";
import { ChartView } from "@/app/_components/chart/chart-view";
import { JumpNotices } from "@/app/_components/jump-notices";
import { Section } from "@/app/_components/section";
import { read } from "@/app/_server/store";
import { PERCENT_A_YEAR, timeChart } from "@/lib/charts/line-charts";
import { seriesLine } from "@/lib/charts/series-line";
import { optional } from "@/lib/core/refusal";
import { href } from "@/lib/parameters/text";
import { SHILLER_NOTE } from "@/lib/publishers/shiller";
import { creditFor, describeSeries } from "@/lib/series/describe";
import { answerHistory } from "@/lib/series/history/answer";

const TITLE = "What a US 10-year buyer really earned";
const LINES = [
  { id: "us-realized-10y", label: "Went on to earn", tone: "plum" },
  { id: "us-real-10y", label: "TIPS yield", tone: "real" },
] as const;
const IDS = LINES.map(({ id }) => id);

export function RealizedReturn(): ReactNode {
  const lines = read((store) =>
    store.cached("realized return", () =>
      LINES.flatMap(
        ({ id, label, tone }) =>
          optional(() =>
            seriesLine(answerHistory(store, id, { frequency: "monthly", aggregate: "mean" }), label, tone),
          ) ?? [],
      ).filter(({ points }) => points.length > 0),
    ),
  );
  if (lines.length === 0) return null;
  const source = creditFor(IDS.map(describeSeries));
  const chart = timeChart("Real return, by month of purchase", "Month", PERCENT_A_YEAR, lines, source);
  return (
    <Section title={TITLE}>
      <ChartView
        spec={{ ...chart, picture: { title: `${TITLE}, by month of purchase` } }}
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
