import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { itemAt } from "@/lib/core/arrays";
import { optional } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { href } from "@/lib/parameters/text";
import { isGap } from "@/lib/series/history/gaps";
import type { Snapshot } from "@/lib/store/reader";
import { capitalised, formatBasisPoints, formatPercent, formatPeriod } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import { describeWarning } from "@/lib/warnings/warning";
import { answerCurve, changeAt, type CurveAnswer } from "../curve";
import { RATE_KINDS } from "../day/kinds";
import { evidenceWarnings } from "../day/warnings";
import { type Alert, type Alerts, arrivalOf, MAX_ENTRIES } from "./alert";

function curveAlert(now: CurveAnswer, before: CurveAnswer | undefined): Alert {
  const market = MARKETS[now.market];
  const previous =
    before && !isGap({ market: market.id, frequency: market.frequency }, before.date, now.date) ? before : undefined;
  const stated = ({ tenor, value }: CurveAnswer["points"][number]): string => {
    const change = changeAt(tenor, previous, now);
    return `${tenor} ${formatPercent(value)}${change === undefined ? "" : ` (${formatBasisPoints(change)})`}`;
  };
  const main = now.points.find(({ years }) => years === 10) ?? itemAt(now.points, -1);
  const what = market.frequency === "daily" ? `${capitalised(RATE_KINDS[now.kind].name)}s` : "The month's mean";
  const figures = `${what}: ${now.points.map(stated).join(", ")}.`;
  return {
    id: `curve:${market.id}:${now.date}`,
    date: now.date,
    updated: arrivalOf(now.date, now.inputs),
    title: `${market.name}, ${formatPeriod(now.date, market.frequency)}: ${stated(main)}`,
    text: [figures, ...evidenceWarnings(now.inputs).map(describeWarning), `Source: ${creditOf(now.inputs)}.`].join(" "),
    path: href("/", { market: market.id, date: now.date }),
  };
}

export function curveAlerts(store: Snapshot, market: MarketId): Alerts {
  const { name, quotation, frequency } = MARKETS[market];
  const on = (date?: Day): CurveAnswer =>
    answerCurve(store, { market, kind: quotation.quotes, method: "linear", date });
  const curves: CurveAnswer[] = [];
  let curve = optional(on);
  while (curve && curves.length <= MAX_ENTRIES) {
    if (curve.inputs.every(({ jumpedFrom }) => jumpedFrom === null)) curves.push(curve);
    curve = curve.previousDate ? on(curve.previousDate) : undefined;
  }
  return {
    id: `curve:${market}`,
    title: `${name}: each new ${frequency === "daily" ? "curve" : "monthly yield"}`,
    path: href("/", { market }),
    entries: curves.slice(0, MAX_ENTRIES).map((curve, at) => curveAlert(curve, curves[at + 1])),
  };
}
