// What a set of leases discloses at a reporting date, under ASC 842-20-50.
import { range, recordOf, sum } from "@/lib/core/arrays";
import { memoize } from "@/lib/core/memoize";
import { addDays, type Day, startOfMonth } from "./days";
import {
  type BookedLease,
  currentLiabilityOn,
  type LeasePosition,
  positionOn,
  remainingMonthsOn,
  yearsOn,
} from "./lease-position";
import { type Percent, withoutNoise } from "./units";

const MOVEMENTS = [
  "openingLiability",
  "newLiability",
  "interest",
  "payments",
  "liability",
  "openingAsset",
  "newAsset",
  "amortisation",
  "asset",
  "paidAtCommencement",
] as const;

/** Over a span of days. `payments` are those on the liability, which never held one that was made at commencement. */
export type LeaseMovements = Readonly<Record<(typeof MOVEMENTS)[number], number>>;

export const YEARS_DISCLOSED = 5;

/** Of one lease, or of many added up. */
export interface LeaseDisclosure {
  /** Those that run at the reporting date. */
  readonly leases: number;
  readonly currentLiability: number;
  /** The twelve months that end on it. */
  readonly year: LeaseMovements;
  /** Its calendar month, up to it. */
  readonly month: LeaseMovements;
  /** Undiscounted: each of the next five years, and then all that follow. */
  readonly maturities: readonly number[];
  /** Weighted by the liability. Nothing where none is left. */
  readonly remainingYears?: number;
  /** Weighted by the remaining payments, as ASC 842-20-55-12 has it. */
  readonly discountRate?: Percent;
  /** The payments of leases that have not begun, which are in nothing else. */
  readonly notCommenced: number;
}

function movementsOf(lease: BookedLease, after: Day, upTo: Day, closing: LeasePosition): LeaseMovements {
  const opening = positionOn(lease, after);
  const isNew = after < lease.start && lease.start <= upTo;
  const paidAtCommencement = isNew && lease.isInAdvance ? (lease.periods[0]?.payment ?? 0) : 0;
  const interest = closing.interest - opening.interest;
  return {
    openingLiability: opening.liability,
    newLiability: isNew ? lease.presentValue - paidAtCommencement : 0,
    interest,
    payments: closing.paid - opening.paid - paidAtCommencement,
    liability: closing.liability,
    openingAsset: opening.asset,
    newAsset: isNew ? lease.asset : 0,
    amortisation: closing.cost - opening.cost - interest,
    asset: closing.asset,
    paidAtCommencement,
  };
}

const daysAround = memoize((asOf: Day) => ({
  yearAgo: yearsOn(asOf, -1),
  lastMonthEnd: addDays(startOfMonth(asOf), -1),
  anniversaries: range(1, YEARS_DISCLOSED).map((years) => yearsOn(asOf, years)),
}));

export function disclosureOf(lease: BookedLease, discountRate: Percent, asOf: Day): LeaseDisclosure {
  const [hasBegun, allPayments] = [lease.start <= asOf, sum(lease.periods.map(({ payment }) => payment))];
  const [{ yearAgo, lastMonthEnd, anniversaries }, closing] = [daysAround(asOf), positionOn(lease, asOf)];
  const paid = [closing.paid, ...anniversaries.map((day) => positionOn(lease, day).paid), allPayments];
  const remainingYears = remainingMonthsOn(lease, asOf) / 12;
  return {
    leases: remainingYears > 0 ? 1 : 0,
    currentLiability: currentLiabilityOn(lease, asOf),
    year: movementsOf(lease, yearAgo, asOf, closing),
    month: movementsOf(lease, lastMonthEnd, asOf, closing),
    maturities: paid.slice(1).map((later, at) => (hasBegun ? later - (paid[at] ?? 0) : 0)),
    remainingYears,
    discountRate,
    notCommenced: hasBegun ? 0 : allPayments,
  };
}

/** Of leases in one currency. Each lease's amounts are whole cents, so every total foots. */
export function combined(leases: readonly LeaseDisclosure[], decimals: number): LeaseDisclosure {
  const scale = 10 ** decimals;
  const total = (amountOf: (lease: LeaseDisclosure) => number): number =>
    leases.reduce((cents, lease) => cents + Math.round(amountOf(lease) * scale), 0) / scale;
  function mean(
    part: "remainingYears" | "discountRate",
    weightOf: (lease: LeaseDisclosure) => number,
  ): number | undefined {
    const whole = total(weightOf);
    return whole > 0
      ? withoutNoise(sum(leases.map((lease) => (lease[part] ?? 0) * weightOf(lease))) / whole)
      : undefined;
  }
  return {
    leases: total((lease) => lease.leases),
    currentLiability: total((lease) => lease.currentLiability),
    year: recordOf(MOVEMENTS, (part) => total(({ year }) => year[part])),
    month: recordOf(MOVEMENTS, (part) => total(({ month }) => month[part])),
    maturities: range(0, YEARS_DISCLOSED).map((at) => total(({ maturities }) => maturities[at] ?? 0)),
    remainingYears: mean("remainingYears", ({ year }) => year.liability),
    discountRate: mean("discountRate", ({ maturities }) => sum(maturities)),
    notCommenced: total((lease) => lease.notCommenced),
  };
}
