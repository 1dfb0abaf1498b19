import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { range } from "@/lib/core/arrays";
import { load, random, randomDay, randomRate } from "./load";
import { COMMAND, PRINT_PEAK_KB, runNode, withRiskfree } from "./processes";
import { type Figure, median, quantile, secondsOf } from "./targets";
import type { Workspace } from "./workspace";

export function register(rows: number): string {
  const lines = range(1, rows).map(
    (row) => `Lease ${row},USD,${randomDay()},${1 + Math.floor(random() * 240)},${(random() * 9000).toFixed(2)}\n`,
  );
  return `Lease,Currency,Start date,Term (months),Rent\n${lines.join("")}`;
}

async function upload(address: string, body: string): Promise<void> {
  const response = await fetch(`${address}/rate/list?format=csv`, { method: "POST", body });
  if (!response.ok) throw new Error(await response.text());
  await response.arrayBuffer();
}

async function peakOfCommand({ scratch, store }: Workspace, list: string, output: string): Promise<Figure> {
  writeFileSync(join(scratch, "list.csv"), list);
  let peak = 0;
  const words = [
    "--import",
    PRINT_PEAK_KB,
    COMMAND,
    "rate",
    "--file",
    join(scratch, "list.csv"),
    "--output",
    join(scratch, output),
  ];
  const seconds = await secondsOf(async () => (peak = Number(await runNode(words, store)) / 1000));
  return {
    name: `100,000 rows to ${output}, peak memory`,
    value: peak,
    unit: "MB",
    most: 500,
    detail: `${seconds.toFixed(1)} s`,
  };
}

export function lists(workspace: Workspace): Promise<Figure[]> {
  const [short, long] = [register(10_000), register(100_000)];
  return withRiskfree(workspace.store, async ({ address }) => {
    const times: number[] = [];
    while (times.length < 3) times.push(await secondsOf(() => upload(address, short)));
    const longTime = await secondsOf(() => upload(address, long));
    const slowest = async (until: number | Promise<unknown>): Promise<number> =>
      quantile((await load({ address, path: randomRate }, until)).latencies, 0.99);
    await slowest(4);
    const [idle, busy] = [await slowest(5), await slowest(upload(address, long))];
    return [
      { name: "A list of 10,000 rows, uploaded", value: median(times), unit: "s", most: 1.5 },
      {
        name: "One of 100,000",
        value: longTime / median(times),
        unit: "times as long",
        most: 11,
        detail: `${longTime.toFixed(1)} s`,
      },
      {
        name: "Slowest 1% of the API meanwhile",
        value: busy / idle,
        unit: "times idle",
        most: 3,
        detail: `${Math.round(busy)} against ${Math.round(idle)} ms`,
      },
      await peakOfCommand(workspace, long, "rates.csv"),
      await peakOfCommand(workspace, long, "rates.xlsx"),
    ];
  });
}
