export interface Publisher {
  readonly name: string;
  readonly timeZone: string;
  readonly terms: string;
  /** Wording that the publisher prescribes. */
  readonly notice?: string;
}

export const PUBLISHERS = {
  treasury: { name: "US Treasury", timeZone: "America/New_York", terms: "A US government work, in the public domain." },
  bls: {
    name: "US Bureau of Labor Statistics",
    timeZone: "America/New_York",
    terms: "Public domain.",
    notice:
      "BLS.gov cannot vouch for the data or analyses derived from these data after the data have been retrieved from BLS.gov.",
  },
  board: { name: "Federal Reserve Board", timeZone: "America/New_York", terms: "Public domain." },
  nyfed: {
    name: "Federal Reserve Bank of New York",
    timeZone: "America/New_York",
    terms: "Reuse is allowed with this notice.",
    notice:
      "The SOFR and EFFR data are subject to the Terms of Use posted at newyorkfed.org. The New York Fed is not responsible for publication of the SOFR and EFFR data by riskfree, does not sanction or endorse any particular republication, and has no liability for your use.",
  },
  ecb: {
    name: "European Central Bank",
    timeZone: "Europe/Berlin",
    terms: "Free to reuse with the source named. Par yields are our own calculation.",
  },
  bundesbank: { name: "Deutsche Bundesbank", timeZone: "Europe/Berlin", terms: "Free to reuse with the source named." },
  boe: {
    name: "Bank of England",
    timeZone: "Europe/London",
    terms: "Open Government Licence, with third-party exceptions.",
  },
  ons: { name: "Office for National Statistics", timeZone: "Europe/London", terms: "Open Government Licence." },
  mof: { name: "Japan's Ministry of Finance", timeZone: "Asia/Tokyo", terms: "Public Data License 1.0." },
  boj: {
    name: "Bank of Japan",
    timeZone: "Asia/Tokyo",
    terms:
      "The call rate comes from the Bank's Time-Series Data Search API, and the Bank does not guarantee this service. It asks to be told of public services that use the API.",
  },
  bcb: { name: "Banco Central do Brasil", timeZone: "America/Sao_Paulo", terms: "Open Database License." },
  tesouro: {
    name: "Tesouro Nacional",
    timeZone: "America/Sao_Paulo",
    terms: "Open data from Tesouro Transparente. The curve is our own approximation.",
  },
  bis: {
    name: "Bank for International Settlements",
    timeZone: "Europe/Zurich",
    terms: "Free to reuse with the source named.",
  },
} as const satisfies Record<string, Publisher>;

/** How long the newest value may stand, allowing for holidays and the publisher's delay, before the next is overdue. */
export type Patience = { readonly weekdays: number } | { readonly days: number };

export interface SourceInfo {
  readonly title: string;
  readonly publisher: Publisher;
  /** Where a person can see the figures. `{month}` stands for YYYYMM. */
  readonly page: string;
  /** Cron, in the publisher's time zone. Never from 01:00 to 03:00, which clock changes skip or repeat. */
  readonly schedule: string;
  /** Left out for a closed history, which is never overdue. */
  readonly patience?: Patience;
}

function treasury(title: string, type: string): SourceInfo {
  return {
    title,
    publisher: PUBLISHERS.treasury,
    page: `https://home.treasury.gov/resource-center/data-chart-center/interest-rates/TextView?type=${type}&field_tdr_date_value_month={month}`,
    schedule: "15 8,18,21 * * 1-5",
    patience: { weekdays: 2 },
  };
}

