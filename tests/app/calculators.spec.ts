import { expect } from "@playwright/test";
import { formatResult } from "@/lib/calculators/calculator";
import { CALCULATORS } from "@/lib/calculators/registry";
import { writeDates } from "@/lib/text/format";
import { open, ready, result, test } from "@/tests/support/browser";
import { CALCULATOR_PAGES } from "@/tests/support/pages";

const shownResults = (page) =>
  page
    .locator("[data-result]")
    .evaluateAll((all) => Object.fromEntries(all.map((each) => [each.dataset.result, each.textContent])));

for (const { name, fields, results } of CALCULATORS) {
  test(`${name} answers typing with no request, as the API does, and its permalink reloads`, async ({
    page,
    request,
  }) => {
    await page.setViewportSize({ width: 1280, height: 800 });
    await open(page, `/calculators/${name}`);
    const lead = result(
      page,
      { overnight: "interest", ladder: "income", tips: "breakeven" }[name] ??
        Object.keys(results).find((key) => results[key].lead),
    );
    const opening = await lead.textContent();
    expect(opening).toMatch(/\d/);
    const main = page.getByRole("region", { name: "Details" }).locator(".recharts-wrapper, table").first();
    for (const part of [main, page.getByRole("region", { name: "Inputs" })])
      await expect(part).toBeInViewport({ ratio: 1 });

    const field =
      { tips: "realYield", swap: "term", "lease-vs-buy": "payment", "i-bond": "amount" }[name] ??
      Object.keys(fields).find((key) => fields[key].view.control === "number" && !fields[key].view.group);
    const typed = name === "i-bond" ? "300" : "3";
    const asked = [];
    page.on("request", (each) => asked.push(each.url()));
    await page.locator(`input[name=${field}]`).fill(typed);
    await expect(lead).not.toHaveText(opening);
    await expect(page).toHaveURL(new RegExp(`${field}=${typed}`));
    expect(asked.filter((url) => !url.includes("/api/health"))).toEqual([]);

    const shown = await shownResults(page);
    await page.getByRole("button", { name: "Download", exact: true }).click();
    const reply = await (await request.get(await page.getByRole("link", { name: "JSON" }).getAttribute("href"))).json();
    const served = Object.entries(reply.results)
      .filter(([key]) => !results[key].isHidden)
      .map(([key, value]) => [key, formatResult(results[key], value, reply.currency)]);
    expect(shown).toEqual(Object.fromEntries(served));
    await expect(page.locator("[data-verdict]")).toHaveText(writeDates(reply.verdict));

    await page.getByRole("button", { name: "Share", exact: true }).click();
    await page.goto(await page.getByRole("link", { name: "Permalink" }).getAttribute("href"));
    expect(await shownResults(page)).toEqual(shown);
    await expect(page.locator(`input[name=${field}]`)).toHaveValue(typed);
  });
}

test("a new market or day fills the calculator again, and keeps what was typed", async ({ page }) => {
  await open(page, "/calculators/risk-free");
  await page.getByLabel("Country premium", { exact: true }).fill("1");
  await page.getByRole("button", { name: "Previous day" }).click();
  await expect(page.getByRole("textbox", { name: "Government yield" })).toHaveValue("5.09");
  await page.getByRole("button", { name: "Newest" }).click();
  await page.getByLabel("Market", { exact: true }).selectOption("de");
  await expect(page.locator("[data-verdict]")).toContainText("€");
  await expect(page.getByLabel("Country premium", { exact: true })).toHaveValue("1");
});

test("cash flows are pasted from a spreadsheet", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "/calculators/present-value?rate=10");
  await page.evaluate(() => navigator.clipboard.writeText("Year\tCash\r\n1\t$1,100.00\r\n2\t(121)\r\n"));
  await page.getByLabel("Flow 1: Year or date").press("ControlOrMeta+v");
  await expect(result(page, "presentValue")).toHaveText("$900.00");
});

test("on a phone the answer stays in view, clear of the field being typed in", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 560 });
  await open(page, "/calculators/risk-free");
  await page.mouse.wheel(0, 700);
  const field = page.getByRole("textbox", { name: "Government yield" });
  await field.fill("4");
  const [answer, box] = [await page.getByRole("region", { name: "Answer" }).boundingBox(), await field.boundingBox()];
  expect(answer.y).toBeGreaterThanOrEqual(0);
  expect(box.y).toBeGreaterThanOrEqual(answer.y + answer.height);
});

