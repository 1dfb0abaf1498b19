import type { ConventionName } from "@/lib/finance/bond-conventions";
import type { Calendar } from "@/lib/finance/calendars";
import { type Compounding, rolledDaily } from "@/lib/finance/compounding";
import type { Quotation } from "@/lib/finance/curves";
import { BRAZIL, LONDON, TARGET, TOKYO, TREASURY } from "@/lib/finance/holidays";
import type { Percent, Rate } from "@/lib/finance/units";
import { recordOf } from "@/lib/lists";
import { type PriceIndex, US_PRICE_INDEX } from "./price-index";
import type { Rating } from "./ratings";
import { type Recession, US_RECESSIONS } from "./recessions";

interface Entry {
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
  /** Its bills' discount rates are `FAMILY-13w-discount`. */
  readonly bills?: string;
  /** Without one, it has only the 12-month rate, `ID-cpi-yoy`. */
  readonly priceIndex?: PriceIndex;
  readonly recessions?: readonly Recession[];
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
  readonly overnight: {
    readonly series: string;
    readonly title: string;
    readonly daysInYear?: 360 | 365;
    readonly others?: readonly string[];
  };
  readonly inflationTarget: Percent;
  readonly rating: Rating;
  /** Its curve is our own estimate from bond quotes, not a publisher's. */
  readonly approximate?: boolean;
  /** Said beside every figure from this curve. */
  readonly caveat?: string;
}

const USUAL = { frequency: "daily", longestClosure: 4, inflationTarget: 2 } as const;
const SEMIANNUAL_PAR = {
  ...USUAL,
  quotation: { quotes: "par", couponsPerYear: 2 },
  compounding: "semiannual",
} as const;
const ANNUAL_PAR = { ...USUAL, quotation: { quotes: "par", couponsPerYear: 1 }, compounding: "annual" } as const;
const EURO = {
  ...ANNUAL_PAR,
  currency: "EUR",
  timeZone: "Europe/Berlin",
  holidays: TARGET,
  overnight: { series: "ea-estr", title: "Euro short-term rate (€STR)", daysInYear: 360 },
} as const;
const AAA_EURO = { ...EURO, bonds: "bund", rating: "Aaa", nearZeroYears: [2009, 2022] } as const;

const ENTRIES = {
  us: {
    ...SEMIANNUAL_PAR,
    name: "United States",
    aliases: ["USA", "America", "Treasuries"],
    currency: "USD",
    timeZone: "America/New_York",
    benchmark: "Treasury",
    curve: "us-par",
    realCurve: "us-real",
    bills: "us-bill",
    priceIndex: US_PRICE_INDEX,
    recessions: US_RECESSIONS,
    bonds: "treasury",
    longestClosure: 3,
    holidays: TREASURY,
    nearZeroYears: [2008, 2022],
    overnight: {
      series: "us-sofr",
      title: "Secured overnight financing rate (SOFR)",
      daysInYear: 360,
      others: ["us-effr"],
    },
    rating: "Aa1",
  },
  ea: {
    ...AAA_EURO,
    name: "Euro area",
    aliases: ["euro", "eurozone", "euro zone", "Europe", "EU"],
    benchmark: "euro AAA",
    curve: "ea-zero",
    quotation: { quotes: "zero", couponsPerYear: 1 },
    compounding: "continuous",
  },
  de: { ...AAA_EURO, name: "Germany", aliases: ["German"], benchmark: "Bund", curve: "de-par" },
  it: {
    ...EURO,
    name: "Italy",
    aliases: ["Italian"],
    benchmark: "BTP",
    curve: "it-long",
    frequency: "monthly",
    bonds: "btp",
    rating: "Baa2",
    caveat: "Italy's figure is the mean of a whole month, later days included, not one day's yield.",
  },
  gb: {
    ...SEMIANNUAL_PAR,
    name: "United Kingdom",
    aliases: ["UK", "Britain", "Great Britain", "England", "sterling"],
    currency: "GBP",
    timeZone: "Europe/London",
    benchmark: "gilt",
    curve: "gb-par",
    bonds: "gilt",
    holidays: LONDON,
    nearZeroYears: [2009, 2022],
    overnight: { series: "gb-sonia", title: "Sterling overnight index average (SONIA)", daysInYear: 365 },
    rating: "Aa3",
  },
  jp: {
    ...SEMIANNUAL_PAR,
    name: "Japan",
    aliases: ["Japanese", "yen"],
    currency: "JPY",
    timeZone: "Asia/Tokyo",
    benchmark: "JGB",
    curve: "jp-par",
    bonds: "jgb",
    holidays: TOKYO,
    longestClosure: 6,
    tradedOnSaturdays: true,
    nearZeroYears: [1995, 2025],
    overnight: { series: "jp-call", title: "Japanese overnight call rate", daysInYear: 365 },
    rating: "A1",
  },
  br: {
    ...ANNUAL_PAR,
    name: "Brazil",
    aliases: ["Brasil"],
    currency: "BRL",
    timeZone: "America/Sao_Paulo",
    benchmark: "Tesouro Prefixado",
    curve: "br-par",
    bonds: "brazil",
    holidays: BRAZIL,
    overnight: { series: "br-selic", title: "Selic rate" },
    inflationTarget: 3,
    rating: "Ba1",
    approximate: true,
    caveat: "Brazil's curve is an approximation from Tesouro Direto's retail quotes.",
  },
} satisfies Record<string, Entry>;

export type MarketId = keyof typeof ENTRIES;
export type Market = Entry & { readonly id: MarketId };
export const MARKET_IDS = Object.keys(ENTRIES) as MarketId[];
export const MARKETS: Readonly<Record<MarketId, Market>> = recordOf(MARKET_IDS, (id) => ({ ...ENTRIES[id], id }));

/** The market of a question that names none. */
export const DEFAULT_MARKET: MarketId = "us";

/** A market's overnight quote, compounded annually. */
export function annualOvernight({ overnight: { daysInYear } }: Market, quoted: Rate): Rate {
  return daysInYear ? rolledDaily(quoted, daysInYear) : quoted;
}

/** Par yields compound with their coupons, whatever the market's quotes do. */
export function couponCompounding({ quotation }: Market): Compounding {
  return quotation.couponsPerYear === 2 ? "semiannual" : "annual";
}
