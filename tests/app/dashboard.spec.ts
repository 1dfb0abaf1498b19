import { expect } from "@playwright/test";
import { open, result, SITES, test } from "@/tests/support/browser";
import { riskfree, serve } from "@/tests/support/command";
import { asExport, curve, weekdays } from "@/tests/support/figures";
import { newFolder } from "@/tests/support/scratch";
import { startStandIn } from "@/tests/support/stand-in";
import { NEWEST } from "@/tests/support/stand-in-figures";

const headline = (page, name) => page.getByRole("region", { name, exact: true });

async function withOwnServer(page, env, work) {
  const server = await serve(newFolder(), { sync: true, env });
  try {
    await work(server.address);
    // An open page would go on asking the stopped server.
    for (const tab of page.context().pages()) await tab.goto("about:blank");
  } finally {
    await server.stop();
  }
}

test("the figures add up and have their date, with the server in Tokyo and the browser in Los Angeles", async ({
  page,
}) => {
  await open(page, "/");
  expect(await page.evaluate(() => Intl.DateTimeFormat().resolvedOptions().timeZone)).toBe("America/Los_Angeles");
  await expect(headline(page, "Nominal yield")).toContainText(
    /5\.15%\+14 bp in a month\shigher than \d+% of the last ten years/,
  );
  await expect(headline(page, "Real yield (TIPS)")).toContainText("2.80%");
  await expect(headline(page, "Breakeven inflation")).toContainText("2.35%");
  await expect(headline(page, "Inflation, 12 months")).toContainText("3.74%September 2026");
  await expect(page.locator("[data-source]")).toContainText(/US Treasury.*19 Oct 2026/);
});

test("a tenor or a day changes the whole page, and follows the user into a calculator", async ({ page }) => {
  await open(page, "/");
  await page.getByRole("link", { name: "30y", exact: true }).click();
  await expect(headline(page, "Nominal yield")).toContainText("5.48%");
  await page.getByLabel("Term", { exact: true }).fill("4y");
  await expect(headline(page, "Real yield")).toContainText("estimated");
  await page.getByLabel("Date", { exact: true }).fill("2024-10-11");
  await expect(page.locator("[data-source]")).toContainText("11 Oct 2024");
  // Only the path looks ahead.
  await expect(page.locator("main .card:not(#priced)").filter({ hasText: /202[56]/ })).toHaveCount(0);
  const nominal = await headline(page, "Nominal yield").getByRole("link").textContent();

  const uses = page.getByRole("navigation", { name: "Calculators" }).getByRole("link");
  expect(await uses.count()).toBeGreaterThanOrEqual(4);
  await uses.first().click();
  await expect(result(page, "nominal")).toHaveText(nominal);
  await page.getByRole("banner").getByRole("link", { name: "Curve" }).click();
  await expect(page).toHaveURL(/curve\?market=us&term=4y&date=2024-10-11/);
});

test("the header's box shows how it read the words, and goes there", async ({ page }) => {
  await open(page, "/");
  const box = page.getByRole("banner").getByRole("combobox");
  await box.fill("4.89 years USD 11 Oct 2024");
  await expect(page.getByRole("banner").getByRole("option")).toContainText(/4\.89.*United States · 11 Oct 2024/);
  await box.press("Enter");
  await expect(result(page, "value")).toHaveText("3.8784%");
});

test("an idle page asks once a minute, and a hidden one never", async ({ page }) => {
  await page.clock.install();
  await open(page, "/guide");
  await page.evaluate(() => {
    const send = window.fetch;
    window.asked = 0;
    window.fetch = (...parts) => (window.asked++, send(...parts));
  });
  await page.clock.runFor(190_000);
  expect(await page.evaluate(() => window.asked)).toBe(3);
  await page.evaluate(() => Object.defineProperty(document, "hidden", { value: true }));
  await page.clock.runFor(600_000);
  expect(await page.evaluate(() => window.asked)).toBe(3);
});

