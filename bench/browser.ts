import { gzipSync } from "node:zlib";
import type { Browser } from "@playwright/test";
import { sum } from "@/lib/core/arrays";
import { withBrowser } from "./processes";
import { type Figure, median, secondsOf } from "./targets";
import type { Workspace } from "./workspace";

const PAGES = ["/", "/rate", "/curve", "/history", "/decades", "/world"];
const CALCULATOR = "/calculators/risk-free";
const SIX_DAILY = "/history?range=all&series=us-par-3m,us-par-1y,us-par-5y,us-par-10y,us-par-30y,us-real-10y";

const LAYOUT_SHIFT = `new Promise((resolve) => {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "layout-shift", buffered: true });
  resolve(observer.takeRecords().reduce((total, { value }) => total + value, 0));
})`;

interface Weight {
  /** Scripts that the document itself names, in KB. The figures are readable even before these. */
  readonly first: number;
  readonly all: number;
  readonly shift: number;
}

async function weigh(browser: Browser, address: string, width: number): Promise<Weight> {
  const page = await browser.newPage({ viewport: { width, height: 900 } });
  const scripts: Promise<{ path: string; size: number }>[] = [];
  page.on("response", (response) => {
    const path = new URL(response.url()).pathname;
    if (path.endsWith(".js")) scripts.push(response.body().then((body) => ({ path, size: gzipSync(body).length })));
  });
  const html = (await (await page.goto(address))?.text()) ?? "";
  await page.locator(".recharts-surface").first().waitFor();
  await page.waitForLoadState("networkidle");
  const [loaded, shift] = [await Promise.all(scripts), await page.evaluate<number>(LAYOUT_SHIFT)];
  await page.close();
  const kilobytes = (some: typeof loaded): number => sum(some.map(({ size }) => size)) / 1000;
  return { first: kilobytes(loaded.filter(({ path }) => html.includes(path))), all: kilobytes(loaded), shift };
}

/** From the request to the sixth line, with the scripts already fetched and the page not yet drawn by the server. */
async function drawSixSeries(browser: Browser, address: string): Promise<Figure[]> {
  const page = await browser.newPage();
  await page.goto(`${address}/history`, { waitUntil: "networkidle" });
  const times: number[] = [];
  while (times.length < 5) {
    times.push(
      await secondsOf(async () => {
        await page.goto(`${address}${SIX_DAILY}&unseen=${times.length}`, { waitUntil: "commit" });
        await page.locator(".recharts-line-curve").nth(5).waitFor();
      }),
    );
  }
  await page.getByRole("figure").getByRole("slider").hover();
  const moves = 120;
  const sweep = await secondsOf(() => page.mouse.move(200, 400, { steps: moves }));
  return [
    { name: "Six daily series, drawn", value: median(times), unit: "s", max: 1 },
    { name: "One move of their crosshair", value: (sweep * 1000) / moves, unit: "ms", max: 33 },
  ];
}

export function browserWeight({ store }: Workspace): Promise<Figure[]> {
  return withBrowser(store, async (browser, address) => {
    const weights: Weight[] = [];
    for (const path of PAGES)
      for (const width of [375, 1280]) weights.push(await weigh(browser, address + path, width));
    const calculator = await weigh(browser, address + CALCULATOR, 375);
    const worst = (name: keyof Weight): number => Math.max(...weights.map((weight) => weight[name]));
    return [
      { name: "JavaScript before the charts, heaviest page", value: worst("first"), unit: "KB", max: 170 },
      { name: "JavaScript with the charts", value: worst("all"), unit: "KB", max: 320 },
      { name: "A calculator's JavaScript before the charts", value: calculator.first, unit: "KB", max: 230 },
      { name: "With the charts", value: calculator.all, unit: "KB", max: 380 },
      { name: "Layout shift, worst page", value: Math.max(worst("shift"), calculator.shift), unit: "", max: 0.05 },
      ...(await drawSixSeries(browser, address)),
    ];
  });
}
