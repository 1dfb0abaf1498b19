export interface Country {
  /** ISO 3166's three letters. */
  readonly code: string;
  readonly name: string;
  readonly currency: string;
  readonly aliases?: readonly string[];
}

/** The countries that have only a monthly ten-year yield, by their two letters. */
export const COUNTRIES = {
  at: { code: "AUT", name: "Austria", currency: "EUR" },
  be: { code: "BEL", name: "Belgium", currency: "EUR" },
  bg: { code: "BGR", name: "Bulgaria", currency: "EUR" },
  ch: { code: "CHE", name: "Switzerland", currency: "CHF", aliases: ["Swiss"] },
  cl: { code: "CHL", name: "Chile", currency: "CLP" },
  cn: { code: "CHN", name: "China", currency: "CNY", aliases: ["RMB", "yuan"] },
  co: { code: "COL", name: "Colombia", currency: "COP" },
  cr: { code: "CRI", name: "Costa Rica", currency: "CRC" },
  cz: { code: "CZE", name: "Czechia", currency: "CZK", aliases: ["Czech Republic"] },
  dk: { code: "DNK", name: "Denmark", currency: "DKK" },
  ee: { code: "EST", name: "Estonia", currency: "EUR" },
  es: { code: "ESP", name: "Spain", currency: "EUR" },
  fi: { code: "FIN", name: "Finland", currency: "EUR" },
  fr: { code: "FRA", name: "France", currency: "EUR" },
  gr: { code: "GRC", name: "Greece", currency: "EUR" },
  hr: { code: "HRV", name: "Croatia", currency: "EUR" },
  hu: { code: "HUN", name: "Hungary", currency: "HUF" },
  id: { code: "IDN", name: "Indonesia", currency: "IDR" },
  ie: { code: "IRL", name: "Ireland", currency: "EUR" },
  il: { code: "ISR", name: "Israel", currency: "ILS" },
  in: { code: "IND", name: "India", currency: "INR" },
  is: { code: "ISL", name: "Iceland", currency: "ISK" },
  kr: { code: "KOR", name: "South Korea", currency: "KRW", aliases: ["Korea"] },
  lt: { code: "LTU", name: "Lithuania", currency: "EUR" },
  lu: { code: "LUX", name: "Luxembourg", currency: "EUR" },
  lv: { code: "LVA", name: "Latvia", currency: "EUR" },
  mx: { code: "MEX", name: "Mexico", currency: "MXN" },
  nl: { code: "NLD", name: "Netherlands", currency: "EUR", aliases: ["Holland"] },
  no: { code: "NOR", name: "Norway", currency: "NOK" },
  nz: { code: "NZL", name: "New Zealand", currency: "NZD" },
  pl: { code: "POL", name: "Poland", currency: "PLN" },
  pt: { code: "PRT", name: "Portugal", currency: "EUR" },
  ro: { code: "ROU", name: "Romania", currency: "RON" },
  ru: { code: "RUS", name: "Russia", currency: "RUB" },
  se: { code: "SWE", name: "Sweden", currency: "SEK" },
  si: { code: "SVN", name: "Slovenia", currency: "EUR" },
  sk: { code: "SVK", name: "Slovakia", currency: "EUR", aliases: ["Slovak Republic"] },
  za: { code: "ZAF", name: "South Africa", currency: "ZAR" },
} satisfies Record<string, Country>;

export type CountryId = keyof typeof COUNTRIES;
export const COUNTRY_IDS = Object.keys(COUNTRIES) as CountryId[];
