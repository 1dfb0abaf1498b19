import { expect } from "@playwright/test";
import fc from "fast-check";
import { atRest, open, openFolds, ready, result, SITES, test, watchRequests } from "@/tests/support/browser";
import { BROWSING_PAGES, CALCULATOR_PAGES, LIST_PAGE } from "@/tests/support/pages";

const SEED = Number(process.env.FUZZ_SEED ?? 20261019);
const [ROUNDS, MOVES] = [Number(process.env.WALK_ROUNDS ?? 2), 7];

const DAYS = ["2023-10-25", "11 Oct 2024", "2026-10-16", "04012020", "2031-01-01", "soon", ""];
const TERMS = ["5y", "120m", "10", "45d", "x", ""];
const FIGURES = ["3", "1,250", "0.5", "-", "x", ""];

function diceFor(seed) {
  const rolls = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: 5000 });
  return (sides) => rolls.pop() % sides;
}

/** Each reply is late by its own time, so that they overtake one another. */
function slowNetwork(page, roll) {
  return page.route(
    ({ pathname }) => !pathname.startsWith("/_next/"),
    async (route) => {
      await new Promise((resolve) => setTimeout(resolve, 100 + roll(600)));
      await route.continue().catch(() => undefined);
    },
  );
}

/** One thing that a person might do next. Gives it in words, or nothing if the page has no such control. */
async function move(page, roll, start) {
  const anyOf = async (selector) => {
    const all = await page.locator(selector).filter({ visible: true }).elementHandles();
    return all[roll(all.length || 1)];
  };
  const kind = ["type", "type", "type", "choose", "click", "click", "reset", "back", "back", "forward"][roll(10)];
  if (kind === "type") {
    const field = await anyOf("main input[name]:not([type=file])");
    const name = await field?.getAttribute("name");
    if (!name) return undefined;
    const texts =
      name === "term" ? TERMS : /^(date|from|to|start|end|maturity|settlement)$/.test(name) ? DAYS : FIGURES;
    const text = texts[roll(texts.length)];
    await field.evaluate((input) => (input.focus(), input.select()));
    await (text ? page.keyboard.type(text, { delay: roll(60) }) : page.keyboard.press("Delete"));
    return `type "${text}" in ${name}`;
  }
  if (kind === "choose") {
    const menu = await anyOf("main select[name]:enabled");
    const values = await menu?.$$eval("option:enabled", (all) => all.slice(0, 9).map(({ value }) => value));
    const value = values?.[roll(values.length)];
    return menu?.evaluate((select, chosen) => {
      select.focus();
      select.value = chosen;
      select.dispatchEvent(new Event("change", { bubbles: true }));
      return `choose ${chosen} in ${select.name}`;
    }, value);
  }
  if (kind === "back" || kind === "forward") {
    const went = await page.evaluate(
      ([way, first]) =>
        (way === "forward" ? navigation.canGoForward : navigation.currentEntry.index > first) && (history[way](), true),
      [kind, start],
    );
    return went ? kind : undefined;
  }
  const control = await anyOf(
    kind === "reset"
      ? "main button:text-matches('^(Reset all|Reset|Newest)$')"
      : "main :is(.segments > :is(a, button:enabled), a.chip, [aria-label$=' day']:enabled, button[aria-pressed].action)",
  );
  return control?.evaluate((each) => (each.focus(), each.click(), `click ${each.ariaLabel ?? each.textContent}`));
}

async function shownAtRest(page) {
  await page.evaluate(() => document.activeElement.blur());
  await atRest(page, 250);
  await openFolds(page);
  return atRest(page);
}

[...BROWSING_PAGES, ...CALCULATOR_PAGES].forEach((path, place) => {
  test(`after a random walk on a slow network, ${path} equals a fresh load of its URL`, async ({ page, context }) => {
    const [roll, fresh, moves] = [diceFor(SEED + place), await context.newPage(), []];
    watchRequests(fresh);
    await page.bringToFront();
    await open(page, path);
    await openFolds(page);
    await slowNetwork(page, diceFor(-SEED - place));
    const start = await page.evaluate(() => navigation.currentEntry.index);
    for (let round = 1; round <= ROUNDS; round++) {
      for (let tries = 0; moves.length < round * MOVES && tries < 100; tries++) {
        const done = await move(page, roll, start);
        if (done) moves.push(done);
        if (done) await page.waitForTimeout([0, 60, 150, 400][roll(4)]);
      }
      const walked = await test.step(moves.join("; "), () => shownAtRest(page));
      await open(fresh, page.url());
      expect(walked, `${page.url()} after: ${moves.join("; ")}`).toEqual(await shownAtRest(fresh));
    }
    expect(moves.length).toBe(ROUNDS * MOVES);
  });
});

test("a lease's answer follows its date, though its payment is typed before the date's figures have come", async ({
  page,
}) => {
  await open(page, "/calculators/lease");
  await slowNetwork(page, () => 500);
  await page.getByLabel("Commencement").fill("2024-10-11");
  await page.waitForTimeout(200);
  await page.getByLabel("Each payment").fill("2000");
  await expect(page.locator("[data-verdict]")).toContainText("from 11 Oct 2024", { timeout: 10_000 });
  await page.getByRole("button", { name: "Reset all" }).click();
  expect((await atRest(page)).text.join()).toContain("from 19 Oct 2026");
});

