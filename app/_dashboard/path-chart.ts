import { MARKETS } from "@/lib/catalog/markets";
import type { ChartLine, ChartPoint, ChartSpec, Tone } from "@/lib/charts/chart-spec";
import { PERCENT_A_YEAR, timeChart } from "@/lib/charts/line-charts";
import { seriesLine } from "@/lib/charts/series-line";
import { itemAt, unique } from "@/lib/core/arrays";
import { addMonths, type Day, dayNumber, type DaySpan, earlierOf, fromDayNumber, spanOf } from "@/lib/finance/days";
import { roundTo } from "@/lib/finance/units";
import type { Path } from "@/lib/rates/path";
import { creditFor, describeSeries } from "@/lib/series/describe";
import { fullHistory } from "@/lib/series/history/answer";
import { thinned } from "@/lib/series/history/downsample";
import type { PolicyRate } from "@/lib/series/policy";
import type { Snapshot } from "@/lib/store/reader";
import { capitalised, uncapitalised } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import type { Outlook } from "./outlook";
import type { Outcome } from "./past-paths";

const MONTHS_SHOWN = 60;
/** Before the 1990s, some countries' series is a market rate that changes daily. */
const MAX_STEPS = 300;

/** Of a range, its upper limit. */
export function drawnSeries({ series }: PolicyRate): string {
  return itemAt(series, -1);
}

function policyLine(store: Snapshot, policy: PolicyRate, tone: Tone, from: Day, to?: Day): ChartLine {
  const history = fullHistory(store, drawnSeries(policy), { from, to, aggregate: "mean" });
  return seriesLine(
    thinned(history, MAX_STEPS),
    policy.series.length > 1 ? "Target, upper limit" : "Policy rate",
    tone,
  );
}

function pathPoints({ date, points }: Path): ChartPoint[] {
  return points.map(({ months, value }) => [dayNumber(addMonths(date, months)), roundTo(value, 4)]);
}

function chartOf(title: string, lines: readonly (ChartLine | undefined)[], { policy, path }: Outlook): ChartSpec {
  const credits = [policy && creditFor([describeSeries(drawnSeries(policy))]), path && creditOf(path.inputs)];
  const drawn = lines.filter((line) => line !== undefined);
  const market = path?.market ?? (policy && describeSeries(drawnSeries(policy)).market);
  return {
    ...timeChart(title, "Date", PERCENT_A_YEAR, drawn, unique(credits.filter(Boolean)).join(", ")),
    picture: {
      title: market && `${MARKETS[market].name}: ${uncapitalised(title)}`,
      date: path && `the curve of ${path.date}`,
    },
  };
}

/** What lies outside the curve's tenors is our estimate, and is not drawn as the market's price. */
function pathLines(path: Path | undefined): ChartLine[] {
  if (!path) return [];
  const part = (isEstimated: boolean): ChartPoint[] =>
    pathPoints({ ...path, points: path.points.filter(({ extrapolated }) => extrapolated === isEstimated) });
  const lines: ChartLine[] = [
    { label: "3-month rate, estimated", tone: "gold", style: "dotted", points: part(true) },
    { label: "3-month rate priced", tone: "nominal", style: "dashed", points: part(false) },
  ];
  return lines.filter(({ points }) => points.length > 0);
}

/** The days over which one of these charts draws the policy rate. */
export function policySpan({ lines }: ChartSpec): DaySpan {
  const points = lines.flatMap((line) => (line.period === "step" ? line.points : []));
  return spanOf(points.map(([day]) => ({ date: fromDayNumber(day) })));
}

/** The policy rate's past, running into the path. A past day also gets what then happened. */
export function pathChart(store: Snapshot, outlook: Outlook, asked: Day | undefined): ChartSpec {
  const { policy, path, decision } = outlook;
  const day = asked ?? path?.date ?? policy?.date ?? "";
  const start = addMonths(earlierOf(day, policy?.date), -MONTHS_SHOWN);
  const later = policy && asked && policyLine(store, policy, "slate", asked, addMonths(asked, MONTHS_SHOWN));
  const lines = [
    policy && policyLine(store, policy, "plum", start, asked),
    later && later.points.length > 1 ? { ...later, label: "What happened" } : undefined,
    ...pathLines(path),
  ];
  const title = [policy && "the policy rate", path && "the 3-month rates that the curve prices"].filter(Boolean);
  return {
    ...chartOf(capitalised(title.join(", and ")), lines, outlook),
    marks: decision ? [{ x: dayNumber(decision), label: "Next decision" }] : [],
  };
}

export function pastPathsChart(
  store: Snapshot,
  outlook: Outlook,
  policy: PolicyRate,
  paths: readonly Path[],
): ChartSpec {
  const from = addMonths(itemAt(paths, 0).date, -6);
  const to = outlook.path && addMonths(outlook.path.date, MONTHS_SHOWN);
  const lines = [policyLine(store, policy, "plum", from, to), ...pathLines(outlook.path)];
  const chart = chartOf("What the curve priced each half-year, and the policy rate that followed", lines, outlook);
  return {
    ...chart,
    picture: { ...chart.picture, notes: ["Each thin line is the path that an earlier curve priced."] },
    backdrop: { tone: "slate", lines: paths.map(pathPoints) },
  };
}

/** Fifty paths make no table, so it has what each priced for a year later. */
export function outcomesTable(chart: ChartSpec, outcomes: readonly Outcome[]): ChartSpec {
  const column = (label: string, field: "priced" | "actual"): ChartLine => ({
    label,
    tone: "slate",
    points: outcomes.map((outcome) => [dayNumber(outcome.date), outcome[field]]),
  });
  const lines = [column("Priced a year before", "priced"), column(itemAt(chart.lines, 0).label, "actual")];
  return timeChart(chart.title, "Date", PERCENT_A_YEAR, lines);
}
