import { recordOf } from "@/lib/core/arrays";
import { type Compounding, type PeriodicCompounding, rolledDaily } from "@/lib/finance/compounding";
import { AUSTRALIA, BRAZIL, LONDON, TARGET, TOKYO, TORONTO, TREASURY } from "@/lib/finance/holidays";
import type { Rate } from "@/lib/finance/units";
import { COUNTRIES, type Country, COUNTRY_IDS, type CountryId } from "./countries";
import type { MarketEntry } from "./market-entry";
import { US_PRICE_INDEX } from "./price-index";
import { US_RECESSIONS } from "./recessions";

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

function countryEntry(id: CountryId): MarketEntry {
  const { code, name, currency, rating, aliases = [] }: Country = COUNTRIES[id];
  return {
    ...(currency === "EUR" ? EURO : { ...ANNUAL_PAR, timeZone: "Pacific/Auckland", inflationTarget: undefined }),
    name,
    currency,
    rating,
    aliases: [code, ...aliases],
    benchmark: `${name} government bond`,
    curve: `${id}-long`,
    frequency: "monthly",
    hasQuarterlyPrices: id === "nz",
    bonds: "street",
    caveat: `The figure for ${name} is the OECD's for a whole month, later days included, not one day's yield. It is taken as compounded annually.`,
  };
}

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
    linkers: "TIPS",
    bills: "us-bill",
    priceIndex: US_PRICE_INDEX,
    recessions: US_RECESSIONS,
    returns: { cash: "us-cash-return", bonds: "us-bond-return-10y" },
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
    fitted: { nominal: "gb-zero", ois: "gb-ois" },
    realCurve: "gb-real",
    linkers: "index-linked gilt",
    realCaveat:
      "Britain's real rates and breakevens are zero rates on the Retail Prices Index (RPI), which has run above the CPI.",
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
  ca: {
    ...SEMIANNUAL_PAR,
    name: "Canada",
    aliases: ["Canadian", "CDN"],
    currency: "CAD",
    timeZone: "America/Toronto",
    benchmark: "Canada bond",
    curve: "ca-par",
    realCurve: "ca-real",
    linkers: "Real Return Bond",
    realCaveat:
      "Canada has one real yield, that of its long Real Return Bond. It has no fixed term, and is put at 30 years.",
    bonds: "canada",
    holidays: TORONTO,
    nearZeroYears: [2009, 2022],
    overnight: { series: "ca-corra", title: "Canadian overnight repo rate average (CORRA)", daysInYear: 365 },
    rating: "Aaa",
  },
  au: {
    ...SEMIANNUAL_PAR,
    name: "Australia",
    aliases: ["Australian"],
    currency: "AUD",
    timeZone: "Australia/Sydney",
    benchmark: "Australian bond",
    curve: "au-par",
    realCurve: "au-real",
    linkers: "indexed bond",
    hasQuarterlyPrices: true,
    bonds: "australia",
    holidays: AUSTRALIA,
    nearZeroYears: [2020, 2022],
    overnight: { series: "au-aonia", title: "Australian cash rate (AONIA)", daysInYear: 365 },
    inflationTarget: 2.5,
    rating: "Aaa",
  },
  ...recordOf(COUNTRY_IDS, countryEntry),
} satisfies Record<string, MarketEntry>;

export type MarketId = keyof typeof ENTRIES;
export type Market = MarketEntry & { readonly id: MarketId };
export const MARKET_IDS = Object.keys(ENTRIES) as MarketId[];
export const MARKETS: Readonly<Record<MarketId, Market>> = recordOf(MARKET_IDS, (id) => ({ ...ENTRIES[id], id }));

/** The market of a question that names none. */
export const DEFAULT_MARKET: MarketId = "us";

/** A market's overnight quote, compounded annually. */
export function annualOvernight({ overnight }: Market, quoted: Rate): Rate {
  return overnight?.daysInYear ? rolledDaily(quoted, overnight.daysInYear) : quoted;
}

export function overnightCompounding({ overnight }: Market): Compounding {
  return overnight && !overnight.daysInYear ? "annual" : "simple";
}

/** Par yields compound with their coupons, whatever the market's quotes do. */
export function couponCompounding({ quotation }: Market): PeriodicCompounding {
  return quotation.couponsPerYear === 2 ? "semiannual" : "annual";
}

/** How the figures of its curve compound. */
export function quotedCompounding(market: Market): Compounding {
  return market.quotation.quotes === "zero" ? "continuous" : couponCompounding(market);
}

/** Those with a whole curve first, and then by name. `localeCompare` would take a phone 40 ms to load. */
export const MARKETS_IN_ORDER: readonly Market[] = [
  ...Object.values(MARKETS).filter(({ frequency }) => frequency === "daily"),
  ...Object.values(MARKETS)
    .filter(({ frequency }) => frequency !== "daily")
    .sort((a, b) => (a.name < b.name ? -1 : 1)),
];
