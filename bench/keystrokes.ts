import type { Page } from "@playwright/test";
import { CALCULATORS } from "@/lib/calculators/registry";
import { itemAt } from "@/lib/core/arrays";
import { withBrowser } from "./processes";
import { type Figure, median } from "./targets";
import type { Workspace } from "./workspace";

const KEYS = "1 Backspace 2 Backspace 3 Backspace 4 Backspace 5".split(" ");

/** From each key's event to the first frame that is drawn after the results have changed. */
const WATCH = `window.delays = [];
addEventListener("keydown", ({ timeStamp }) => {
  const observer = new MutationObserver(() => {
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => window.delays.push(performance.now() - timeStamp)));
  });
  observer.observe(document.querySelector("[aria-label=Details]").parentElement, { subtree: true, characterData: true, childList: true });
}, true)`;

async function delayIn(page: Page, address: string, name: string): Promise<number> {
  await page.goto(address, { waitUntil: "networkidle" });
  const field = page.locator(`input[name=${name}]`);
  await field.fill("30.");
  await page.evaluate(WATCH);
  for (const key of KEYS) await field.press(key, { delay: 150 });
  return median(await page.evaluate<number[]>("window.delays"));
}

export function keystrokes({ store }: Workspace): Promise<Figure[]> {
  return withBrowser(store, async (browser, address) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const network = await page.context().newCDPSession(page);
    await network.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: 100,
      downloadThroughput: -1,
      uploadThroughput: -1,
    });
    const delays: { name: string; value: number }[] = [];
    for (const { name, fields } of CALCULATORS) {
      const [field = "term"] =
        Object.entries(fields).find(([, { view }]) => view.control === "number" && !view.group) ?? [];
      delays.push({ name, value: await delayIn(page, `${address}/calculators/${name}`, field) });
    }
    const slowest = delays.sort((a, b) => b.value - a.value).slice(0, 3);
    const detail = slowest.map(({ name, value }) => `${name} ${Math.round(value)}`).join(", ");
    return [
      {
        name: "A keystroke in the heaviest calculator",
        value: itemAt(slowest, 0).value,
        unit: "ms",
        max: 50,
        detail,
      },
    ];
  });
}
