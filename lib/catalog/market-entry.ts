import type { ConventionName } from "@/lib/finance/bond-conventions";
import type { Calendar } from "@/lib/finance/calendars";
import type { Compounding } from "@/lib/finance/compounding";
import type { Quotation } from "@/lib/finance/curves";
import type { Percent } from "@/lib/finance/units";
import type { PriceIndex } from "./price-index";
import type { SovereignRating } from "./ratings";
import type { Recession } from "./recessions";

export interface MarketEntry {
  readonly name: string;
  /** What else people call it. */
  readonly aliases?: readonly string[];
  readonly currency: string;
  readonly timeZone: string;
  /** What its bonds are called, as it reads inside a sentence. */
  readonly benchmark: string;
  /** A family of series, one for each published tenor: `us-par` holds `us-par-10y`. */
  readonly curve: string;
  readonly realCurve?: string;
  /** What its inflation-linked bonds are called. */
  readonly linkers?: string;
  /** Continuous zero rates that a central bank has fitted, which go before `curve` on days that have them. Its real curve is then such too. */
  readonly fitted?: { readonly nominal: string; readonly ois: string };
  /** Said beside every real yield and breakeven. */
  readonly realCaveat?: string;
  /** Each month of a quarter repeats the quarter's figure. */
  readonly hasQuarterlyPrices?: boolean;
  /** Its bills' discount rates are `FAMILY-13w-discount`. */
  readonly bills?: string;
  /** Without one, it has only the 12-month rate, `ID-cpi-yoy`. */
  readonly priceIndex?: PriceIndex;
  readonly recessions?: readonly Recession[];
  /** The series of what its bills and its ten-year bonds earned. */
  readonly returns?: { readonly cash: string; readonly bonds: string };
  /** A monthly market has one tenor, and so no curve to interpolate. */
  readonly frequency: "daily" | "monthly";
  readonly quotation: Quotation;
  readonly compounding: Compounding;
  readonly bonds: ConventionName;
  /** The longest run of weekdays that holidays close. A longer silence is a gap in the data. */
  readonly longestClosure: number;
  /** The weekdays on which its curve is known not to be published. */
  readonly holidays?: Calendar;
  readonly tradedOnSaturdays?: boolean;
  /** When some of its rates stood near zero. Outside these years, tiny figures in a file are fractions. */
  readonly nearZeroYears?: readonly [number, number];
  /** `daysInYear` is that of its simple-interest quote. It is left out where the quote is already compounded. */
  readonly overnight?: {
    readonly series: string;
    readonly title: string;
    readonly daysInYear?: 360 | 365;
    readonly others?: readonly string[];
  };
  readonly inflationTarget?: Percent;
  readonly rating: SovereignRating;
  /** Its curve is our own estimate from bond quotes, not a publisher's. */
  readonly approximate?: boolean;
  /** Said beside every figure from this curve. */
  readonly caveat?: string;
}