const CATALOG = {
  "treasury-par": treasury("Treasury par yield curve", "daily_treasury_yield_curve"),
  "treasury-real": treasury("Treasury real (TIPS) yield curve", "daily_treasury_real_yield_curve"),
  "treasury-bills": treasury("Treasury bill rates", "daily_treasury_bill_rates"),
  "bls-cpi": {
    title: "US consumer price index",
    publisher: PUBLISHERS.bls,
    page: "https://www.bls.gov/cpi/data.htm",
    schedule: "45 8,12 * * 1-5",
    patience: { days: 80 },
  },
  "frb-h15": {
    title: "US yields from 1962 to 1989 (H.15)",
    publisher: PUBLISHERS.board,
    page: "https://www.federalreserve.gov/releases/h15/",
    schedule: "30 16 * * 1-5",
  },
  nyfed: {
    title: "SOFR and the federal funds rate",
    publisher: PUBLISHERS.nyfed,
    page: "https://www.newyorkfed.org/markets/reference-rates",
    schedule: "15 9,15 * * 1-5",
    patience: { weekdays: 3 },
  },
  ecb: {
    title: "Euro area curve, overnight rate and inflation",
    publisher: PUBLISHERS.ecb,
    page: "https://data.ecb.europa.eu/",
    schedule: "30 8,12 * * 1-5",
    patience: { weekdays: 4 },
  },
  bundesbank: {
    title: "German par yield curve",
    publisher: PUBLISHERS.bundesbank,
    page: "https://www.bundesbank.de/en/statistics",
    schedule: "15 14,18 * * 1-5",
    patience: { weekdays: 4 },
  },
  boe: {
    title: "Gilt par yields and SONIA",
    publisher: PUBLISHERS.boe,
    page: "https://www.bankofengland.co.uk/boeapps/database/",
    schedule: "30 9,12 * * 1-5",
    patience: { weekdays: 5 },
  },
  ons: {
    title: "UK inflation",
    publisher: PUBLISHERS.ons,
    page: "https://www.ons.gov.uk/economy/inflationandpriceindices/timeseries/d7g7/mm23",
    schedule: "20 7 * * 1-5",
    patience: { days: 88 },
  },
  mof: {
    title: "Japanese government bond yields",
    publisher: PUBLISHERS.mof,
    page: "https://www.mof.go.jp/english/policy/jgbs/reference/interest_rate/",
    schedule: "0 10 * * 1-5",
    patience: { weekdays: 7 },
  },
  boj: {
    title: "Japanese call rate",
    publisher: PUBLISHERS.boj,
    page: "https://www.stat-search.boj.or.jp/",
    schedule: "30 10 * * 1-5",
    patience: { weekdays: 8 },
  },
  bcb: {
    title: "Selic and Brazilian inflation",
    publisher: PUBLISHERS.bcb,
    page: "https://www3.bcb.gov.br/sgspub/",
    schedule: "30 9 * * 1-5",
    patience: { weekdays: 4 },
  },
  tesouro: {
    title: "Brazilian fixed-rate bond quotes",
    publisher: PUBLISHERS.tesouro,
    page: "https://www.tesourotransparente.gov.br/",
    schedule: "0 12 * * 1-5",
    patience: { weekdays: 5 },
  },
  bis: {
    title: "German, Italian and Japanese inflation",
    publisher: PUBLISHERS.bis,
    page: "https://data.bis.org/topics/CPI",
    schedule: "0 13 * * 1-5",
    patience: { days: 125 },
  },
} satisfies Record<string, SourceInfo>;

export type SourceId = keyof typeof CATALOG;
export const SOURCES: Readonly<Record<SourceId, SourceInfo>> = CATALOG;

/** In the order in which they sync: the US first. */
export const SOURCE_IDS = Object.keys(CATALOG) as SourceId[];

export function isSourceId(text: string): text is SourceId {
  return Object.hasOwn(CATALOG, text);
}

/** Reaches the store only through the starter, so it has no source to sync. */
export const SHILLER = { id: "shiller", name: "Robert Shiller", page: "https://shillerdata.com/" } as const;

export type ProviderId = SourceId | typeof SHILLER.id;

export function publisherName(provider: string): string {
  return isSourceId(provider) ? SOURCES[provider].publisher.name : SHILLER.name;
}

export function publisherPage(provider: string, date: string): string {
  if (!isSourceId(provider)) return SHILLER.page;
  return SOURCES[provider].page.replace("{month}", date.slice(0, 7).replace("-", ""));
}

const DAYS_MISSING_BEFORE_RETIRED = 3;

/** The Board plans to withdraw its H.15 download. Once it has stayed away, the schedule stops asking. */
export function isRetired(source: SourceId, missingDays: number): boolean {
  return source === "frb-h15" && missingDays >= DAYS_MISSING_BEFORE_RETIRED;
}

/** `quota` also covers a refused key: in both cases, asking again soon cannot help. */
export const FAILURE_KINDS = ["unreachable", "missing", "quota", "failed"] as const;
export type FailureKind = (typeof FAILURE_KINDS)[number];
