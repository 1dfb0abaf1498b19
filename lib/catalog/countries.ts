import type { SovereignRating } from "./ratings";

export interface Country {
  /** ISO 3166's three letters. */
  readonly code: string;
  readonly name: string;
  readonly currency: string;
  readonly rating: SovereignRating;
  readonly aliases?: readonly string[];
}

/** The countries that have only a monthly ten-year yield, by their two letters. */
export const COUNTRIES = {
  at: { code: "AUT", name: "Austria", currency: "EUR", rating: "Aa1" },
  be: { code: "BEL", name: "Belgium", currency: "EUR", rating: "Aa3" },
  bg: { code: "BGR", name: "Bulgaria", currency: "EUR", rating: "Baa1" },
  ch: { code: "CHE", name: "Switzerland", currency: "CHF", rating: "Aaa", aliases: ["Swiss"] },
  cl: { code: "CHL", name: "Chile", currency: "CLP", rating: "A2" },
  cn: { code: "CHN", name: "China", currency: "CNY", rating: "A1", aliases: ["RMB", "yuan"] },
  co: { code: "COL", name: "Colombia", currency: "COP", rating: "Baa3" },
  cr: { code: "CRI", name: "Costa Rica", currency: "CRC", rating: "Ba2" },
  cz: { code: "CZE", name: "Czechia", currency: "CZK", rating: "Aa3", aliases: ["Czech Republic"] },
  dk: { code: "DNK", name: "Denmark", currency: "DKK", rating: "Aaa" },
  ee: { code: "EST", name: "Estonia", currency: "EUR", rating: "A1" },
  es: { code: "ESP", name: "Spain", currency: "EUR", rating: "A3" },
  fi: { code: "FIN", name: "Finland", currency: "EUR", rating: "Aa1" },
  fr: { code: "FRA", name: "France", currency: "EUR", rating: "Aa3" },
  gr: { code: "GRC", name: "Greece", currency: "EUR", rating: "Baa3" },
  hr: { code: "HRV", name: "Croatia", currency: "EUR", rating: "A3" },
  hu: { code: "HUN", name: "Hungary", currency: "HUF", rating: "Baa2" },
  id: { code: "IDN", name: "Indonesia", currency: "IDR", rating: "Baa2" },
  ie: { code: "IRL", name: "Ireland", currency: "EUR", rating: "Aa3" },
  il: { code: "ISR", name: "Israel", currency: "ILS", rating: "Baa1" },
  in: { code: "IND", name: "India", currency: "INR", rating: "Baa3" },
  is: { code: "ISL", name: "Iceland", currency: "ISK", rating: "A1" },
  kr: { code: "KOR", name: "South Korea", currency: "KRW", rating: "Aa2", aliases: ["Korea"] },
  lt: { code: "LTU", name: "Lithuania", currency: "EUR", rating: "A2" },
  lu: { code: "LUX", name: "Luxembourg", currency: "EUR", rating: "Aaa" },
  lv: { code: "LVA", name: "Latvia", currency: "EUR", rating: "A3" },
  mx: { code: "MEX", name: "Mexico", currency: "MXN", rating: "Baa2" },
  nl: { code: "NLD", name: "Netherlands", currency: "EUR", rating: "Aaa", aliases: ["Holland"] },
  no: { code: "NOR", name: "Norway", currency: "NOK", rating: "Aaa" },
  nz: { code: "NZL", name: "New Zealand", currency: "NZD", rating: "Aaa" },
  pl: { code: "POL", name: "Poland", currency: "PLN", rating: "A2" },
  pt: { code: "PRT", name: "Portugal", currency: "EUR", rating: "A3" },
  ro: { code: "ROU", name: "Romania", currency: "RON", rating: "Baa3" },
  ru: { code: "RUS", name: "Russia", currency: "RUB", rating: "Unrated" },
  se: { code: "SWE", name: "Sweden", currency: "SEK", rating: "Aaa" },
  si: { code: "SVN", name: "Slovenia", currency: "EUR", rating: "A3" },
  sk: { code: "SVK", name: "Slovakia", currency: "EUR", rating: "A3", aliases: ["Slovak Republic"] },
  za: { code: "ZAF", name: "South Africa", currency: "ZAR", rating: "Ba2" },
} satisfies Record<string, Country>;

export type CountryId = keyof typeof COUNTRIES;
export const COUNTRY_IDS = Object.keys(COUNTRIES) as CountryId[];
