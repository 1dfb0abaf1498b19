import { addBusinessDays, type Calendar } from "./calendars";
import { addDays, type Day } from "./days";
import { BRAZIL, LONDON } from "./holidays";
import type { Percent } from "./units";

/** How a yield gives a price. */
export type Pricing =
  | {
      readonly kind: "compound";
      /** How often the yield compounds in a year, where that is not at each coupon. */
      readonly perYear?: number;
      /** When the part period before the next coupon is discounted at simple interest. */
      readonly simple: "always" | "in the last period" | "by days, for the last payment" | "never";
    }
  /** Japan's: the coupon and the yearly share of the gain to par, over the clean price. */
  | { readonly kind: "simple yield" }
  /** Brazil's: compounded over business days, with 252 to the year. Its prices include accrued interest. */
  | { readonly kind: "business days"; readonly calendar: Calendar };

export interface BondConvention {
  readonly label: string;
  /** Left out for a rule of discounting alone, which keeps the market's own coupons. */
  readonly couponsPerYear?: number;
  readonly accrual: "actual/actual" | "actual/365" | "canada" | "none";
  /** The last day on which a buyer can settle and still be paid this coupon. */
  readonly lastDayWithCoupon?: (coupon: Day) => Day;
  readonly pricing: Pricing;
  /** Where all coupon bonds pay the same, and mature on a 1 January. */
  readonly usual?: { readonly coupon: Percent; readonly name: string };
}

const ACTUAL = { accrual: "actual/actual" } as const;

const CONVENTIONS = {
  treasury: { ...ACTUAL, label: "Treasury (auctions)", pricing: { kind: "compound", simple: "always" } },
  street: {
    ...ACTUAL,
    label: "Street (dealers, spreadsheets)",
    pricing: { kind: "compound", simple: "in the last period" },
  },
  gilt: {
    ...ACTUAL,
    label: "UK gilt",
    couponsPerYear: 2,
    lastDayWithCoupon: (coupon) => addBusinessDays(coupon, -7, LONDON),
    pricing: { kind: "compound", simple: "never" },
  },
  bund: {
    ...ACTUAL,
    label: "German Bund",
    couponsPerYear: 1,
    pricing: { kind: "compound", simple: "in the last period" },
  },
  btp: {
    ...ACTUAL,
    label: "Italian BTP",
    couponsPerYear: 2,
    pricing: { kind: "compound", perYear: 1, simple: "never" },
  },
  jgb: { label: "Japanese JGB", couponsPerYear: 2, accrual: "actual/365", pricing: { kind: "simple yield" } },
  canada: {
    label: "Canadian bond",
    couponsPerYear: 2,
    accrual: "canada",
    pricing: { kind: "compound", simple: "by days, for the last payment" },
  },
  australia: {
    ...ACTUAL,
    label: "Australian bond",
    couponsPerYear: 2,
    lastDayWithCoupon: (coupon) => addDays(coupon, -8),
    pricing: { kind: "compound", simple: "by days, for the last payment" },
  },
  brazil: {
    label: "Brazilian LTN or NTN-F",
    couponsPerYear: 2,
    accrual: "none",
    pricing: { kind: "business days", calendar: BRAZIL },
    usual: { coupon: 10, name: "an NTN-F; type 0 for an LTN" },
  },
} satisfies Record<string, BondConvention>;

export type ConventionName = keyof typeof CONVENTIONS;
export const BOND_CONVENTIONS: Readonly<Record<ConventionName, BondConvention>> = CONVENTIONS;
