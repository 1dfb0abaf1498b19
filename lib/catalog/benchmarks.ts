import type { Calendar } from "@/lib/finance/calendars";
import { AUSTRALIA, FEDERAL_RESERVE, LONDON, NEW_YORK, TARGET, TOKYO, TORONTO } from "@/lib/finance/holidays";
import type { MarketId } from "./markets";

/** An overnight rate on which loans and swaps are written. */
export interface Benchmark {
  readonly name: string;
  readonly series: string;
  readonly market: MarketId;
  readonly daysInYear: 360 | 365;
  /** By these, a missing fixing is told from a holiday. */
  readonly holidays: Calendar;
}

export const BENCHMARKS = {
  sofr: { name: "SOFR", series: "us-sofr", market: "us", daysInYear: 360, holidays: NEW_YORK },
  effr: { name: "Federal funds", series: "us-effr", market: "us", daysInYear: 360, holidays: FEDERAL_RESERVE },
  estr: { name: "€STR", series: "ea-estr", market: "ea", daysInYear: 360, holidays: TARGET },
  sonia: { name: "SONIA", series: "gb-sonia", market: "gb", daysInYear: 365, holidays: LONDON },
  tona: { name: "TONA", series: "jp-call", market: "jp", daysInYear: 365, holidays: TOKYO },
  corra: { name: "CORRA", series: "ca-corra", market: "ca", daysInYear: 365, holidays: TORONTO },
  aonia: { name: "AONIA", series: "au-aonia", market: "au", daysInYear: 365, holidays: AUSTRALIA },
} satisfies Record<string, Benchmark>;

export type BenchmarkId = keyof typeof BENCHMARKS;
export const BENCHMARK_IDS = Object.keys(BENCHMARKS) as BenchmarkId[];
