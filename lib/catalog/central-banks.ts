import { type Day, dayOf, yearOf } from "@/lib/finance/days";
import type { Market, MarketId } from "./markets";

export interface CentralBank {
  /** As it reads inside a sentence. */
  readonly name: string;
  /** Which of its rates the BIS gives today. */
  readonly rate: string;
  /** The days on which the BIS went over to another rate, each with the rate before. A step there is no decision. */
  readonly redefined?: Readonly<Record<Day, string>>;
  /** The series of the range that it announces, which go before the BIS's midpoint. */
  readonly target?: { readonly lower: string; readonly upper: string };
  /** All of them, from the start of the first one's year. */
  readonly decisionDays?: readonly Day[];
}

/** From the Federal Reserve's calendar, as revised on 2026-11-12. Each is tentative until the meeting before it. */
const FOMC_DECISIONS = [
  ...["01-28", "03-18", "04-29", "06-17", "07-29", "09-16", "10-28", "12-09"].map((day) => `2026-${day}`),
  ...["01-27", "03-17", "04-28", "06-09", "07-28", "09-15", "11-17"].map((day) => `2027-${day}`),
  "2028-01-26",
];

export const FED_TARGET = { lower: "us-policy-lower", upper: "us-policy-upper" } as const;

/** Those whose policy rate the BIS has, as `MARKET-policy`. */
export const CENTRAL_BANKS: Readonly<Partial<Record<MarketId, CentralBank>>> = {
  us: {
    name: "the Fed",
    rate: "the midpoint of the target for the federal funds rate",
    redefined: { "1985-12-19": "the effective federal funds rate" },
    target: FED_TARGET,
    decisionDays: FOMC_DECISIONS,
  },
  ea: { name: "the ECB", rate: "the deposit rate", redefined: { "2024-09-18": "the main refinancing rate" } },
  gb: {
    name: "the Bank of England",
    rate: "Bank Rate",
    redefined: { "1972-10-16": "Bank Rate", "1981-08-20": "the minimum lending rate" },
  },
  jp: { name: "the Bank of Japan", rate: "the target for the call rate, or the middle of its range" },
  br: {
    name: "the Central Bank of Brazil",
    rate: "the target for the Selic rate",
    redefined: { "1996-07-01": "a market rate", "1999-03-05": "the rediscount rate" },
  },
  ca: {
    name: "the Bank of Canada",
    rate: "the target for the overnight rate",
    redefined: { "1994-06-01": "the bank rate" },
  },
  au: {
    name: "the Reserve Bank of Australia",
    rate: "the target for the cash rate",
    redefined: { "1990-01-23": "the interbank cash rate" },
  },
  ch: {
    name: "the Swiss National Bank",
    rate: "the SNB policy rate",
    redefined: { "2000-01-01": "the discount rate", "2019-06-13": "the midpoint of a target range" },
  },
  cl: { name: "the Central Bank of Chile", rate: "the monetary policy rate" },
  cn: {
    name: "the People's Bank of China",
    rate: "the one-year loan prime rate",
    redefined: { "2019-08-20": "the official one-year lending rate" },
  },
  co: { name: "the Central Bank of Colombia", rate: "the one-day repo rate" },
  cz: { name: "the Czech National Bank", rate: "the two-week repo rate" },
  dk: {
    name: "Danmarks Nationalbank",
    rate: "the rate on certificates of deposit",
    redefined: { "1992-04-01": "the discount rate" },
  },
  hu: { name: "the Hungarian National Bank", rate: "the base rate" },
  id: { name: "Bank Indonesia", rate: "the seven-day reverse repo rate", redefined: { "2016-08-19": "the BI rate" } },
  il: { name: "the Bank of Israel", rate: "the official rate" },
  in: { name: "the Reserve Bank of India", rate: "the repo rate", redefined: { "2001-04-03": "the bank rate" } },
  is: {
    name: "the Central Bank of Iceland",
    rate: "the term deposit rate",
    redefined: { "2009-04-01": "the seven-day lending rate", "2014-05-21": "a mean of two deposit rates" },
  },
  kr: { name: "the Bank of Korea", rate: "the base rate" },
  mx: {
    name: "the Bank of Mexico",
    rate: "the target for the overnight rate",
    redefined: { "2008-01-21": "the bank funding rate" },
  },
  no: { name: "Norges Bank", rate: "the deposit rate", redefined: { "1993-06-11": "the credit facility rate" } },
  nz: {
    name: "the Reserve Bank of New Zealand",
    rate: "the official cash rate",
    redefined: { "1999-03-17": "the overnight cash rate" },
  },
  pl: {
    name: "the National Bank of Poland",
    rate: "the yield on its seven-day bills",
    redefined: { "1998-02-26": "the Lombard rate" },
  },
  ro: { name: "the National Bank of Romania", rate: "the official policy rate" },
  ru: { name: "the Bank of Russia", rate: "the key rate", redefined: { "2013-09-13": "the refinancing rate" } },
  se: {
    name: "the Riksbank",
    rate: "the repo rate",
    redefined: { "1987-01-30": "the discount rate", "1994-06-01": "the marginal rate" },
  },
  za: { name: "the South African Reserve Bank", rate: "the repo rate" },
};

/** The members that took the euro after it began in 1999, each with its year. */
const LATER_EURO_MEMBERS: Readonly<Partial<Record<MarketId, number>>> = {
  gr: 2001,
  si: 2007,
  sk: 2009,
  ee: 2011,
  lv: 2014,
  lt: 2015,
  hr: 2023,
  bg: 2026,
};

/** The market whose central bank sets this one's policy rate, and from which day if it has not always. */
export function policyMarketOf({ id, currency }: Market): { id: MarketId; since?: Day } {
  return currency === "EUR" ? { id: "ea", since: dayOf(LATER_EURO_MEMBERS[id] ?? 1999) } : { id };
}

export function isPolicyRate(series: string): boolean {
  return /^[a-z]{2}-policy(-lower|-upper)?$/.test(series);
}

export function isRedefinedOn(series: string, day: Day): boolean {
  return Object.entries(CENTRAL_BANKS).some(
    ([id, { redefined = {} }]) => series === `${id}-policy` && day in redefined,
  );
}

/** On or after a day. Nothing for a day that the calendar does not reach. */
export function nextDecision({ decisionDays = [] }: CentralBank, day: Day): Day | undefined {
  const [first] = decisionDays;
  return first && yearOf(day) >= yearOf(first) ? decisionDays.find((each) => each >= day) : undefined;
}
