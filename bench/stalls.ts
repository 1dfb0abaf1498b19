import { setTimeout as sleep } from "node:timers/promises";
import { CALCULATORS } from "@/lib/calculators/registry";
import { range } from "@/lib/core/arrays";
import { href, type TextParameters } from "@/lib/parameters/text";
import { register } from "./lists";
import { fetchWhole } from "./load";
import { withRiskfree } from "./processes";
import { type Figure, secondsOf } from "./targets";
import type { Workspace } from "./workspace";

const MAX_STALL_MS = 250;
const HEALTH = { name: "Health", path: "/api/health" };
/** Unlike health, it is not answered by the thread that listens. */
const CALCULATOR = { name: "A calculator", path: "/api/v1/calculators/risk-free" };

const ZEROS = ["1y", "5y", "7y", "10y", "20y", "30y"].map((tenor) => `us-zero-${tenor}`);
const FITTED = { kind: "forward", method: "monotone-convex" };
const PINNED = { ...FITTED, pin: "1990-06-01,2000-06-01,2010-06-01,2020-06-01,2025-06-02" };
const ALL_ZEROS = { series: ZEROS.join(), range: "all", points: "100000" };
const ALL_DAYS = { market: "jp", from: "1900-01-01", to: "2100-01-01" };
const WIDE_TABLE = {
  series: "us-par-*,us-zero-*,us-real-*,us-bill-*,jp-par-*,*-policy",
  frequency: "daily",
  format: "xlsx",
};
const MAX_RATE = { ...FITTED, term: "70y", start: "30y" };

/** The inputs that give each calculator the most to do. The others do the same for any. */
const MAX_CASES: Readonly<Record<string, TextParameters>> = {
  "present-value": {
    flows: range(1, 1000)
      .map((count) => `${(count / 10.01).toFixed(3)}:100`)
      .join(),
  },
  lease: { term: "100y", frequency: "monthly", escalation: "1" },
  "lease-vs-buy": { term: "100y" },
  overnight: { benchmark: "sonia", start: "2016-08-04", end: "2026-08-03" },
  ladder: { date: "1990-01-02", rungs: "60", step: "6m" },
  bond: { maturity: "2126-01-15", frequency: "monthly" },
  swap: { term: "100y", frequency: "monthly" },
  "i-bond": { issued: "1998-09" },
  scenarios: { horizon: "50" },
  inflation: { from: "1871-01" },
};

/** The heaviest request of each route. */
const HEAVIEST: readonly (readonly [path: string, parameters?: TextParameters])[] = [
  ["/api/v1/rate", MAX_RATE],
  ["/api/v1/curve", FITTED],
  ["/api/v1/moves", { term: "8.5y", period: "year" }],
  ["/api/v1/path", { market: "jp" }],
  ["/api/v1/series"],
  ["/api/v1/series/us-zero-30y"],
  ["/api/v1/table", WIDE_TABLE],
  ["/api/v1/calculators"],
  ["/api/v1/decades", { series: "us-zero-30y" }],
  ["/api/v1/years", { series: "us-zero-30y" }],
  ["/api/v1/feed", { series: "us-zero-30y", above: "99" }],
  ["/api/v1/status"],
  ["/api/v1/openapi.json"],
  ["/", { term: "8.5y", paths: "past" }],
  ["/rate", MAX_RATE],
  ["/curve", PINNED],
  ["/curve/csv", PINNED],
  ["/curve/months", FITTED],
  ["/history", ALL_ZEROS],
  ["/history/csv", ALL_ZEROS],
  ["/history/xlsx", ALL_ZEROS],
  ["/history/lines", { lines: ZEROS.join(), points: "100000" }],
  ["/history/heat", ALL_DAYS],
  ["/history/heat/days", ALL_DAYS],
  ["/decades", { series: "us-zero-30y", decade: "2010" }],
  ["/world", { aggregate: "last", basis: "annual" }],
  ["/calculators"],
  ["/rate/list"],
  ["/calculators/lease/list"],
  ["/guide"],
  ["/developers"],
  ["/status"],
  ...CALCULATORS.flatMap(({ name }) => [
    [`/calculators/${name}`, MAX_CASES[name]] as const,
    [`/api/v1/calculators/${name}`, { ...MAX_CASES[name], format: "xlsx" }] as const,
  ]),
];

/** On a server that has just started, so that nothing is in a cache. */
function stallDuring(store: string, name: string, path: string, init?: RequestInit, probe = HEALTH): Promise<Figure> {
  return withRiskfree(store, async ({ address }) => {
    const ask = (): Promise<number> => secondsOf(() => fetchWhole(address + probe.path));
    await ask();
    const heavy = secondsOf(() => fetchWhole(address + path, init));
    const waits: number[] = [];
    do waits.push(await ask());
    while ((await Promise.race([heavy, sleep(5)])) === undefined);
    return {
      name: `${probe.name} behind ${name}`,
      value: 1000 * Math.max(...waits),
      unit: "ms",
      max: MAX_STALL_MS,
      detail: `itself ${(await heavy).toFixed(2)} s`,
    };
  });
}

export async function stalls({ store }: Workspace): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [path, parameters = {}] of HEAVIEST) figures.push(await stallDuring(store, path, href(path, parameters)));
  figures.push(await stallDuring(store, "/api/v1/table", href("/api/v1/table", WIDE_TABLE), undefined, CALCULATOR));
  const upload = { method: "POST", body: register(100_000) };
  return [...figures, await stallDuring(store, "a list of 100,000 rows", "/rate/list?format=xlsx", upload)];
}
