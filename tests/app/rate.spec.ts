import { expect } from "@playwright/test";
import { readWorkbook } from "@/lib/files/workbook";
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

test("a pasted list shows its reading and its rates, and comes back as a CSV and a workbook", async ({ page }) => {
  await open(page, "/calculators");
  await page.getByRole("main").getByRole("link", { name: "Rates for a list" }).click();
  await ready(page);
  await page.getByLabel("Paste rows").fill("grant,date,term\n<b>A</b>,2024-10-14,4.89\nB,2024-10-11,soon");
  await expect(page.getByRole("group", { name: "The first rows" }).getByRole("columnheader")).toHaveText([
    "grant",
    "Datedate",
    "Termterm",
  ]);
  const rates = page.getByRole("group", { name: "Answered rows" });
  await expect(rates).toContainText(/<b>A<\/b>.*3\.87835.*"soon" is not a term/);
  const csv = await downloadFrom(page, page.getByRole("button", { name: "Download CSV" }));
  expect(csv.toString()).toContain("<b>A</b>,2024-10-14,4.89,3.87835,2024-10-11");
  const book = await downloadFrom(page, page.getByRole("button", { name: "Download workbook" }));
  expect(readWorkbook(book, 1e7).map(({ sheet }) => sheet.name)).toEqual(["Rates", "Evidence", "Row by row"]);
  await page.getByLabel("Term is in").selectOption("months");
  await expect(rates).toContainText("0.4075");
});

test("an uploaded list is not answered until its questions are", async ({ page }) => {
  await open(page, "/rate/list");
  const buffer = Buffer.from(`Start;Term\n${"11/10/2024;60\n".repeat(10_000)}`);
  await page.getByLabel("Or choose a CSV").setInputFiles({ name: "leases.csv", mimeType: "text/csv", buffer });
  await expect(page.getByRole("status")).toHaveText([/years or months/, /could be 11 Oct 2024 or 10 Nov 2024/]);
  await page.getByLabel("Term is in").selectOption("months");
  await expect(page.getByRole("status")).toHaveText([/could be 11 Oct 2024/]);
  await page.getByLabel("Dates are written").selectOption("dmy");
  await expect(page.getByText("10,000 of 10,000 rows answered")).toBeVisible();
});

test("a program's POST gets the rows, or the parameter that would settle the list", async ({ request }) => {
  const post = (query) => request.post(`/rate/list${query}`, { data: "Start,Term\n2024-10-11,60" });
  expect(await (await post("")).json()).toMatchObject({ status: 400, parameter: "termUnit" });
  expect(await (await post("?termUnit=months")).json()).toMatchObject({
    failed: 0,
    rows: [expect.arrayContaining([3.88])],
  });
});

test("the curve steps between days, and compares pinned ones in basis points", async ({ page }) => {
  await open(page, "/curve");
  await page.getByRole("link", { name: "Pin this date" }).click();
  await expect(page.getByRole("link", { name: "Unpin 19 Oct 2026" })).toBeVisible();
  await page.getByRole("button", { name: "Previous day" }).click();
  await expect(page.getByRole("row", { name: /^10y/ })).toHaveText("10y5.095.15−6");
  await expect(page.getByLabel("Date", { exact: true })).toHaveValue("16 Oct 2026");
  await page.getByRole("link", { name: "The peak, 1981" }).click();
  await expect(page.getByRole("link", { name: "Unpin 30 Sep 1981" })).toBeVisible();
  await expect(page.getByRole("columnheader", { name: "30 Sep 1981, %" })).toBeVisible();
  const csv = await downloadFrom(page, page.getByRole("link", { name: "CSV" }));
  expect(csv.toString()).toMatch(/tenor,2026-10-16,2026-10-19,.*,1981-09-30,[^]*\n10y,5.09,5.15,-6,15.84,-1075\n/);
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

test("an uploaded list outlasts a kind of rate that its market lacks", async ({ page }) => {
  await open(page, `${SITES.synced()}/rate/list`);
  const buffer = Buffer.from("Date,Term\n2026-10-19,5y");
  await page.getByLabel("Or choose a CSV").setInputFiles({ name: "leases.csv", mimeType: "text/csv", buffer });
  const rates = page.getByRole("group", { name: "Answered rows" });
  await page.getByLabel("Kind").selectOption("ois");
  await expect(rates).toContainText("OIS rates are held for the United Kingdom only");
  await page.goBack();
  await expect(page.getByText("1 of 1 row")).toBeVisible();
});

test("a monthly mean is dated by its month on the curve and the rate page", async ({ page }) => {
  for (const path of ["/curve?market=it", "/rate?market=it"]) {
    await open(page, path);
    await expect(page.getByRole("figure")).toContainText("September 2026");
    await expect(page.getByRole("main")).not.toContainText("1 Sep 2026");
  }
});

test("once every notable curve is on the chart, the offer to compare goes", async ({ page }) => {
  await open(page, `${SITES.starter()}/curve?kind=real&date=2025-12-31&pin=2008-09-15,2020-08-04,2023-07-03`);
  await page.getByRole("group", { name: "Compare with" }).getByRole("link", { name: "October 2025" }).click();
  await expect(page.getByRole("columnheader", { name: "17 Oct 2025, %" })).toBeVisible();
  await expect(page.getByText("Compare with")).toHaveCount(0, { timeout: 5000 });
});
