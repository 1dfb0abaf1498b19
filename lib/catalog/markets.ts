import type { ConventionName } from "@/lib/finance/bond-conventions";
import { type Compounding, rolledDaily } from "@/lib/finance/compounding";
import type { Quotation } from "@/lib/finance/curves";
import type { Percent, Rate } from "@/lib/finance/units";
import type { Rating } from "./ratings";
import type { SourceId } from "./sources";

export const MARKET_IDS = ["us", "ea", "de", "it", "gb", "jp", "br"] as const;
export type MarketId = (typeof MARKET_IDS)[number];

export interface Market {
  readonly id: MarketId;
  readonly name: string;
  readonly currency: string;
  /** What its bonds are called, as it reads inside a sentence. */
  readonly benchmark: string;
  /** A family of series, one for each published tenor: `us-par` holds `us-par-10y`. */
  readonly curve: string;
  readonly realCurve?: string;
  readonly source: SourceId;
  /** A monthly market has one tenor, and so no curve to interpolate. */
  readonly frequency: "daily" | "monthly";
  readonly quotation: Quotation;
  readonly compounding: Compounding;
  /** The longest run of weekdays that holidays close. A longer silence is a gap in the data. */
  readonly longestClosure: number;
  readonly overnight: string;
  readonly inflationTarget: { readonly value: Percent; readonly bank: string };
  /** The days in the year of its simple-interest overnight quote. Left out where that is already compounded. */
  readonly overnightYear?: 360 | 365;
  readonly rating: Rating;
  readonly bonds: ConventionName;
  /** Its curve is our own estimate from bond quotes, not a publisher's. */
  readonly approximate?: boolean;
  /** Said beside every figure from this curve. */
  readonly caveat?: string;
}

const SEMIANNUAL_PAR = {
  frequency: "daily",
  quotation: { quotes: "par", couponsPerYear: 2 },
  compounding: "semiannual",
} as const;
const ANNUAL_PAR = {
  frequency: "daily",
  quotation: { quotes: "par", couponsPerYear: 1 },
  compounding: "annual",
} as const;
const EURO = {
  currency: "EUR",
  longestClosure: 4,
  overnight: "ea-estr",
  overnightYear: 360,
  inflationTarget: { value: 2, bank: "European Central Bank" },
} as const;

export const MARKETS: Readonly<Record<MarketId, Market>> = {
  us: {
    ...SEMIANNUAL_PAR,
    id: "us",
    name: "United States",
    currency: "USD",
    benchmark: "Treasury",
    curve: "us-par",
    realCurve: "us-real",
    source: "treasury-par",
    longestClosure: 3,
    overnight: "us-sofr",
    overnightYear: 360,
    inflationTarget: { value: 2, bank: "Federal Reserve" },
    rating: "Aa1",
    bonds: "treasury",
  },
  ea: {
    ...EURO,
    id: "ea",
    name: "Euro area",
    benchmark: "euro AAA",
    curve: "ea-zero",
    source: "ecb",
    frequency: "daily",
    quotation: { quotes: "zero", couponsPerYear: 1 },
    compounding: "continuous",
    bonds: "bund",
    rating: "Aaa",
  },
  de: {
    ...EURO,
    ...ANNUAL_PAR,
    id: "de",
    name: "Germany",
    benchmark: "Bund",
    curve: "de-par",
    source: "bundesbank",
    bonds: "bund",
    rating: "Aaa",
  },
  it: {
    ...EURO,
    ...ANNUAL_PAR,
    id: "it",
    name: "Italy",
    benchmark: "BTP",
    curve: "it-long",
    source: "ecb",
    frequency: "monthly",
    rating: "Baa2",
    bonds: "btp",
    caveat: "Italy's figure is the mean of a whole month, later days included, not one day's yield.",
  },
  gb: {
    ...SEMIANNUAL_PAR,
    id: "gb",
    name: "United Kingdom",
    currency: "GBP",
    benchmark: "gilt",
    curve: "gb-par",
    source: "boe",
    longestClosure: 4,
    overnight: "gb-sonia",
    overnightYear: 365,
    inflationTarget: { value: 2, bank: "Bank of England" },
    rating: "Aa3",
    bonds: "gilt",
  },
  jp: {
    ...SEMIANNUAL_PAR,
    id: "jp",
    name: "Japan",
    currency: "JPY",
    benchmark: "JGB",
    curve: "jp-par",
    source: "mof",
    longestClosure: 6,
    overnight: "jp-call",
    overnightYear: 365,
    inflationTarget: { value: 2, bank: "Bank of Japan" },
    rating: "A1",
    bonds: "jgb",
  },
  br: {
    ...ANNUAL_PAR,
    id: "br",
    name: "Brazil",
    currency: "BRL",
    benchmark: "Tesouro Prefixado",
    curve: "br-par",
    source: "tesouro",
    longestClosure: 4,
    overnight: "br-selic",
    inflationTarget: { value: 3, bank: "Banco Central do Brasil" },
    rating: "Ba1",
    bonds: "brazil",
    approximate: true,
    caveat: "Brazil's curve is an approximation from Tesouro Direto's retail quotes.",
  },
};

/** A market's overnight quote, compounded annually. */
export function annualOvernight({ overnightYear }: Market, quoted: Rate): Rate {
  return overnightYear ? rolledDaily(quoted, overnightYear) : quoted;
}