for (const path of ["/calculators/cost-of-capital", "/world"]) {
  test(`on a slow phone, ${path} loses nothing that is typed from field to field`, async ({ page, context }) => {
    await open(page, path);
    await openFolds(page);
    await atRest(page);
    const fields = page.locator("main input[name]:not([name=date], [name=term], [name=q])");
    const names = (await fields.evaluateAll((all) => all.map(({ name }) => name))).slice(0, 9);
    const processor = await context.newCDPSession(page);
    for (const [figure, pause] of Object.entries({ 1: 0, 2: 50, 3: 150 })) {
      await processor.send("Emulation.setCPUThrottlingRate", { rate: 8 });
      for (const name of names) {
        await page.evaluate((each) => document.querySelector(`input[name=${each}]`).select(), name);
        await page.keyboard.type(figure);
        await page.waitForTimeout(pause);
      }
      await processor.send("Emulation.setCPUThrottlingRate", { rate: 1 });
      const typed = names.map((name) => `${name}=${figure}`);
      expect((await atRest(page, 400)).fields).toEqual(expect.arrayContaining(typed));
      expect(new URL(page.url()).search.slice(1).split("&")).toEqual(typed);
    }
    expect(names).toHaveLength(9);
  });
}

test("a market from another page chooses the loan's benchmark, after Reset too", async ({ page }) => {
  await open(page, `${SITES.starter()}/calculators/overnight?market=gb`);
  const [benchmark, opening] = [page.locator("select[name=benchmark]"), await atRest(page)];
  await expect(benchmark).toHaveValue("sonia");
  await benchmark.selectOption("estr");
  await expect(page.locator("[data-verdict]")).toContainText("€STR");
  await page.getByRole("button", { name: "Reset all" }).click();
  expect(await atRest(page)).toEqual(opening);
  await page.getByLabel("Principal", { exact: true }).fill("500");
  await expect(page.locator("[data-verdict]")).toContainText("£500 at SONIA");
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await page.getByRole("link", { name: "Permalink" }).click();
  await expect(page).toHaveURL(/benchmark=sonia/);
});

test("a choice that is still on its way outlasts the next one", async ({ page }) => {
  await open(page, "/");
  await slowNetwork(page, () => 500);
  await page.getByRole("button", { name: "Previous day" }).click();
  await page.getByRole("link", { name: "30y", exact: true }).click();
  await atRest(page);
  await expect(page).toHaveURL(/date=2026-10-16/);
  await expect(page.getByRole("region", { name: "Nominal yield" })).toContainText("5.43%");
});

test("two series or two pins that are chosen before the first has come are both kept", async ({ page }) => {
  await open(page, "/history?series=us-par-10y,us-par-2y,us-par-3m");
  await slowNetwork(page, () => 1000);
  for (const tenor of ["2-year", "3-month"])
    await page.getByRole("button", { name: RegExp(`^Remove .*${tenor}`) }).click();
  await expect(page).toHaveURL(/series=us-par-10y$/, { timeout: 5000 });
  await open(page, "/curve");
  for (const name of ["The peak, 1981", "The low, 2020"]) await page.getByRole("link", { name }).click();
  await expect(page).toHaveURL(/pin=1981-09-30,2020-08-04$/, { timeout: 5000 });
});

test("a field that a late reply refills stays selected, so that the next key replaces its figure", async ({ page }) => {
  await open(page, "/calculators/lease");
  await slowNetwork(page, () => 500);
  const rate = page.locator("input[name=rate]");
  const opening = await rate.inputValue();
  await page.getByLabel("Commencement").fill("2024-10-11");
  await rate.selectText();
  await expect(rate).not.toHaveValue(opening);
  await page.keyboard.type("45");
  await expect(rate).toHaveValue("45", { timeout: 5000 });
});

test("until a page's scripts have come, no field takes what its answer would pass over", async ({ page }) => {
  await page.route("**/_next/**/*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  for (const path of [...BROWSING_PAGES, ...CALCULATOR_PAGES, LIST_PAGE]) {
    await page.goto(path);
    expect(await page.locator(":is(input, select, textarea):disabled").count(), path).toBeGreaterThan(1);
    expect(await page.locator(":is(input, select, textarea):enabled").count(), path).toBe(0);
  }
});

test("a kind of rate that the market lacks gets a message and a way on, and Back recovers", async ({ page }) => {
  await open(page, "/rate?market=jp");
  await open(page, "/rate?market=jp&kind=ois");
  await expect(page.getByRole("status")).toContainText("OIS rates are held for the United Kingdom only");
  await expect(page.locator("select[name=kind] option:checked")).toHaveText(/^OIS/);
  await page.getByRole("status").getByRole("link").click();
  await expect(result(page, "value")).toHaveText("2.9870%");
  await page.goBack();
  await page.goBack();
  await ready(page);
  await expect(result(page, "value")).toHaveText("2.9870%");
});

test("a page comes to rest whatever else its address holds", async ({ page }) => {
  await open(page, "/rate?constructor=1&__proto__=2&nxtPa=3&utm_source=%E0&term=5y&then=a+b&x=1&x=2&=&y");
  await atRest(page);
  await page.getByRole("button", { name: "10y" }).click();
  await atRest(page);
  await expect(result(page, "value")).toHaveText("5.1500%");
});
