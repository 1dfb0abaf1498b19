import { join } from "node:path";
import { slowdownDuring } from "./load";
import { COMMAND, costOf, runNode, withRiskfree } from "./processes";
import { alteredCopy, ONLY_PAR_CURVES } from "./stores";
import { type Figure, median, secondsOf } from "./targets";
import type { Workspace } from "./workspace";

const RUNS = 9;

export async function firstSync({ store }: Workspace): Promise<Figure[]> {
  const { seconds, megabytes } = await costOf(["sync"], store);
  return [
    { name: "A full sync of every source", value: seconds, unit: "s", max: 30 },
    { name: "Its peak memory", value: megabytes, unit: "MB", max: 400 },
  ];
}

export async function commandTime({ store }: Workspace): Promise<Figure[]> {
  const times: number[] = [];
  while (times.length < RUNS) times.push(await secondsOf(() => runNode([COMMAND, "rate", "10y"], store)));
  return [{ name: "riskfree rate 10y", value: median(times), unit: "s", max: 0.5 }];
}

export async function latencyDuringSync({ scratch, store, canSync }: Workspace): Promise<Figure[]> {
  if (!canSync) return [];
  const folder = alteredCopy(store, join(scratch, "syncing"), ONLY_PAR_CURVES);
  return withRiskfree(folder, async ({ address }) => {
    const sync = (): Promise<string> => runNode([COMMAND, "sync", "--full"], folder);
    return [{ name: "Slowest 1% during a full sync", ...(await slowdownDuring(sync, address, 10)) }];
  });
}
