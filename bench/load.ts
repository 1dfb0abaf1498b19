import autocannon from "autocannon";
import { itemAt } from "@/lib/core/arrays";
import { addDays } from "@/lib/finance/days";
import { type Figure, quantile } from "./targets";

export interface Traffic {
  readonly address: string;
  readonly path: () => string;
  readonly connections?: number;
}

export interface Served {
  readonly perSecond: number;
  readonly latencies: readonly number[];
}

let state = 1;

/** Park and Miller's generator, so that every run asks the same questions. */
export function random(): number {
  state = (state * 48_271) % 2_147_483_647;
  return state / 2_147_483_647;
}

export function oneOf<T>(items: readonly T[]): T {
  return itemAt(items, Math.floor(random() * items.length));
}

/** From 1990 to 2025, any day of the week. */
export function randomDay(): string {
  return addDays("1990-01-02", Math.floor(random() * 13_140));
}

export function randomTerm(): string {
  return (0.1 + random() * 29.9).toFixed(2);
}

export function randomRate(): string {
  return `/api/v1/rate?term=${randomTerm()}&date=${randomDay()}&kind=${oneOf(["par", "zero"])}`;
}

/** Keeps the server busy for some seconds, or until a promise ends. One failed request fails the run. */
export async function load(
  { address, path, connections = 16 }: Traffic,
  until: number | Promise<unknown>,
): Promise<Served> {
  const latencies: number[] = [];
  const { duration, errors, non2xx } = await new Promise<autocannon.Result>((resolve, reject) => {
    const run = autocannon(
      {
        url: address,
        connections,
        duration: typeof until === "number" ? until : 600,
        timeout: 30,
        headers: { "accept-encoding": "gzip" },
        requests: [{ setupRequest: (request) => ({ ...request, path: path() }) }],
      },
      (error: Error | null, result) => (error ? reject(error) : resolve(result)),
    );
    run.on("response", (_client, _status, _bytes, milliseconds) => latencies.push(milliseconds));
    if (typeof until !== "number") until.catch(reject).finally(() => run.stop());
  });
  if (errors + non2xx > 0) throw new Error(`${errors + non2xx} requests like ${path()} failed.`);
  return { perSecond: latencies.length / duration, latencies };
}

/** One request, read to its end. A failure fails the run. */
export async function fetchWhole(address: string, init?: RequestInit): Promise<void> {
  const response = await fetch(address, init);
  if (!response.ok) throw new Error(`${address.slice(0, 200)}: ${await response.text()}`);
  await response.arrayBuffer();
}

/** The slowest 1% of rate requests while `work` runs, against the same on an idle server. */
export async function slowdownDuring(
  work: () => Promise<unknown>,
  address: string,
  idleSeconds: number,
): Promise<Omit<Figure, "name">> {
  const slowest = async (until: number | Promise<unknown>): Promise<number> =>
    quantile((await load({ address, path: randomRate }, until)).latencies, 0.99);
  await slowest(0.8 * idleSeconds); // to warm up
  const [idle, busy] = [await slowest(idleSeconds), await slowest(work())];
  return {
    value: busy / idle,
    unit: "times idle",
    max: 3,
    detail: `${Math.round(busy)} against ${Math.round(idle)} ms`,
  };
}
