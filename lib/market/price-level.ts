import { MONTH_WITHOUT_CPI, TREASURY_CPI } from "@/lib/catalog/us-series";
import { addMonths, type Day, dayOfMonthOf, startOfMonth } from "@/lib/finance/days";
import { referenceCpi } from "@/lib/finance/tips";
import { unavailable } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/reader";
import { capitalised, formatMonth } from "@/lib/text/format";
import { type Evidence, evidenceOf } from "./evidence";
import { whyNoIndex } from "./latest";
import { usPriceIndex } from "./period-inflation";

export function priceLevel(store: Snapshot, month: Day, field?: string): Evidence {
  const [stored] = store.valuesOn(["us-cpi", "us-shiller-cpi"], month);
  if (stored) return evidenceOf(stored);
  const index = usPriceIndex(store);
  const [before, after] = [index.findLast(({ date }) => date < month), index.find(({ date }) => date > month)];
  const cause =
    capitalised(whyNoIndex(month)) + (month === MONTH_WITHOUT_CPI ? ", during a lapse in appropriations" : "");
  const offers = [before, after].flatMap((nearest) => (nearest ? [nearest.date.slice(0, 7)] : []));
  throw unavailable(`${cause}. ${offers.length > 0 ? `Use ${offers.join(" or ")}.` : "Run a sync first."}`, field);
}

export interface ReferenceIndex {
  readonly value: number;
  readonly from: number;
  readonly to: number;
  readonly months: string;
  /** Where the Treasury's index is not BLS's of today. */
  readonly warnings: readonly string[];
}

/** The index by which the Treasury adjusts TIPS and I bonds. */
export function treasuryCpi(store: Snapshot, month: Day): number {
  return TREASURY_CPI[month] ?? priceLevel(store, month).value;
}

function departureFromBls(month: Day): string[] {
  const [value, name] = [TREASURY_CPI[month], formatMonth(month)];
  if (value === undefined) return [];
  return month === MONTH_WITHOUT_CPI
    ? [
        `BLS published no index for ${name}. The Treasury fixed ${value} in its place, for TIPS only, and that figure is used here.`,
      ]
    : [
        `BLS later revised its index for ${name}. The Treasury keeps ${value}, as first published, and that figure is used here.`,
      ];
}

/** The index by which TIPS are adjusted on a day. */
export function referenceIndex(store: Snapshot, date: Day): ReferenceIndex {
  const first = addMonths(startOfMonth(date), -3);
  const second = dayOfMonthOf(date) === 1 ? first : addMonths(first, 1);
  const [from, to] = [treasuryCpi(store, first), treasuryCpi(store, second)];
  const months = first === second ? formatMonth(first) : `${formatMonth(first)} and ${formatMonth(second)}`;
  return {
    value: referenceCpi(date, from, to),
    from,
    to,
    months,
    warnings: [first, second].flatMap(departureFromBls),
  };
}