test("an auto-filled field shows its source, and can be overridden, put back and reset", async ({ page }) => {
  await open(page, "/calculators/risk-free");
  const quoted = page.getByRole("textbox", { name: "Government yield" });
  await expect(quoted).toHaveAccessibleDescription(/US Treasury.*19 Oct 2026/);
  await expect(result(page, "real")).toHaveText("2.74%");
  await expect(page.getByText("the quote compounds twice a year")).toBeVisible();

  await quoted.selectText();
  await quoted.press("-");
  await expect(result(page, "real")).toHaveText("2.74%");
  await expect(page.getByRole("region", { name: "Answer" })).toHaveCSS("opacity", "0.6");
  await quoted.pressSequentially("0,5%", { delay: 40 });
  await expect(result(page, "nominal")).toHaveText("−0.50%");
  await quoted.fill("lots");
  await expect(quoted).toHaveAccessibleDescription(/^"lots" is not a number/);
  await page.getByRole("button", { name: "Reset Government yield" }).click();
  await expect(quoted).toHaveValue("5.15");

  await page.getByRole("button", { name: "2% target" }).click();
  await expect(result(page, "real")).toHaveText("3.09%");
  await page.getByRole("button", { name: "Reset all" }).click();
  await expect(result(page, "real")).toHaveText("2.74%");
  await expect(page.getByRole("textbox", { name: "Expected inflation" })).toHaveValue("2.35");
});

test("the guide's worked cases open in the calculator", async ({ page }) => {
  for (const [name, real] of Object.entries({ "The US in": "1.37%", "Germany in": "−2.26%", "Brazil in": "6.82%" })) {
    await page.goto("/guide");
    await page.getByRole("link", { name }).click();
    await expect(result(page, "real")).toHaveText(real);
  }
});

test("a WACC is carried into a present value, where it puts an example's spread aside", async ({ page }) => {
  await open(page, "/calculators/cost-of-capital?riskFree=4&debtWeight=0");
  await page.getByRole("link", { name: "Discount cash flows at this WACC" }).click();
  await ready(page);
  await expect(page.locator("[data-verdict]")).toContainText("at 9%.");
  await page.getByRole("button", { name: "A company (DCF)" }).click();
  await expect(page.locator("[data-verdict]")).toContainText(/^With cash flows assumed.*growth for ever.*at 9%\./);

  await open(page, "/calculators/present-value?spread=4.5");
  await page.getByText("Or one flat rate").click();
  await page.getByLabel("Flat rate", { exact: true }).fill("7.33");
  await expect(page.locator("[data-verdict]")).toContainText("at 7.33%.");
  await page.getByLabel("Spread over the curve", { exact: true }).fill("1");
  await page.getByLabel("Flat rate", { exact: true }).fill("7.5");
  await expect(page.locator("[data-verdict]")).toContainText("at 8.5%.");
});

test("a lease's term and commencement are fields of its form, and its amounts never break", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "/calculators/lease?payment=7111760");
  const form = page.getByRole("region", { name: "Inputs" });
  await form.getByLabel("Lease term").fill("39m");
  await form.getByLabel("Commencement").fill("2024-10-11");
  await expect(page.locator("[data-verdict]")).toContainText("For 39 months from 11 Oct 2024");
  const { height, x, width } = await result(page, "asset").boundingBox();
  expect(height).toBeLessThan(35);
  expect(x + width).toBeLessThan(360);
});

test("on a phone the header is one line, the pinned answer is small, and yen have no cents", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const path of [...CALCULATOR_PAGES, "/calculators/lease?market=jp&payment=99000000000"]) {
    await open(page, path);
    expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(56);
    expect((await page.getByRole("region", { name: "Answer" }).boundingBox()).height, path).toBeLessThan(60);
    const spills = await page
      .locator("[data-result]")
      .evaluateAll((all) =>
        all
          .filter((each) => each.scrollWidth > each.clientWidth || each.offsetHeight > 30)
          .map((each) => each.textContent),
      );
    expect(spills, path).toEqual([]);
  }
  await expect(result(page, "asset")).toHaveText(/^¥[\d,]+$/);
  await page.getByRole("button", { name: "Menu" }).click();
  await page.getByRole("link", { name: "World" }).click();
  await expect(page).toHaveURL(/world/);
});

