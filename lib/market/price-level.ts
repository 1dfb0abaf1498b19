import { MONTH_WITHOUT_CPI } from "../catalog/us-series";
import { addMonths, type Day, dayOfMonthOf, startOfMonth } from "../finance/days";
import { referenceCpi } from "../finance/tips";
import { unavailable } from "../refusal";
import type { Snapshot } from "../store/reader";
import { capitalised, formatMonth } from "../text/format";
import { type Evidence, evidenceOf } from "./evidence";
import { whyNoIndex } from "./latest";
import { usPriceIndex } from "./period-inflation";

/** The Treasury fixed this figure for the month that BLS skipped. It serves TIPS alone, and is no BLS figure. */
export const TIPS_STAND_IN = 325.604;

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
  readonly usesStandIn: boolean;
}

/** The index by which TIPS are adjusted on a day. */
export function referenceIndex(store: Snapshot, date: Day): ReferenceIndex {
  const first = addMonths(startOfMonth(date), -3);
  const second = dayOfMonthOf(date) === 1 ? first : addMonths(first, 1);
  const level = (month: Day): number => (month === MONTH_WITHOUT_CPI ? TIPS_STAND_IN : priceLevel(store, month).value);
  const [from, to] = [level(first), level(second)];
  const months = first === second ? formatMonth(first) : `${formatMonth(first)} and ${formatMonth(second)}`;
  return {
    value: referenceCpi(date, from, to),
    from,
    to,
    months,
    usesStandIn: [first, second].includes(MONTH_WITHOUT_CPI),
  };
}
