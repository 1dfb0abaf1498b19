import { z } from "zod";
import { DEFAULT_MARKET, type MarketId, MARKETS } from "@/lib/catalog/markets";
import type { SeriesInfo } from "@/lib/catalog/series-info";
import type { Day } from "@/lib/finance/days";
import { basisPointsBetween } from "@/lib/finance/units";
import { itemAt } from "@/lib/lists";
import { marketSchema, type TextSchema, textSchema } from "@/lib/parameters";
import { invalid, optional, quoted } from "@/lib/refusal";
import { creditFor, describeSeries, parseSeriesId } from "@/lib/series/describe";
import { isGap } from "@/lib/series/gaps";
import { loadSeries } from "@/lib/series/load";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import {
  capitalised,
  formatBasisPoints,
  formatExact,
  formatList,
  formatPercent,
  formatPeriod,
} from "@/lib/text/format";
import { parseDecimal } from "@/lib/text/numbers";
import { href } from "@/lib/text/typed";
import { creditOf } from "@/lib/text/workings";
import { answerCurve, changeAt, type CurveAnswer } from "./curve";
import { KIND_NAMES } from "./day/kinds";

const MOST_ENTRIES = 30;

const figure = (least: number): TextSchema<number> =>
  textSchema((text) => {
    const value = parseDecimal(text);
    if (value === undefined || value <= least)
      throw invalid(`${quoted(text)} is not a number${least === 0 ? " over 0" : ""}.`);
    return value;
  });

export const alertQuery = z.object({
  market: marketSchema
    .default(DEFAULT_MARKET)
    .describe("Without a series: an entry for each new curve of this market."),
  series: textSchema(parseSeriesId).optional().describe("A series id. With no condition, an entry for each new value."),
  above: figure(-Infinity).optional().describe("An entry each time that the series rises above this."),
  below: figure(-Infinity).optional().describe("An entry each time that it falls below this."),
  move: figure(0)
    .optional()
    .describe(
      "An entry each time that it moves so many basis points or more in a day, or a monthly series in a month.",
    ),
});
export type AlertQuery = z.output<typeof alertQuery>;

export interface Alert {
  /** The same for the same event, whenever and wherever it is asked for, and even if its figure is revised. */
  readonly id: string;
  readonly date: Day;
  readonly title: string;
  readonly text: string;
  readonly path: string;
}

export interface Alerts {
  readonly id: string;
  readonly title: string;
  /** Newest first. */
  readonly entries: readonly Alert[];
}

function curveAlert(now: CurveAnswer, before: CurveAnswer | undefined): Alert {
  const market = MARKETS[now.market];
  const previous =
    before && !isGap({ market: market.id, frequency: market.frequency }, before.date, now.date) ? before : undefined;
  const stated = ({ tenor, value }: CurveAnswer["points"][number]): string => {
    const change = changeAt(tenor, previous, now);
    return `${tenor} ${formatPercent(value)}${change === undefined ? "" : ` (${formatBasisPoints(change)})`}`;
  };
  const main = now.points.find(({ years }) => years === 10) ?? itemAt(now.points, -1);
  return {
    id: `curve:${market.id}:${now.date}`,
    date: now.date,
    title: `${market.name}, ${formatPeriod(now.date, market.frequency)}: ${stated(main)}`,
    text: `${capitalised(KIND_NAMES[now.kind])}s: ${now.points.map(stated).join(", ")}. Source: ${creditOf(now.inputs)}.`,
    path: href("/", { market: market.id, date: now.date }),
  };
}

function curveAlerts(store: Snapshot, market: MarketId): Alerts {
  const on = (date?: Day): CurveAnswer =>
    answerCurve(store, { market, kind: MARKETS[market].quotation.quotes, method: "linear", date });
  const curves: CurveAnswer[] = [];
  for (
    let curve = optional(on);
    curve && curves.length <= MOST_ENTRIES;
    curve = curve.previousDate ? on(curve.previousDate) : undefined
  )
    curves.push(curve);
  const entries = curves.slice(0, MOST_ENTRIES).map((curve, at) => curveAlert(curve, curves[at + 1]));
  return { id: `curve:${market}`, title: `${MARKETS[market].name}: each new curve`, entries };
}

interface Condition {
  readonly key: string;
  readonly name: string;
  /** What happened, in words; nothing if it did not. */
  event(now: Observation, before: Observation | undefined): string | false | undefined;
}

function conditionsOf(info: SeriesInfo, { above, below, move }: AlertQuery): Condition[] {
  if (move !== undefined && !info.unit.startsWith("percent"))
    throw invalid(`${info.id} is no rate, so it does not move in basis points.`, "move");
  const crossing = (side: "above" | "below", level: number | undefined, sign: number): Condition | false =>
    level !== undefined && {
      key: `${side}:${level}`,
      name: `${side} ${level}`,
      event: (now, before) =>
        before &&
        sign * now.value > sign * level &&
        sign * before.value <= sign * level &&
        `${sign > 0 ? "rose" : "fell"} ${side} ${level}, to`,
    };
  const moving: Condition | false = move !== undefined && {
    key: `move:${move}`,
    name: `a move of ${move} bp`,
    event(now, before) {
      const change = before && !isGap(info, before.date, now.date) ? basisPointsBetween(before.value, now.value) : 0;
      return Math.abs(change) >= move && `moved ${formatBasisPoints(change)}, to`;
    },
  };
  const asked = [crossing("above", above, 1), crossing("below", below, -1), moving].filter((each) => each !== false);
  return asked.length > 0 ? asked : [{ key: "value", name: "each new value", event: () => "is" }];
}

function seriesAlerts(store: Snapshot, id: string, query: AlertQuery): Alerts {
  const info = describeSeries(id);
  const [conditions, observations] = [conditionsOf(info, query), loadSeries(store, id)];
  const stated = ({ value, date }: Observation): string =>
    `${formatExact(value)}${info.unit === "percent" ? "%" : ""} (${formatPeriod(date, info.frequency)})`;
  const entries: Alert[] = [];
  for (let at = observations.length - 1; at >= 0 && entries.length < MOST_ENTRIES; at--) {
    const [now, before] = [itemAt(observations, at), observations[at - 1]];
    for (const condition of conditions) {
      const happened = condition.event(now, before);
      if (!happened) continue;
      entries.push({
        id: `${id}:${condition.key}:${now.date}`,
        date: now.date,
        title: `${info.title} ${happened} ${stated(now)}`,
        text: `${before ? `It was ${stated(before)}. ` : ""}Source: ${creditFor([info], now.date)}.`,
        path: href("/history", { series: id, to: now.date, range: "1y" }),
      });
    }
  }
  return {
    id: [id, ...conditions.map(({ key }) => key)].join(":"),
    title: `${info.title}: ${formatList(
      conditions.map(({ name }) => name),
      "or",
    )}`,
    entries,
  };
}

export function answerAlerts(store: Snapshot, query: AlertQuery): Alerts {
  if (query.series !== undefined) return seriesAlerts(store, query.series, query);
  if ((query.above ?? query.below ?? query.move) !== undefined)
    throw invalid("above, below and move need one, such as us-par-10y.", "series");
  return curveAlerts(store, query.market);
}
