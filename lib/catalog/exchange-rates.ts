import type { Day } from "@/lib/finance/days";

const FIRST_DAY: Day = "1999-01-04";
const ALWAYS = [{ from: FIRST_DAY }] as const;

/** The markets' currencies for which the ECB gives a reference rate, and when. It has none for CLP, COP and CRC. */
export const EURO_RATE_SPANS: Readonly<Record<string, readonly { readonly from: Day; readonly to?: Day }[]>> = {
  AUD: ALWAYS,
  BRL: [{ from: "2008-01-02" }],
  CAD: ALWAYS,
  CHF: ALWAYS,
  CNY: [{ from: "2005-04-01" }],
  CZK: ALWAYS,
  DKK: ALWAYS,
  GBP: ALWAYS,
  HUF: ALWAYS,
  IDR: [{ from: "2005-04-01" }],
  ILS: [{ from: "2011-01-03" }],
  INR: [{ from: "2009-01-02" }],
  ISK: [{ from: FIRST_DAY, to: "2008-12-09" }, { from: "2018-02-01" }],
  JPY: ALWAYS,
  KRW: ALWAYS,
  MXN: [{ from: "2008-01-02" }],
  NOK: ALWAYS,
  NZD: ALWAYS,
  PLN: ALWAYS,
  RON: [{ from: "2005-07-01" }],
  RUB: [{ from: "2005-04-01", to: "2022-03-01" }],
  SEK: ALWAYS,
  USD: ALWAYS,
  ZAR: ALWAYS,
};

/** The series of a currency's units per euro. */
export function euroRateSeries(currency: string): string {
  return `ea-fx-${currency.toLowerCase()}`;
}