test("on an empty store, the figures arrive by themselves on open pages", async ({ page, context }) => {
  const standIn = await startStandIn();
  const release = standIn.holdBack("/");

  await withOwnServer(page, { RISKFREE_MIRROR: standIn.address, RISKFREE_STARTER: "off" }, async (address) => {
    const calculator = await context.newPage();
    await open(calculator, `${address}/calculators/risk-free`);
    await calculator.getByLabel("Country premium", { exact: true }).fill("1");
    await open(page, address);
    await expect(page.getByRole("status")).toContainText("no curve for United States yet");
    await expect(calculator.getByRole("status")).toContainText("Or type a value");

    release();
    await expect(headline(page, "Nominal yield")).toContainText(`${NEWEST.par}%`);
    await expect(headline(page, "Real yield (TIPS)")).toContainText(`${NEWEST.real}%`);
    await expect(result(calculator, "nominal")).toHaveText("7.21%");
  }).finally(standIn.close);
});

test("while the history loads, today's figures show under its progress", async ({ page }) => {
  const standIn = await startStandIn();
  const release = standIn.holdBack("value=2010");
  await withOwnServer(page, { RISKFREE_MIRROR: standIn.address }, async (address) => {
    await open(page, address);
    await expect(headline(page, "Nominal yield")).toContainText(`${NEWEST.par}%`);
    await expect(page.getByRole("progressbar", { name: /Fetching the history: 9\d%/ })).toBeVisible();
    release();
    await expect(page.getByRole("progressbar")).toHaveCount(0);
  }).finally(standIn.close);
});

test("with no network, the starter shows under a banner that says so", async ({ page }) => {
  await withOwnServer(page, {}, async (address) => {
    await open(page, address);
    await expect(page.getByRole("status")).toContainText(
      /figures that come with riskfree.*The US Treasury could not be reached.*node bin\/riskfree.js doctor/,
    );
    await expect(headline(page, "Nominal yield")).toContainText("5.15%");
    await page.getByLabel("Market", { exact: true }).selectOption("jp");
    await expect(page.getByRole("status")).toContainText("riskfree. Japan's Ministry of Finance could not be reached");
  });
});

test("the dashboard offers a feed for the rate on screen", async ({ page, request, baseURL }) => {
  await open(page, "/?term=2y");
  await page.getByText("Tell me when it moves").click();
  await page.getByLabel("What to follow").selectOption("US 2-year Treasury yield");
  await page.getByLabel("When it").selectOption("move");
  await page.getByLabel("Level").fill("-3");
  await expect(page.getByText("Type the basis points")).toBeVisible();
  await page.getByLabel("Level").fill("3 bp");
  const feed = await request.get(await page.getByRole("link", { name: "The feed" }).getAttribute("href"));
  expect(await feed.text()).toMatch(
    new RegExp(`urn:riskfree:us-par-2y:move:3:2026-10-19.*<link href="${baseURL}/history`),
  );
});

test("the history's points are fetched, and the last ones stay until the next have come", async ({ page }) => {
  await open(page, "/");
  const chart = page.getByRole("figure", { name: /yield and inflation/ });
  const nominal = chart.locator(".recharts-line-curve").last();
  const before = await nominal.getAttribute("d");

  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/history/lines?*", (route) => released.then(() => route.continue()));
  await page.getByRole("group", { name: "Range" }).getByRole("link", { name: "1y" }).click();
  await expect(page.locator("figure:is([aria-busy=true] > *)")).toBeVisible();
  await expect(nominal).toHaveAttribute("d", before);
  release();
  await expect(nominal).not.toHaveAttribute("d", before);

  await page.route("**/history/lines?*", (route) => route.fulfill({ body: "cut sh" }));
  await page.getByRole("group", { name: "Range" }).getByRole("link", { name: "5y" }).click();
  await expect(chart).toContainText("The server did not send the chart's figures.");
  await expect(nominal).toHaveCount(0);
});

