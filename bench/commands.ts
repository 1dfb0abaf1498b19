import { join } from "node:path";
import { load, randomRate } from "./load";
import { COMMAND, PRINT_PEAK_KB, runNode, withRiskfree } from "./processes";
import { alteredCopy, ONLY_PAR_CURVES } from "./stores";
import { type Figure, median, quantile, secondsOf } from "./targets";
import type { Workspace } from "./workspace";

const RUNS = 9;

export async function firstSync({ store }: Workspace): Promise<Figure[]> {
  let peak = 0;
  const seconds = await secondsOf(async () => {
    peak = Number(await runNode(["--import", PRINT_PEAK_KB, COMMAND, "sync"], store)) / 1000;
  });
  return [
    { name: "A full sync of every source", value: seconds, unit: "s", most: 30 },
    { name: "Its peak memory", value: peak, unit: "MB", most: 400 },
  ];
}

export async function commandTime({ store }: Workspace): Promise<Figure[]> {
  const times: number[] = [];
  while (times.length < RUNS) times.push(await secondsOf(() => runNode([COMMAND, "rate", "10y"], store)));
  return [{ name: "riskfree rate 10y", value: median(times), unit: "s", most: 0.5 }];
}

export async function latencyDuringSync({ scratch, store, canSync }: Workspace): Promise<Figure[]> {
  if (!canSync) return [];
  const folder = alteredCopy(store, join(scratch, "syncing"), ONLY_PAR_CURVES);
  return withRiskfree(folder, async ({ address }) => {
    const slowest = async (until: number | Promise<unknown>): Promise<number> =>
      quantile((await load({ address, path: randomRate }, until)).latencies, 0.99);
    await slowest(8);
    const idle = await slowest(10);
    const busy = await slowest(runNode([COMMAND, "sync", "--full"], folder));
    const detail = `${Math.round(busy)} against ${Math.round(idle)} ms`;
    return [{ name: "Slowest 1% during a full sync", value: busy / idle, unit: "times idle", most: 3, detail }];
  });
}
