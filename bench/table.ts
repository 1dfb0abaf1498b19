import { fetchWhole } from "./load";
import { withRiskfree } from "./processes";
import { type Figure, median, secondsOf } from "./targets";
import type { Workspace } from "./workspace";

const TENORS = "1m 1.5m 2m 3m 4m 6m 1y 2y 3y 5y 7y 10y 20y 30y".split(" ");
const ROUNDS = 15;

async function oneByOne(address: string): Promise<void> {
  for (const tenor of TENORS) await fetchWhole(`${address}/api/v1/series/us-par-${tenor}?from=1990&format=csv`);
}

function ratioOf(name: string, rounds: readonly { table: number; series: number }[]): Figure {
  const milliseconds = (side: "table" | "series"): string =>
    (1000 * median(rounds.map((round) => round[side]))).toFixed(0);
  const value = median(rounds.map(({ table, series }) => table / series));
  return {
    name,
    value,
    max: 0.5,
    unit: "of 14 requests",
    detail: `${milliseconds("table")} against ${milliseconds("series")} ms`,
  };
}

/** Every US tenor since 1990 as one CSV, against a request for each. The first round reads the store on both sides. */
export function tableTime({ store }: Workspace): Promise<Figure[]> {
  return withRiskfree(store, async ({ address }) => {
    const rounds: { table: number; series: number }[] = [];
    while (rounds.length <= ROUNDS)
      rounds.push({
        series: await secondsOf(() => oneByOne(address)),
        table: await secondsOf(() => fetchWhole(`${address}/api/v1/table?series=us-par-*&from=1990&format=csv`)),
      });
    return [
      ratioOf("Every US tenor as one table", rounds.slice(1)),
      ratioOf("The same, first after a start", rounds.slice(0, 1)),
    ];
  });
}
