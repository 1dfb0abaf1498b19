import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { z } from "zod";
import { findChromium } from "@/scripts/chromium.js";
import { withFloor } from "./floor";
import { withRiskfree } from "./processes";
import { type Figure, median } from "./targets";
import type { Workspace } from "./workspace";

/** Fetched on first use, since nothing else needs its 150 packages. The last that runs on Node 20. */
const LIGHTHOUSE = "lighthouse@12.8.2";
const PAGES = ["/", "/curve", "/history", "/world", "/calculators/risk-free"];
const RUNS = 5;

const report = z.object({
  categories: z.record(z.string(), z.object({ score: z.number() })),
  audits: z.object({ "total-blocking-time": z.object({ numericValue: z.number() }) }),
});

type Scores = Record<"performance" | "others" | "blocking", number>;

async function audit(address: string): Promise<Scores> {
  const args = ["--yes", LIGHTHOUSE, address, "--quiet", "--output=json", "--chrome-flags=--headless --no-sandbox"];
  const env = { ...process.env, CHROME_PATH: findChromium() };
  const { stdout } = await promisify(execFile)("npx", [...args, "--no-enable-error-reporting"], {
    env,
    maxBuffer: 1e8,
  });
  const { categories, audits } = report.parse(JSON.parse(stdout));
  const { performance, ...others } = categories;
  return {
    performance: 100 * (performance?.score ?? 0),
    others: 100 * Math.min(...Object.values(others).map(({ score }) => score)),
    blocking: audits["total-blocking-time"].numericValue,
  };
}

/** On Lighthouse's simulated phone. `BENCH_EARLIER` is the address of an earlier build, to set the blocking time against. */
export function lighthouse({ scratch, store }: Workspace): Promise<Figure[]> {
  return withFloor(scratch, (floor) =>
    withRiskfree(store, async ({ address }) => {
      const earlier = process.env.BENCH_EARLIER;
      const urls = [
        floor.address,
        ...PAGES.flatMap((path) => (earlier ? [address, earlier] : [address]).map((site) => site + path)),
      ];
      const runs: (Scores & { url: string })[] = [];
      for (let run = 0; run < RUNS; run++) for (const url of urls) runs.push({ url, ...(await audit(url)) });
      const typical = (url: string, score: keyof Scores): number =>
        median(runs.filter((each) => each.url === url).map((each) => each[score]));
      const min = typical(floor.address, "performance") - 3;
      return PAGES.flatMap((path) => [
        { name: `${path}, Lighthouse's performance`, value: typical(address + path, "performance"), unit: "", min },
        { name: "Its lowest other score", value: typical(address + path, "others"), unit: "", min: 100 },
        {
          name: "Its total blocking time",
          value: typical(address + path, "blocking"),
          unit: "ms",
          max: earlier ? Math.round(typical(earlier + path, "blocking") / 2) : undefined,
        },
      ]);
    }),
  );
}
