import { expect } from "@playwright/test";
import { downloadFrom, open, ready, result, SITES, test } from "@/tests/support/browser";

test("from a preset to the record, and back to it by its permalink", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "/guide");
  await page.getByRole("link", { name: "Stock option grant" }).click();
  await page.waitForURL(/\/rate/);
  await ready(page);
  await expect(page.getByRole("link", { name: "Permalink" })).toHaveAttribute("href", /date=2026-10-19/);

  await page.getByLabel("Term", { exact: true }).fill("4.89");
  await page.getByLabel("Date", { exact: true }).fill("2024-10-14");
  await expect(result(page, "value")).toHaveText("3.8382%");
  await expect(page.getByText("Date used: 11 Oct 2024 Date asked for: 14 Oct 2024")).toBeVisible();
  await expect(page.getByRole("link", { name: "us-par-3y" })).toHaveAttribute("href", /treasury\.gov.*202410/);
  await page.getByRole("button", { name: "Copy", exact: true }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("3.838166");

  await page.goto(await page.getByRole("link", { name: "Permalink" }).getAttribute("href"));
  await expect(result(page, "value")).toHaveText("3.8382%");
});

for (const query of [
  "term=4.89&kind=zero&date=2024-10-14",
  "term=4.89&start=2.3&kind=forward&compounding=annual",
  "term=29.7&kind=zero",
  "term=29.7&kind=zero&date=2026-10-24&compounding=continuous",
  "term=19.7&start=9.9&kind=forward&date=2026-10-24&compounding=annual",
]) {
  test(`the record of ${query} prints on one page, with its address and its factors`, async ({ page, baseURL }) => {
    await open(page, `/rate?${query}`);
    await page.emulateMedia({ media: "print" });
    await expect(page.getByText(`${baseURL}/rate?term=`)).toBeVisible();
    await expect(page.getByRole("heading", { name: "Discount factors of the coupons" })).toBeVisible();
    for (const format of ["A4", "Letter"]) {
      expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
    }
  });
}

test("the curve opens against a month and a year before, with the real curve and the changes as bars", async ({
  page,
}) => {
  await open(page, `${SITES.starter()}/curve`);
  await expect(page.getByRole("row", { name: /^10y/ })).toHaveText("10y5.152.805.01+144.02+113");
  await expect(page.getByRole("figure").first().locator(".recharts-line-curve")).toHaveCount(4);
  const bars = page.getByRole("figure", { name: "Change at each tenor" });
  await bars.getByRole("button", { name: "Table" }).click();
  await expect(bars.getByRole("row", { name: /^10y/ })).toHaveText(/^10y\+?14\+?113$/);
});

test("the forward view is by monotone-convex, unless the address asks for the API's default", async ({
  page,
  request,
}) => {
  const twentyYear = page.getByRole("row", { name: /^20y/ }).getByRole("cell").first();
  const byApi = async (query) =>
    (await (await request.get(`/api/v1/curve?kind=forward${query}`)).json()).points.at(-2).value.toFixed(4);
  await open(page, "/curve");
  await page.getByRole("group", { name: "Kind" }).getByRole("link", { name: "Forward" }).click();
  await expect(twentyYear).toHaveText(await byApi("&method=monotone-convex"));
  await page.getByText("Compounding and method").click();
  await page.getByLabel("Method").selectOption("linear");
  await expect(twentyYear).toHaveText(await byApi(""));
  await expect(twentyYear).toHaveText(/^6\.9[45]/);
});

test("the curve steps between days, and compares pinned ones in basis points", async ({ page }) => {
  await open(page, "/curve");
  await page.getByRole("link", { name: "Pin this date" }).click();
  await expect(page.getByRole("link", { name: "Unpin 19 Oct 2026" })).toBeVisible();
  await page.getByRole("button", { name: "Previous day" }).click();
  await expect(page.getByRole("row", { name: /^10y/ })).toHaveText("10y5.092.745.15−6");
  await expect(page.getByLabel("Date", { exact: true })).toHaveValue("16 Oct 2026");
  await page.getByRole("link", { name: "The peak, 1981" }).press("Enter");
  await expect(page.getByRole("columnheader", { name: "30 Sep 1981" })).toBeVisible();
  await expect(page.getByRole("link", { name: "Unpin 30 Sep 1981" })).toBeFocused();
  const csv = await downloadFrom(page, page.locator("a[href^='/curve/csv']"));
  expect(csv.toString()).toMatch(/tenor,2026-10-16,2026-10-19,.*,1981-09-30,[^]*\n10y,5.09,5.15,-6,15.84,-1075,2.74\n/);
});

test("the slider plays the months from one request, and where it stops is the page's date", async ({ page }) => {
  await open(page, "/curve?date=2010-01-29");
  const asked = [];
  page.on("request", (each) => asked.push(new URL(each.url()).pathname));
  const slider = page.getByRole("slider", { name: "Month" });
  await page.getByRole("button", { name: "Play" }).click();
  await expect(slider).toHaveAttribute("aria-valuetext", /201[1-9]/);
  await expect(page.locator("[data-moving]")).toBeVisible();
  expect(asked.filter((path) => path.startsWith("/curve"))).toEqual(["/curve/months"]);
  await page.getByRole("button", { name: "Pause" }).click();
  await expect(page).toHaveURL(/date=201[1-9]/);
  await expect(page.locator("[data-moving]")).toHaveCount(0);
  await slider.press("End");
  await expect(page.getByLabel("Date", { exact: true })).toHaveValue("19 Oct 2026");
});

test("a published figure has no workings to show, and a derived one has", async ({ page }) => {
  for (const [term, count] of [
    ["10y", 0],
    ["9y", 1],
  ]) {
    await open(page, `/rate?term=${term}`);
    await expect(page.getByRole("heading", { name: "How it was found" })).toHaveCount(count);
  }
});

test("a monthly mean is dated by its month on the curve and the rate page", async ({ page }) => {
  for (const path of ["/curve?market=it", "/rate?market=it"]) {
    await open(page, path);
    await expect(page.getByRole("figure").first()).toContainText("September 2026");
    await expect(page.getByRole("main")).not.toContainText("1 Sep 2026");
  }
});

test("a notable curve is offered only where the store has it, and until it is on the chart", async ({ page }) => {
  await open(page, `${SITES.starter()}/curve?kind=real&date=2025-12-31&pin=2008-09-15,2020-08-04,2023-07-03`);
  const offered = page.getByRole("group", { name: "Compare with" }).getByRole("link", { name: /^(?!Unpin)/ });
  await expect(offered).toHaveText(["October 2025", "Pin this date"]);
  await offered.first().click();
  await expect(page.getByRole("columnheader", { name: "17 Oct 2025" })).toBeVisible();
  await expect(offered).toHaveText(["Pin this date"]);
});
