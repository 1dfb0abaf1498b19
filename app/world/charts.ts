import { MARKETS } from "@/lib/catalog/markets";
import { type ChartLine, type ChartSpec, toneAt, TONES } from "@/lib/charts/chart-spec";
import { numberChart, PERCENT_A_YEAR } from "@/lib/charts/line-charts";
import { itemAt, unique } from "@/lib/core/arrays";
import { findCurve } from "@/lib/rates/curve";
import { curveChart, curveLine } from "@/lib/rates/curve-chart";
import { creditFor, describeSeries } from "@/lib/series/describe";
import type { Snapshot } from "@/lib/store/reader";
import { writePeriod } from "@/lib/text/format";
import type { WorldRow } from "./rows";

const ANNUAL_PAR = { kind: "par", method: "linear", compounding: "annual" } as const;

/** On the page, the table above has each market's date and source. */
function pictureOf(rows: readonly Pick<WorldRow, "market" | "nominal">[]): ChartSpec["picture"] {
  const byDate = rows.toSorted((a, b) => (a.nominal.date < b.nominal.date ? -1 : 1));
  const [first, last] = [itemAt(byDate, 0), itemAt(byDate, -1)];
  const dates = unique([first, last].map(({ nominal, market }) => writePeriod(nominal.date, market.frequency)));
  const ids = rows.flatMap(({ market, nominal }) => [
    ...nominal.inputs.map(({ series }) => series),
    `${market.id}-cpi-yoy`,
  ]);
  return { date: `yields of ${dates.join(" to ")}`, source: creditFor(ids.map(describeSeries), first.nominal.date) };
}

export function yieldAgainstInflation(rows: readonly WorldRow[]): ChartSpec | undefined {
  const drawn = rows.flatMap(({ market, nominal, bondYield, inflation, isOld }) =>
    bondYield !== undefined && inflation && !isOld ? { market, nominal, bondYield, inflation } : [],
  );
  const marks = drawn.map((row) => ({ x: row.inflation.value, y: row.bondYield, label: row.market.id.toUpperCase() }));
  if (marks.length < 2) return undefined;
  const ends = [
    Math.floor(Math.min(...marks.map(({ x }) => x))),
    Math.ceil(Math.max(...marks.map(({ x }) => x)) + 0.2),
  ];
  const chart = numberChart(
    "Ten-year yield against inflation",
    { label: "Inflation over 12 months", suffix: "%" },
    PERCENT_A_YEAR,
    [{ label: "No real return", tone: "slate", style: "dashed", points: ends.map((end) => [end, end]) }],
    marks,
  );
  return { ...chart, picture: pictureOf(drawn) };
}

export function worldCurves(store: Snapshot, rows: readonly WorldRow[]): ChartSpec | undefined {
  // Seven colours tell seven lines apart.
  const curves = rows
    .filter(({ market, isOld }) => market.frequency === "daily" && !isOld)
    .slice(0, TONES.length)
    .map(({ market, nominal }) => findCurve(store, { ...ANNUAL_PAR, market: market.id, date: nominal.date }));
  const lines = curves.map((curve, at) => curveLine(store, curve, MARKETS[curve.market].name, toneAt(at)));
  return curves.length > 0 ? curveChart("Par curves, compounded annually", lines, curves) : undefined;
}

/** The scatter's figures are its marks, not its line. */
export function scatterTable({ title, y, marks = [] }: ChartSpec): ChartSpec {
  const column = (label: string, valueOf: (mark: (typeof marks)[number]) => number): ChartLine => ({
    label,
    tone: "slate",
    points: marks.map((mark, at) => [at, valueOf(mark)]),
  });
  return {
    title,
    y,
    x: { kind: "category", label: "Market", names: marks.map(({ label }) => label) },
    lines: [column("Inflation", ({ x }) => x), column("Yield", (mark) => mark.y ?? 0)],
  };
}
