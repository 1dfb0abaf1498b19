import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { CALCULATORS } from "@/lib/calculators/registry";
import { open, test } from "@/tests/support/browser";

const PAGES = [
  ...["", "rate", "curve?pin=2024-10-11", "history", "decades?decade=2010", "world", "calculators", "guide", "status"],
  ...["developers", "rate/list", "calculators/lease/list", "nothing-here", "rate?term=banana"],
  ...CALCULATORS.map(({ name }) => `calculators/${name}`),
];

const VIEWS = [
  { width: 1280, colorScheme: "light" },
  { width: 375, colorScheme: "dark" },
];

for (const path of PAGES) {
  test(`/${path} is accessible and does not scroll sideways, wide or narrow`, async ({ page }) => {
    await open(page, `/${path}`);
    await expect(page).toHaveTitle(/.+ · riskfree$/);
    await expect(page.locator("meta[name=description]")).toHaveAttribute("content", /\w/);

    for (const { width, colorScheme } of VIEWS) {
      await page.setViewportSize({ width, height: 900 });
      await page.emulateMedia({ colorScheme });
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .options({ resultTypes: ["violations"] })
        .analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}

test("every link within the site leads somewhere", async ({ page, request, baseURL }) => {
  const links = new Set([`${baseURL}/favicon.ico`]);
  for (const path of ["/", "/guide", "/developers", "/calculators", "/world", "/nothing-here"]) {
    await page.goto(path);
    const found = await page.locator("a[href^='/']").evaluateAll((all) => all.map(({ href }) => href));
    for (const link of found) links.add(link);
  }
  expect(links.size).toBeGreaterThan(60);
  for (const link of links) {
    const response = await request.get(link);
    expect([link, response.status()]).toEqual([link, 200]);
    const { hash } = new URL(link);
    if (hash) expect(await response.text()).toContain(`id="${hash.slice(1)}"`);
  }
});

test("the keyboard reaches every control of a page, and each shows its focus", async ({ page }) => {
  for (const path of ["/", "/history", "/calculators/risk-free"]) {
    await open(page, path);
    await expect(page.getByRole("slider").first()).toBeVisible();
    const controls = await page
      .locator("a, button:enabled, input:not([type=date]), select, summary, [tabindex='0']")
      .filter({ visible: true })
      .count();
    await page.evaluate(() => {
      window.outlined = new Set();
      document.addEventListener("keyup", ({ target }) => {
        if (getComputedStyle(target).outlineStyle !== "none") window.outlined.add(target);
      });
    });
    for (let press = 0; press < controls; press++) await page.keyboard.press("Tab");
    expect([path, await page.evaluate(() => window.outlined.size)]).toEqual([path, controls]);
  }
});
