import { calculatorNamed, CALCULATORS } from "@/lib/calculators/registry";
import { BENCHMARK_IDS, type BenchmarkId, BENCHMARKS } from "@/lib/catalog/benchmarks";
import { DEFAULT_MARKET, type MarketId } from "@/lib/catalog/markets";
import type { TextParameters } from "@/lib/parameters/text";

/** A page that the header's box can find. */
export interface SitePage {
  readonly title: string;
  readonly path: string;
  readonly words: readonly string[];
  /** Parameters of its own, for the market in question. */
  readonly parameters?: (market: MarketId) => TextParameters;
  /** Left out where it has them all. */
  readonly markets?: readonly MarketId[];
  /** The longest term that it takes, in years. Left out where it takes none. */
  readonly longestTerm?: number;
  /** The parameter that takes a month or a year, as in "I bond May 2022". */
  readonly period?: string;
}

const PERIOD_FIELDS = ["issued", "from"];

function seriesPage(title: string, series: string, words: readonly string[]): SitePage {
  return { title, path: "/history", parameters: () => ({ series }), markets: [DEFAULT_MARKET], words };
}

function benchmarkPage(benchmark: BenchmarkId): SitePage {
  const [{ name, market }, { title, keywords = [] }] = [BENCHMARKS[benchmark], calculatorNamed("overnight")];
  const names = [benchmark, name];
  return {
    title: `${title} calculator · ${name}`,
    path: "/calculators/overnight",
    parameters: () => ({ benchmark }),
    markets: [market],
    words: [...names, ...names.flatMap((each) => keywords.map((keyword) => `${each} ${keyword}`))],
  };
}

export const SITE_PAGES: readonly SitePage[] = [
  ...CALCULATORS.map((calculator): SitePage => {
    const { name, title, keywords = [], fields } = calculator;
    return {
      title: `${title} calculator`,
      path: `/calculators/${name}`,
      words: [name, title, ...keywords],
      markets: fields.benchmark
        ? Object.values(BENCHMARKS).map(({ market }) => market)
        : fields.market
          ? undefined
          : [DEFAULT_MARKET],
      // One that counts in days is for a year at most.
      longestTerm: fields.term || calculator.fromTerm ? (fields.days ? 1 : Infinity) : undefined,
      period: PERIOD_FIELDS.find((field) => field in fields),
    };
  }),
  { title: "Lease register", path: "/calculators/lease/list", words: ["register", "leases", "disclosure", "journal"] },
  {
    title: "Rates for a list",
    path: "/rate/list",
    words: ["list", "lists", "many", "upload", "leases", "grants", "loans", "register", "csv", "excel", "xlsx"],
  },
  { title: "Yield curve", path: "/curve", words: ["curve", "yield curve"] },
  {
    title: "History",
    path: "/history",
    words: ["history", "chart", "alerts", "feed", "rss"],
    longestTerm: Infinity,
    period: "from",
  },
  {
    title: "Inflation over time",
    path: "/history",
    parameters: (market) => ({ series: `${market}-cpi-yoy` }),
    words: ["inflation", "cpi"],
    period: "from",
  },
  seriesPage("US 10-year minus 2-year", "us-spread-2y-10y", ["2s10s", "spread", "inversion", "inverted", "recession"]),
  seriesPage("Federal funds rate", "us-effr", ["fed funds", "federal funds", "effr"]),
  {
    title: "Policy rate, and what is priced next",
    path: "/",
    words: ["policy", "policy rate", "central bank", "fed target", "fomc", "path", "priced"],
  },
  seriesPage("US term premium", "us-term-premium-10y,us-term-premium-kw-10y", ["term premium", "acm", "kim wright"]),
  ...BENCHMARK_IDS.map(benchmarkPage),
  { title: "Decades", path: "/decades", words: ["decades", "returns", "bond returns", "cash returns"] },
  { title: "World", path: "/world", words: ["world", "countries"] },
  { title: "Calculators", path: "/calculators", words: ["calculators"], longestTerm: Infinity },
  { title: "Guide", path: "/guide", words: ["guide", "help"] },
  { title: "API", path: "/developers", words: ["api", "developers", "pandas", "power query", "mcp"] },
  { title: "Status", path: "/status", words: ["status", "sources"] },
];
