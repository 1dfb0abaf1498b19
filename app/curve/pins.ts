import type { ChipLink } from "@/app/_components/url/chips";
import { DEFAULT_MARKET } from "@/lib/catalog/markets";
import { NOTABLE_CURVES } from "@/lib/catalog/notable-curves";
import type { Day } from "@/lib/finance/days";
import { findCurveDay } from "@/lib/rates/quotes";
import { optional } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/reader";
import { formatDay } from "@/lib/text/format";
import { type CurveComparison, MOST_PINS } from "./comparison";

function pinning(label: string, pins: readonly Day[]): ChipLink {
  return { label, changes: { pin: pins.join() || null } };
}

export function pinLinks({ curve: { date }, pins }: CurveComparison): ChipLink[] {
  return [
    ...(pins.length < MOST_PINS && !pins.includes(date) ? [pinning("Pin this date", [...pins, date])] : []),
    ...pins.map((pin) =>
      pinning(
        `Unpin ${formatDay(pin)}`,
        pins.filter((other) => other !== pin),
      ),
    ),
  ];
}

/** The notable days on which the store has this kind of curve, and which are not yet on the chart. */
export function notableLinks(store: Snapshot, { curve, pins }: CurveComparison): ChipLink[] {
  const { market, kind, method } = curve;
  if (market !== DEFAULT_MARKET || pins.length >= MOST_PINS) return [];
  return NOTABLE_CURVES.filter(
    ({ date }) =>
      ![curve.date, ...pins].includes(date) &&
      optional(() => findCurveDay(store, market, kind, date, method))?.date === date,
  ).map(({ date, name }) => pinning(name, [...pins, date]));
}
