import { expect } from "@playwright/test";
import { CALCULATORS } from "@/lib/calculators/registry";
import { readWorkbook } from "@/lib/files/workbook";
import { downloadFrom, open, ready, test } from "@/tests/support/browser";
import { BROKEN_TEXT } from "@/tests/support/pages";

const REGISTER = "Lease,Start,Term (months),Annual rent,IBR\n<b>Depot</b>,2024-01-01,36,1200,6%\nVan,2024-01-01,36,,6%";

test("a register is asked about, takes a reporting date key by key, and comes back with its note", async ({ page }) => {
  await open(page, "/calculators/lease");
  await page.getByRole("link", { name: "Use a list" }).click();
  await ready(page);
  await page.getByLabel("Paste rows").fill(REGISTER);
  await expect(page.getByRole("status")).toHaveText([/"Annual rent" is headed as a year's rent/]);
  await expect(page.getByText("Not used: Lease.")).toBeVisible();
  await page.getByLabel("Each payment, unit").selectOption("year");
  const rows = page.getByRole("group", { name: "Answered rows" });
  await expect(rows).toContainText(/<b>Depot<\/b>3,203.54.*Van.*payment: It is missing/);

  await page.getByLabel("Reporting date, for all rows").pressSequentially("31 Dec 2024", { delay: 60 });
  const liabilities = page.getByRole("group", { name: "Lease liabilities at 31 Dec 2024, without 1 row that failed" });
  await expect(liabilities).toContainText(/Current1,099.87Non-current1,167.70Total2,267.57/);
  await expect(page.getByText("Modifications, impairment and variable rent are left out")).toBeVisible();
  const book = await downloadFrom(page, page.getByRole("button", { name: "Download workbook" }));
  expect(readWorkbook(book, 1e7).map(({ sheet }) => sheet.name)).toContain("Note and journal USD");

  // Another list keeps the date, and nothing that was said of the last one's columns.
  await page.getByLabel("Paste rows").fill("Start,Term,Rent,Rate\n2024-01-01,3y,200,6");
  await expect(page.getByRole("group", { name: "USD: Totals" })).toContainText(/reporting date.*commencement6,407.07/);
});

test("a value for all rows is typed where no column gives it, and a bad one is marked", async ({ page }) => {
  await open(page, "/calculators/lease/list");
  await page.getByLabel("Paste rows").fill("Site,Term,Rate\nDepot,3y,6");
  await expect(page.getByRole("status")).toHaveText([/No column plainly gives payment/]);
  const payment = page.getByLabel("Each payment, for all rows");
  await payment.pressSequentially("1oo", { delay: 150 });
  await expect(page.getByText('"1oo" is not a number')).toBeVisible();
  await expect(payment).toHaveAttribute("aria-invalid", "true");
  await payment.clear();
  await payment.pressSequentially("100", { delay: 400 });
  await expect(page.getByRole("group", { name: "Answered rows" })).toContainText("3,203.54");
  await expect(payment).toBeFocused();
});

test("every calculator has a page for lists, which answers its own template", async ({ page }) => {
  test.slow();
  for (const { name } of CALCULATORS) {
    await open(page, `/calculators/${name}/list`);
    const buffer = await downloadFrom(page, page.getByRole("button", { name: "Download a template" }));
    await page.getByLabel("Or choose a CSV").setInputFiles({ name: "template.csv", mimeType: "text/csv", buffer });
    await expect(page.getByText("of 1 row answered"), name).toBeVisible();
    await expect(page.getByRole("main")).not.toContainText(BROKEN_TEXT);
  }
});

test("a program's POST gets rows and totals, or the parameter that would settle the list", async ({ request }) => {
  const post = async (path) => (await request.post(`/api/v1/calculators/${path}`, { data: REGISTER })).json();
  expect(await post("lease/list")).toMatchObject({ status: 400, parameter: "paymentUnit" });
  expect(await post("lease/list?paymentUnit=year&asOf=2024-12-31")).toMatchObject({
    failed: 1,
    totals: { USD: { rows: 1, failed: 1, liabilityAsOf: 2267.57 } },
  });
  expect(await post("leese/list")).toMatchObject({ status: 404, detail: expect.stringContaining("no calculator") });
  expect((await (await request.get("/api/v1/calculators/lease/list")).json()).detail).toContain("POST");
});

test("a link's market serves a list that names none, and yen have no decimals", async ({ page }) => {
  await open(page, "/calculators/lease/list?market=jp");
  await page.getByLabel("Paste rows").fill("Site,Term,Rent,Rate\nOsaka,3y,100000,6");
  await expect(page.getByLabel("Market, for all rows")).toHaveValue("jp");
  await expect(page.getByRole("group", { name: "Answered rows" }).getByRole("cell").first()).toHaveText("3,203,537");
});