test("on a phone, the charts below the first screen are drawn once the reader scrolls", async ({ page }) => {
  await page.setViewportSize({ width: 412, height: 700 });
  await page.goto(SITES.synced(), { waitUntil: "networkidle" });
  await expect(page.locator(".recharts-surface")).toHaveCount(0);
  await page.evaluate(() => scrollBy(0, 20));
  await expect(page.getByRole("figure").filter({ has: page.locator(".recharts-surface") })).toHaveCount(3);
});

test("one control sets the period of every change, and Back undoes it", async ({ page }) => {
  await open(page, SITES.starter());
  const lead = page.locator("[data-lead]");
  await expect(lead).toContainText("The 10-year is up 14 bp in a month, 12 of them in the real rate.");
  await expect(lead).toContainText("The curve steepened by 13 bp between the 2-year and the 10-year.");
  await expect(lead).toContainText("The Fed's target was 3.75–4.00% on 17 Sep 2026");

  await page.getByRole("group", { name: "Period of the changes" }).getByRole("link", { name: "YTD" }).click();
  await expect(lead).toContainText(
    "up 97 bp in the year to date, 87 of them in the real rate. The curve flattened by 33 bp",
    { useInnerText: true },
  );
  await expect(headline(page, "Breakeven inflation")).toContainText("+10 bp in the year to date");
  await expect(page.getByRole("columnheader", { name: "YTD, bp" })).toBeVisible();
  await expect(page.getByRole("row", { name: /^10y/ })).toHaveText("10y5.15+97");
  await expect(page.getByRole("figure").first()).toContainText("Last year's end");
  await page.goBack();
  await expect(page.getByRole("row", { name: /^10y/ })).toHaveText("10y5.15+14");
  await open(page, `${SITES.starter()}/?against=year`);
  await expect(lead).toContainText("up 113 bp in a year");
});

test("the policy rate runs into the path, and a past day adds what happened", async ({ page, request }) => {
  const card = page.locator("#priced");
  await open(page, `${SITES.synced()}/?date=2026-10-11`);
  await expect(card).toContainText("raised its rate by 25 bp, from 11 Sep 2026. The next decision is on 28 Oct 2026.");
  await expect(card.locator("svg").getByText("Next decision")).toBeVisible();
  await expect(card).not.toContainText("What happened");
  const { points } = await (await request.get(`${SITES.synced()}/api/v1/path?date=2026-10-11`)).json();
  await card.getByRole("button", { name: "Table" }).click();
  await expect(card.getByRole("row", { name: /^11 Oct 2027/ })).toContainText(`${points[4].value.toFixed(2)}%`);

  await page.getByLabel("Date", { exact: true }).fill("2026-06-12");
  await expect(card).toContainText("What happened");
  await expect(page.locator("[data-lead]")).toContainText("The Fed's target was 3.50–3.75%");
  await expect(page.getByRole("region", { name: "Federal Reserve Board" })).toContainText(
    /on 12 Jun 2026Expected short rates[\d.]+Term premium[\d.]+The store lacks/,
  );
});

test("the paths of past days stand behind the policy rate, with a table of their outcomes", async ({ page }) => {
  const folder = newFolder();
  const days = weekdays("2019-01-01", "2023-03-31");
  const values = days.flatMap((date) => [
    ...curve("jp-par", date, { "1y": 0.5, "10y": 0.5 }),
    { series: "jp-policy", date, value: 0.25 },
  ]);
  expect((await riskfree(folder, ["import", "-"], { input: asExport(values) })).stderr).toBe("");
  const server = await serve(folder);
  try {
    await open(page, `${server.address}/?market=jp&date=2023-03-31`);
    const card = page.locator("#priced");
    await card.getByRole("link", { name: "Past days" }).click();
    await expect(card.locator("[data-backdrop]")).toHaveAttribute("d", /^(M[^M]+){8}$/);
    await expect(card).toContainText("6 of them missed the policy rate by a mean of 0.25 points");
    await card.getByRole("button", { name: "Table" }).click();
    await expect(card.getByRole("row").nth(1)).toHaveText("30 Dec 20220.50%0.25%");
    await page.goto("about:blank");
  } finally {
    await server.stop();
  }
});
