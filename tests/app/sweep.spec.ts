import { expect } from "@playwright/test";
import { atRest, open, openFolds, SITES, test } from "@/tests/support/browser";
import { BROKEN_TEXT, BROWSING_PAGES, CALCULATOR_PAGES, LIST_PAGE } from "@/tests/support/pages";

/** One of each make. `EVERY_MARKET` tries all, which takes ten more minutes; sweep.test.ts always asks the server for all. */
const MARKETS = ["us", "ea", "gb", "jp", "br", "au", "it", "cr"];
const isTried = (market) => process.env.EVERY_MARKET || MARKETS.includes(market);
/** The pages whose other menus differ from market to market. */
const BY_MARKET = ["/rate", "/curve"];
const ISO_DAY = /(?<![=\w-])(18|19|20)\d\d-\d\d(-\d\d)?\b/;

const choicesIn = (menu) => menu.locator("option:enabled").evaluateAll((all) => all.map(({ value }) => value));

async function expectSound(page) {
  const text = (await atRest(page, 30)).text.join("\n");
  expect(text, page.url()).not.toMatch(BROKEN_TEXT);
  expect(text, `${page.url()} writes a date in another way`).not.toMatch(ISO_DAY);
}

async function choose(page, menu, value) {
  await menu.selectOption(value);
  await expectSound(page);
}

/** They are a menu on one page, and links on another. */
async function tryKinds(page) {
  const [menu, links] = [
    page.locator("select[name=kind]"),
    page.getByRole("group", { name: "Kind" }).getByRole("link"),
  ];
  const choices = [
    ...(await choicesIn(menu)).map((kind) => () => menu.selectOption(kind)),
    ...(await links.all()).map((link) => () => link.click()),
  ];
  for (const chooseKind of choices) {
    await chooseKind();
    await expectSound(page);
    await expect(page.getByRole("figure").first(), page.url()).toBeVisible();
  }
}

async function tryOtherMenus(page) {
  await openFolds(page);
  const names = await page.locator("main select[name]:enabled").evaluateAll((all) => all.map(({ name }) => name));
  for (const name of names.filter((each) => each !== "market")) {
    const menu = page.locator(`select[name=${name}]`);
    const [first, all] = [await menu.inputValue(), await choicesIn(menu)];
    // Long menus are lists of one kind of thing.
    const choices = all.length < 10 || process.env.EVERY_MARKET ? all : all.filter((_, at) => at % 8 === 1);
    for (const value of [...choices.filter((each) => each !== first), first]) await choose(page, menu, value);
  }
}

// In these two, no typed figure can stand in for the market's.
for (const [calculator, name] of Object.entries({ overnight: "benchmark", swap: "market" })) {
  test(`on the starter alone, every ${name} that ${calculator} offers has an answer`, async ({ page }) => {
    await open(page, `${SITES.starter()}/calculators/${calculator}`);
    const menu = page.locator(`select[name=${name}]`);
    const offered = await choicesIn(menu);
    for (const value of offered) {
      await choose(page, menu, value);
      await expect(page.locator("[data-verdict]"), value).not.toBeEmpty({ timeout: 5000 });
    }
    expect(offered.length).toBeGreaterThan(3);
  });
}

for (const [store, site] of Object.entries(SITES)) {
  for (const path of [...BROWSING_PAGES, ...CALCULATOR_PAGES, LIST_PAGE]) {
    test(`on the ${store} store, every choice on ${path} gives a page`, async ({ page }) => {
      test.slow();
      await open(page, site() + path);
      expect((await atRest(page, 30)).text.join("\n")).not.toMatch(ISO_DAY);
      await tryOtherMenus(page);
      const markets = page.locator("main select[name=market]:enabled");
      for (const market of (await choicesIn(markets)).filter(isTried).slice(1)) {
        await choose(page, markets, market);
        if (BY_MARKET.includes(path)) await tryKinds(page);
      }
    });
  }
}
