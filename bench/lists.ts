import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { range } from "@/lib/core/arrays";
import { fetchWhole, random, randomDay, slowdownDuring } from "./load";
import { costOf, withRiskfree } from "./processes";
import { type Figure, median, secondsOf } from "./targets";
import type { Workspace } from "./workspace";

export function register(rows: number): string {
  const lines = range(1, rows).map(
    (row) => `Lease ${row},USD,${randomDay()},${1 + Math.floor(random() * 240)},${(random() * 9000).toFixed(2)}\n`,
  );
  return `Lease,Currency,Start date,Term (months),Rent\n${lines.join("")}`;
}

function upload(address: string, body: string): Promise<void> {
  return fetchWhole(`${address}/rate/list?format=csv`, { method: "POST", body });
}

async function peakOfCommand({ scratch, store }: Workspace, list: string, output: string): Promise<Figure> {
  const file = join(scratch, "list.csv");
  writeFileSync(file, list);
  const { seconds, megabytes } = await costOf(["rate", "--file", file, "--output", join(scratch, output)], store);
  const detail = `${seconds.toFixed(1)} s`;
  return { name: `100,000 rows to ${output}, peak memory`, value: megabytes, unit: "MB", max: 500, detail };
}

export function lists(workspace: Workspace): Promise<Figure[]> {
  const [short, long] = [register(10_000), register(100_000)];
  return withRiskfree(workspace.store, async ({ address }) => {
    const times: number[] = [];
    while (times.length < 3) times.push(await secondsOf(() => upload(address, short)));
    const longTime = await secondsOf(() => upload(address, long));
    return [
      { name: "A list of 10,000 rows, uploaded", value: median(times), unit: "s", max: 1.5 },
      {
        name: "One of 100,000",
        value: longTime / median(times),
        unit: "times as long",
        max: 11,
        detail: `${longTime.toFixed(1)} s`,
      },
      { name: "Slowest 1% of the API meanwhile", ...(await slowdownDuring(() => upload(address, long), address, 5)) },
      await peakOfCommand(workspace, long, "rates.csv"),
      await peakOfCommand(workspace, long, "rates.xlsx"),
    ];
  });
}
