import { readFileSync } from "node:fs";
import { expect, test as base } from "@playwright/test";

const underWay = new WeakMap();

export function watchRequests(page) {
  const requests = new Set();
  underWay.set(page, requests);
  page.on("request", (request) => requests.add(request));
  for (const end of ["requestfinished", "requestfailed"]) page.on(end, (request) => requests.delete(request));
  // A request that a new document cuts off never reports its end.
  page.on("domcontentloaded", () => requests.clear());
}

/** Every test also fails on a console error, which covers hydration, and on a request to a third party. */
export const test = base.extend({
  // Chromium takes seconds to open a window, and the site keeps nothing in the browser, so tests share one.
  sharedWindow: [
    async ({ browser }, use, { project }) => {
      const { baseURL, timezoneId } = project.use;
      const context = await browser.newContext({ baseURL, timezoneId, hasTouch: true });
      await context.newPage();
      await use(context);
    },
    { scope: "worker" },
  ],
  context: ({ sharedWindow }, use) => use(sharedWindow),
  async page({ context }, use) {
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      const isRefusal = /status of 40[04]/.test(message.text()) && /nothing-here|\/list\b/.test(message.location().url);
      if (["error", "warning"].includes(message.type()) && !isRefusal)
        faults.push(`${message.text()} ${message.location().url}`);
    });
    page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
    watchRequests(page);
    await use(page);
    for (const tab of context.pages().slice(1)) await tab.close();
    expect(faults).toEqual([]);
  },
});

/** Waits until React has taken the page over, since what is typed before that is not seen. */
export async function ready(page) {
  await page.waitForFunction(() =>
    Object.keys(document.querySelector("footer") ?? {}).some((key) => key.startsWith("__reactFiber")),
  );
  // At a phone's width, the charts below the first screen wait for a scroll.
  await page.waitForFunction(() => {
    if (innerWidth < 640) dispatchEvent(new Event("scroll"));
    return !/Drawing the (chart|map)/.test(document.querySelector("main")?.textContent);
  });
}

export async function open(page, path) {
  await page.goto(path);
  await ready(page);
}

export function result(page, name) {
  return page.locator(`[data-result="${name}"]`);
}

export async function downloadFrom(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await download.path());
}

export const SITES = { synced: () => process.env.TEST_SYNCED_SITE, starter: () => process.env.TEST_STARTER_SITE };

export function openFolds(page) {
  return page.locator("main details").evaluateAll((all) => all.forEach((fold) => (fold.open = true)));
}

/** All that a page shows, but for the insides of its drawings, and what its fields hold. */
function contentOf(page) {
  return page.getByRole("main").evaluate((main) => ({
    text: main.innerText.split("\n").filter((line) => line.trim()),
    fields: [...main.querySelectorAll("input, select")].map((each) => `${each.name || each.ariaLabel}=${each.value}`),
    chosen: [...main.querySelectorAll("[aria-current=true], [aria-pressed=true]")].map((each) => each.textContent),
    isDimmed: main.querySelector("[aria-busy=true]") !== null,
  }));
}

/** Waits until nothing is on its way and the page has stopped changing, and gives what it then shows. */
export async function atRest(page, pause = 120) {
  let before;
  for (const deadline = Date.now() + 20_000; Date.now() < deadline;) {
    await page.waitForTimeout(pause);
    const now = underWay.get(page).size === 0 ? await contentOf(page) : undefined;
    const isDone = now && !now.isDimmed && !now.text.some((line) => /^Drawing the (chart|map)/.test(line));
    if (isDone && JSON.stringify(now) === JSON.stringify(before)) return now;
    before = now;
  }
  const awaited = [...underWay.get(page)].map((request) => request.url());
  throw new Error(`${page.url()} does not come to rest. Dimmed: ${before?.isDimmed}. Under way: ${awaited}`);
}

export async function paste(page, field, text) {
  await field.selectText();
  // The clipboard is one for all workers, so the event is made here. A field that lets it pass gets the text.
  const isLetPass = await field.evaluate((input, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    return input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  if (isLetPass) await page.keyboard.insertText(text);
}