test("the index shows only the market's own figures, each with its day", async ({ page }) => {
  const entry = (text) => page.getByRole("listitem").filter({ hasText: text });
  await open(page, "/calculators");
  await expect(entry("Lock, ladder or roll?")).toContainText("4.791% on 5 yearly rungsAs of 19 Oct 2026");
  for (const example of ["Lease accounting", "Cost of capital", "my savings bond", "that money worth"])
    await expect(entry(example)).not.toContainText(/\d/);

  await open(page, "/calculators?market=jp");
  await expect(entry("my adjusted rate")).toContainText("for 10 yearsAs of 11 Sep 2026");
  await expect(entry("Treasury bill")).not.toContainText(/\d/);
  await expect(page.locator("[data-overdue]")).toHaveCount(1);
});

test("examples are named once, in no warning's colour, until the last is replaced", async ({ page }) => {
  await open(page, "/calculators/lease?date=2026-10-19");
  const [payment, said] = [page.getByLabel("Each payment", { exact: true }), page.getByText("Replace the examples")];
  await expect(said).toHaveCount(1);
  await expect(payment).toHaveCSS("font-style", "italic");
  await expect(payment).toHaveAccessibleDescription(/Example/);
  await expect(page.getByRole("main").locator("[class*=text-caution]")).toHaveCount(0);
  await payment.click();
  await page.keyboard.type("2500");
  await expect(payment).toHaveValue("2500");
  await expect(payment).toHaveCSS("font-style", "normal");
  await expect(said).toHaveCount(0);
});

test("Share and Download open by keyboard, one at a time, and close with Escape", async ({ page }) => {
  await open(page, "/calculators/ladder");
  const [share, download] = ["Share", "Download"].map((name) => page.getByRole("button", { name, exact: true }));
  const [permalink, workbook] = ["Permalink", "Workbook"].map((name) => page.getByRole("link", { name }));
  await expect(permalink).toBeHidden();
  await share.press("Enter");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await expect(permalink).toBeFocused();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(permalink).toBeHidden();
  await page.keyboard.press("Tab");
  await expect(workbook).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(workbook).toBeHidden();
  await expect(download).toBeFocused();
});

test("a term from another page sets a bill's days and a bond's maturity", async ({ page }) => {
  await open(page, "/calculators/bill?term=6m");
  await expect(page.locator("input[name=days]")).toHaveValue("182");
  await open(page, "/calculators/bond?term=2y");
  await expect(page.locator("input[name=maturity]")).toHaveValue("19 Oct 2028");
});

test("a new market takes away a choice that it has no answer for", async ({ page }) => {
  await open(page, "/calculators/cost-of-capital?basis=kroll");
  await page.getByLabel("Market", { exact: true }).selectOption("jp");
  await expect(page.locator("input[name=riskFree]")).toHaveValue("2.987");
  await expect(page.locator("select[name=basis] option")).toHaveText([/10-year/, /^The 20-year/, /^Damodaran/]);

  await page.getByLabel("Take the rate from").selectOption("damodaran");
  await page.getByLabel("Market", { exact: true }).selectOption("it");
  await expect(page.getByText("From the government's yield to the WACC")).toBeVisible();
  await expect(page.locator("summary", { hasText: "Country risk" })).toContainText("2.46%");
});

test("on a phone, the figures of a long waterfall do not run into each other", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "/calculators/cost-of-capital?basis=damodaran&market=br");
  await page.getByText("to the WACC").scrollIntoViewIfNeeded();
  await page.mouse.wheel(0, 200);
  const figures = page.getByRole("region", { name: "Details" }).locator("rect ~ text");
  await expect(figures).toHaveCount(8);
  const boxes = await figures.evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  boxes.slice(1).forEach(({ left }, at) => expect(left).toBeGreaterThanOrEqual(boxes[at].right));
});
