import { MARKETS } from "@/lib/catalog/markets";
import { type ChartLine, type ChartSpec, toneAt, TONES } from "@/lib/charts/chart-spec";
import { numberChart, PERCENT_A_YEAR } from "@/lib/charts/sampled";
import { seriesLine } from "@/lib/charts/series-line";
import { addMonths, monthsBetween } from "@/lib/finance/days";
import { itemAt } from "@/lib/lists";
import { answerCurve } from "@/lib/rates/curve";
import { curveChart, curveLine } from "@/lib/rates/curve-chart";
import { between, seriesPeriods } from "@/lib/series/load";
import { longestTenYear } from "@/lib/series/period-tables";
import type { Snapshot } from "@/lib/store/reader";
import type { WorldRow } from "./rows";

const SPARK_MONTHS = 60;

/** Five years of months, up to the row's own date. */
export function worldSpark(store: Snapshot, { market, tenYear }: WorldRow): ChartLine {
  const id = longestTenYear(store, market.id);
  const means = store.cached(`month means ${id}`, () =>
    seriesPeriods(store, id, "monthly").map(({ start, mean }) => ({ date: start, value: mean })),
  );
  const end = tenYear?.date ?? "";
  const observations = between(means, addMonths(end, -SPARK_MONTHS), end).filter(
    (_, at, { length }) => (length - 1 - at) % 2 === 0,
  );
  const gaps = observations.flatMap(({ date }, at) =>
    monthsBetween(observations[at - 1]?.date ?? date, date) > 3
      ? [{ after: itemAt(observations, at - 1).date, before: date }]
      : [],
  );
  return seriesLine({ frequency: "monthly", gaps, observations }, "", "nominal");
}

export function yieldAgainstInflation(rows: readonly WorldRow[]): ChartSpec | undefined {
  const marks = rows.flatMap(({ market, tenYear, inflation, isOld }) =>
    tenYear && inflation && !isOld ? [{ x: inflation.value, y: tenYear.value, label: market.id.toUpperCase() }] : [],
  );
  if (marks.length < 2) return undefined;
  const ends = [
    Math.floor(Math.min(...marks.map(({ x }) => x))),
    Math.ceil(Math.max(...marks.map(({ x }) => x)) + 0.2),
  ];
  return numberChart(
    "Ten-year yield against inflation",
    { label: "Inflation over 12 months", suffix: "%" },
    PERCENT_A_YEAR,
    [{ label: "No real return", tone: "slate", style: "dashed", points: ends.map((end) => [end, end]) }],
    marks,
  );
}

export function worldCurves(store: Snapshot, rows: readonly WorldRow[]): ChartSpec | undefined {
  // Seven colours tell seven lines apart.
  const curves = rows
    .filter(({ market, isOld }) => market.frequency === "daily" && !isOld)
    .slice(0, TONES.length)
    .map(({ market, tenYear }) =>
      answerCurve(store, {
        market: market.id,
        date: tenYear?.date,
        kind: "par",
        method: "linear",
        compounding: "annual",
      }),
    );
  const lines = curves.map((curve, at) => curveLine(store, curve, MARKETS[curve.market].name, toneAt(at)));
  return curves.length > 0 ? curveChart("Par curves, compounded annually", lines, curves) : undefined;
}
