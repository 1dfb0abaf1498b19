import { execFileSync } from "node:child_process";
import { CALCULATORS } from "@/lib/calculators/registry";
import { load, oneOf, randomDay, randomRate, randomTerm } from "./load";
import { withRiskfree } from "./processes";
import { type Figure, median } from "./targets";
import type { Workspace } from "./workspace";

const SAMPLES = 24;
const SECONDS_APART = 10;
const SERIES = ["us-par-10y", "us-real-5y", "us-breakeven-10y", "us-long-10y", "jp-par-10y", "us-cpi-yoy"];

function randomRequest(): string {
  return oneOf([
    randomRate,
    randomRate,
    (): string => `/api/v1/curve?date=${randomDay()}&kind=zero&method=monotone-convex`,
    (): string => `/api/v1/series/${oneOf(SERIES)}?from=${randomDay()}&points=500`,
    (): string => `/api/v1/table?series=us-par-*&from=${randomDay()}&format=csv`,
    (): string => `/?term=${randomTerm()}`,
    (): string => `/rate?term=${randomTerm()}&date=${randomDay()}`,
    (): string => `/history?series=${oneOf(SERIES)}&from=${randomDay()}`,
    (): string => `/calculators/${oneOf(CALCULATORS).name}?date=${randomDay()}`,
  ])();
}

/** Level means that the last third of the run holds no more than a tenth above the middle third. */
export function memoryUnderLoad({ store }: Workspace): Promise<Figure[]> {
  return withRiskfree(store, async ({ address, pid }) => {
    const megabytes: number[] = [];
    let requests = 0;
    while (megabytes.length < SAMPLES) {
      requests += (await load({ address, path: randomRequest }, SECONDS_APART)).latencies.length;
      megabytes.push(Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1000);
    }
    const third = (index: number): number => median(megabytes.slice(index * (SAMPLES / 3)).slice(0, SAMPLES / 3));
    return [
      {
        name: "Most memory under load",
        value: Math.max(...megabytes),
        unit: "MB",
        max: 500,
        detail: `${requests} requests`,
      },
      {
        name: "Its last third over its middle third",
        value: third(2) / third(1),
        unit: "times",
        max: 1.1,
        detail: [0, 1, 2].map((index) => `${Math.round(third(index))} MB`).join(", "),
      },
    ];
  });
}
