import { isRedefinedOn } from "@/lib/catalog/central-banks";
import type { SeriesInfo } from "@/lib/catalog/series-info";
import { itemAt } from "@/lib/core/arrays";
import { invalid } from "@/lib/core/refusal";
import { basisPointsBetween, roundTo } from "@/lib/finance/units";
import { href } from "@/lib/parameters/text";
import { caveatsOf, derivedSeries, storedInputs } from "@/lib/series/derived";
import { creditFor, describeSeries } from "@/lib/series/describe";
import { evidenceOf } from "@/lib/series/evidence";
import { isGap } from "@/lib/series/history/gaps";
import { loadSeries } from "@/lib/series/load";
import { withoutFlagged } from "@/lib/series/quality/flagged";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import { formatBasisPoints, formatExact, formatList, formatNumber, formatPeriod } from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";
import { describeWarning } from "@/lib/warnings/warning";
import { evidenceWarnings } from "../day/warnings";
import { type Alert, type Alerts, arrivalOf, MAX_ENTRIES } from "./alert";

export interface Levels {
  readonly above?: number;
  readonly below?: number;
  /** In basis points. */
  readonly move?: number;
}

interface Condition {
  readonly key: string;
  readonly name: string;
  /** What happened, in words; nothing if it did not. */
  event(now: Observation, before: Observation | undefined): string | false | undefined;
}

function withUnit({ unit }: SeriesInfo, figure: string): string {
  if (unit === "percentage points") return `${figure} ${figure === "1" ? "point" : "points"}`;
  return unit.startsWith("percent") ? `${figure}%` : figure;
}

function conditionsOf(info: SeriesInfo, stored: readonly string[], { above, below, move }: Levels): Condition[] {
  if (move !== undefined && !info.unit.startsWith("percent"))
    throw invalid(`${info.id} is no rate, so it does not move in basis points.`, "move");
  function crossing(side: "above" | "below", level: number | undefined, sign: number): Condition | false {
    if (level === undefined) return false;
    const name = `${side} ${withUnit(info, formatExact(level))}`;
    const isBeyond = ({ value }: Observation): boolean => sign * value > sign * level;
    return {
      key: `${side}:${level}`,
      name,
      event: (now, before) =>
        before && isBeyond(now) && !isBeyond(before) && `${sign > 0 ? "rose" : "fell"} ${name}, to`,
    };
  }
  const moving: Condition | false = move !== undefined && {
    key: `move:${move}`,
    name: `a move of ${move} bp`,
    event(now, before) {
      const isComparable =
        before && !isGap(info, before.date, now.date) && !stored.some((id) => isRedefinedOn(id, now.date));
      const change = isComparable ? basisPointsBetween(before.value, now.value) : 0;
      return Math.abs(change) >= move && `moved ${formatBasisPoints(change)}, to`;
    },
  };
  const requested = [crossing("above", above, 1), crossing("below", below, -1), moving].filter(
    (each) => each !== false,
  );
  const eachValue: Condition =
    info.frequency === "step"
      ? { key: "value", name: "each change", event: (now, before) => now.value !== before?.value && "is" }
      : { key: "value", name: "each new value", event: () => "is" };
  return requested.length > 0 ? requested : [eachValue];
}

/** A published figure keeps its decimals. A derived one gets two, unless that would move it across a level. */
function stated(info: SeriesInfo, { value, date }: Observation, { above, below }: Levels): string {
  const rounded = roundTo(value, 2);
  const wouldCross = [above, below].some(
    (level) => level !== undefined && Math.sign(rounded - level) !== Math.sign(value - level),
  );
  const isExact = rounded !== value && (wouldCross || !derivedSeries(info.id));
  return `${withUnit(info, isExact ? formatExact(value) : formatNumber(value))} (${formatPeriod(date, info.frequency)})`;
}

export function seriesAlerts(store: Snapshot, id: string, levels: Levels): Alerts {
  const info = describeSeries(id);
  const stored = storedInputs(store, id);
  const conditions = conditionsOf(info, stored, levels);
  const caveats = caveatsOf(id);
  // A flagged figure is no event, and nor is the return from it.
  const observations = withoutFlagged(store, id, loadSeries(store, id));

  function alertOf(key: string, happened: string, now: Observation, before: Observation | undefined): Alert {
    const inputs = store.valuesOn(stored, now.date).map(evidenceOf);
    const gap = before && isGap(info, before.date, now.date) ? ", and there are no values between" : "";
    const previous = before ? [`It was ${stated(info, before, levels)}${gap}.`] : [];
    const source = `Source: ${derivedSeries(id) ? creditFor([info], now.date) : creditOf(inputs)}.`;
    return {
      id: `${id}:${key}:${now.date}`,
      date: now.date,
      updated: arrivalOf(now.date, inputs),
      title: `${info.title} ${happened} ${stated(info, now, levels)}`,
      text: [...previous, ...[...caveats, ...evidenceWarnings(inputs)].map(describeWarning), source].join(" "),
      path: href("/history", { series: id, to: now.date, range: "1y" }),
    };
  }

  const entries: Alert[] = [];
  for (let at = observations.length - 1; at >= 0 && entries.length < MAX_ENTRIES; at--) {
    const [now, before] = [itemAt(observations, at), observations[at - 1]];
    for (const condition of conditions) {
      const happened = condition.event(now, before);
      if (happened) entries.push(alertOf(condition.key, happened, now, before));
    }
  }
  const names = conditions.map(({ name }) => name);
  return {
    id: [id, ...conditions.map(({ key }) => key)].join(":"),
    title: `${info.title}: ${formatList(names, "or")}`,
    path: href("/history", { series: id }),
    entries,
  };
}
