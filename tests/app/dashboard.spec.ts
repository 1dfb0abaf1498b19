import { expect } from "@playwright/test";
import { open, result, test } from "@/tests/support/browser";
import { serve } from "@/tests/support/command";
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

test("the headlines have their dates, with the server in Tokyo and the browser in Los Angeles", async ({ page }) => {
  await open(page, "/");
  await expect(headline(page, "10-year nominal yield")).toContainText(
    /5\.15%2026-10-19.*\+6 bp on the day.*US Treasury/,
  );
  expect(await page.evaluate(() => Intl.DateTimeFormat().resolvedOptions().timeZone)).toBe("America/Los_Angeles");
  await expect(headline(page, "10-year TIPS yield")).toContainText("2.80%2026-10-19");
  await expect(headline(page, "10-year breakeven")).toContainText("2.35%2026-10-19");
  await expect(headline(page, "12-month inflation")).toContainText(/3\.74%September 2026.*nothing for October 2025/);

  const history = page.getByRole("slider", { name: "The 10-year tenor" });
  await history.press("End");
  await expect(history).toHaveAttribute("aria-valuetext", "2026-10-19: Nominal 5.15%, TIPS 2.80%, Breakeven 2.35%");
});

test("any term can be chosen or typed", async ({ page }) => {
  await open(page, "/");
  await page.getByRole("link", { name: "30y", exact: true }).first().click();
  await expect(headline(page, "30-year nominal yield")).toContainText("5.48%");
  await page.getByLabel("Term", { exact: true }).fill("4y");
  await expect(headline(page, "4-year real yield, estimated")).toContainText("Extrapolated");
});

test("on an empty store, the figures arrive by themselves on open pages", async ({ page, context }) => {
  const standIn = await startStandIn();
  const release = standIn.holdBack("/");

  await withOwnServer(page, { RISKFREE_MIRROR: standIn.address, RISKFREE_STARTER: "off" }, async (address) => {
    const calculator = await context.newPage();
    await open(calculator, `${address}/calculators/risk-free`);
    await calculator.getByLabel("Country premium").fill("1");
    await open(page, address);
    await expect(page.getByRole("status")).toContainText("no Treasury curve yet");
    await expect(calculator.getByRole("status")).toContainText("Or type a value");

    release();
    await expect(headline(page, "10-year nominal yield")).toContainText(`${NEWEST.par}%${NEWEST.date}`);
    await expect(headline(page, "10-year TIPS yield")).toContainText(`${NEWEST.real}%`);
    await expect(result(calculator, "nominal")).toHaveText("7.21%");
  }).finally(standIn.close);
});

test("while the history loads, today's figures show under its progress", async ({ page }) => {
  const standIn = await startStandIn();
  const release = standIn.holdBack("value=2010");
  await withOwnServer(page, { RISKFREE_MIRROR: standIn.address }, async (address) => {
    await open(page, address);
    await expect(headline(page, "10-year nominal yield")).toContainText(`${NEWEST.par}%`);
    await expect(page.getByRole("progressbar", { name: /Fetching the history: 9\d%/ })).toBeVisible();
    release();
    await expect(page.getByRole("progressbar")).toHaveCount(0);
  }).finally(standIn.close);
});

test("with no network, the starter shows under a banner that says so", async ({ page }) => {
  await withOwnServer(page, {}, async (address) => {
    await open(page, address);
    await expect(page.getByRole("status")).toContainText(
      /bundled figures of 2026-10-19.*The Treasury could not be reached/,
    );
    await expect(headline(page, "10-year nominal yield")).toContainText("5.15%");
  });
});
