import { join } from "node:path";
import { withFloor } from "./floor";
import { fetchWhole, load, randomDay, randomRate, randomTerm, type Traffic } from "./load";
import { withRiskfree } from "./processes";
import { alteredCopy, TEN_TIMES } from "./stores";
import { type Figure, median, secondsOf } from "./targets";
import type { Workspace } from "./workspace";

const WARM_UP_SECONDS = 5;
const ROUND_SECONDS = 2;
const ROUNDS = 5;

const PAGES = ["/", "/calculators/risk-free", "/decades", "/history", "/world"];

/** Rounds alternate, so that a busy moment on the machine falls on both sides. */
async function ratio(subject: Traffic, base: Traffic, rounds = ROUNDS): Promise<Pick<Figure, "value" | "detail">> {
  for (const traffic of [subject, base]) await load(traffic, rounds > 1 ? WARM_UP_SECONDS : ROUND_SECONDS);
  const rates: { own: number; floor: number }[] = [];
  while (rates.length < rounds) {
    const own = (await load(subject, ROUND_SECONDS)).perSecond;
    rates.push({ own, floor: (await load(base, ROUND_SECONDS)).perSecond });
  }
  const typical = (side: "own" | "floor"): number => Math.round(median(rates.map((round) => round[side])));
  return {
    value: median(rates.map(({ own, floor }) => own / floor)),
    detail: `${typical("own")} against ${typical("floor")} a second`,
  };
}

export function throughput({ scratch, store }: Workspace): Promise<Figure[]> {
  return withFloor(scratch, (floor) =>
    withRiskfree(store, async ({ address }) => {
      const bareRoute = { ...floor, path: () => "/api" };
      const barePage = { ...floor, path: () => "/" };
      const rates = await ratio({ address, path: randomRate }, bareRoute);
      const figures: Figure[] = [
        { name: "/api/v1/rate, random dates and terms", unit: "of the bare route", min: 1, ...rates },
      ];
      const oneRate = { address, path: randomRate, connections: 1 };
      await load(barePage, WARM_UP_SECONDS);
      for (const path of PAGES) {
        const unit = "of the bare page";
        const warm = { address, path: (): string => path };
        const unseen = { address, path: (): string => `${path}?term=${randomTerm()}&date=${randomDay()}` };
        figures.push(
          { name: `${path}, warm`, unit, min: path === "/" ? 0.6 : 0.5, ...(await ratio(warm, barePage, 1)) },
          { name: `${path}, random terms and dates`, unit, min: 0.15, ...(await ratio(unseen, barePage)) },
          {
            name: "The same for one user",
            unit: "rate requests",
            max: 30,
            ...(await ratio(oneRate, { ...unseen, connections: 1 }, 1)),
          },
        );
      }
      return figures;
    }),
  );
}

export function largeStore({ scratch, store }: Workspace): Promise<Figure[]> {
  return withRiskfree(alteredCopy(store, join(scratch, "large"), TEN_TIMES), (large) =>
    withRiskfree(store, async (usual) => {
      const measured = await ratio({ ...large, path: randomRate }, { ...usual, path: randomRate }, 2 * ROUNDS - 1);
      return [{ name: "/api/v1/rate, ten times the observations", unit: "of itself", min: 0.9, ...measured }];
    }),
  );
}

export function zeroHistoryTime({ store }: Workspace): Promise<Figure[]> {
  return withRiskfree(store, async ({ address }) => {
    await fetchWhole(`${address}/api/health`);
    const value = await secondsOf(() => fetchWhole(`${address}/api/v1/series/us-zero-10y`));
    return [{ name: "The whole us-zero-10y history, first request", value, unit: "s", max: 0.5 }];
  });
}
