import type { ReactNode } from "react";
import { Chart } from "@/app/_components/chart/chart";
import { Chips } from "@/app/_components/chips";
import { Section } from "@/app/_components/section";
import { href } from "@/app/_server/page-state";
import { read } from "@/app/_server/store";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { seriesLine } from "@/lib/charts/series-line";
import type { Term } from "@/lib/finance/terms";
import { itemAt } from "@/lib/lists";
import { optional } from "@/lib/refusal";
import { answerHistory } from "@/lib/series/history";
import { loadSeries } from "@/lib/series/load";
import { type Range, RANGES, rangeStart } from "@/lib/series/ranges";
import { storedTenors } from "@/lib/series/stored-days";
import type { Snapshot } from "@/lib/store/reader";
import { formatTenor } from "@/lib/text/format";
import type { Parameters } from "@/lib/text/typed";

const POINTS = 600;
const LINES = [
  { family: "us-par", label: "Nominal", tone: "nominal" },
  { family: "us-real", label: "TIPS", tone: "real" },
  { family: "us-breakeven", label: "Breakeven", tone: "inflation" },
] as const;

/** History is of published figures, so a term between tenors shows the nearest one. */
function historyOf(store: Snapshot, term: Term, range: Range): { chart: ChartSpec; state: Parameters } | undefined {
  const wanted = "years" in term ? term.years : 10;
  const [nearest] = storedTenors(store, "us-par").toSorted(
    (a, b) => Math.abs(a.years - wanted) - Math.abs(b.years - wanted),
  );
  if (!nearest) return undefined;
  const from = rangeStart(range, itemAt(loadSeries(store, nearest.series), -1).date);
  const found = LINES.flatMap(({ family, label, tone }) => {
    const history = optional(() =>
      answerHistory(store, `${family}-${nearest.tenor}`, { from, points: POINTS, aggregate: "mean" }),
    );
    return history ? [{ history, line: seriesLine(history, label, tone) }] : [];
  });
  return {
    state: { series: found.map(({ history }) => history.id).join(), range },
    chart: {
      title: `The ${formatTenor(nearest.years)} tenor${found.length === 1 ? ", which has no TIPS yield" : ""}`,
      source: itemAt(found, 0).history.source,
      x: { kind: "time", label: "Date" },
      y: { label: "Percent a year", suffix: "%" },
      lines: found.map(({ line }) => line),
    },
  };
}

export function RecentHistory({ term, state }: { term: Term; state: Parameters }): ReactNode {
  const range = RANGES.find((candidate) => candidate === state.range) ?? "5y";
  const history = read((store) => historyOf(store, term, range));
  if (!history) return null;
  const links = RANGES.map((value) => ({
    label: value === "all" ? "All" : value,
    href: href("/", { term: state.term, range: value }),
    current: value === range,
  }));
  return (
    <Section title="History" aside={<Chips label="Range" links={links} />}>
      <Chart spec={history.chart} csv={href("/history/csv", history.state)} />
      <a href={href("/history", history.state)} className="action self-start print:hidden">
        Zoom in and add series
      </a>
    </Section>
  );
}
