import { readFileSync } from "node:fs";
import { expect, test as base } from "@playwright/test";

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
      const isRefusal =
        /status of 40[04]/.test(message.text()) && /nothing-here|rate\/list/.test(message.location().url);
      if (["error", "warning"].includes(message.type()) && !isRefusal)
        faults.push(`${message.text()} ${message.location().url}`);
    });
    page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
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
  await expect(page.getByText(/^Drawing the (chart|map)/)).toHaveCount(0);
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
