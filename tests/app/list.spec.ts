import { utimesSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { readWorkbook } from "@/lib/files/workbook";
import { downloadFrom, open, ready, SITES, test } from "@/tests/support/browser";

const ratesOf = (page) => page.getByRole("group", { name: "Answered rows" });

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
  const rates = ratesOf(page);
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

test("an uploaded list outlasts a kind of rate that its market lacks", async ({ page }) => {
  await open(page, `${SITES.synced()}/rate/list`);
  const buffer = Buffer.from("Date,Term\n2026-10-19,5y");
  await page.getByLabel("Or choose a CSV").setInputFiles({ name: "leases.csv", mimeType: "text/csv", buffer });
  const rates = ratesOf(page);
  await page.getByLabel("Kind").selectOption("ois");
  await expect(rates).toContainText("OIS rates are held for the United Kingdom only");
  await page.goBack();
  await expect(page.getByText("1 of 1 row")).toBeVisible();
});

test("a link's market and date answer no question, and what is in force is on screen", async ({ page }) => {
  await open(page, "/rate/list?market=jp&date=2024-10-11");
  const [rows, market, date] = ["Paste rows", "Market of all rows", "Date of all rows"].map((name) =>
    page.getByLabel(name),
  );
  await rows.fill("Lease,Term (years)\nA,5");
  await expect(market).toHaveValue("jp");
  await expect(date).toHaveValue("11 Oct 2024");

  await rows.fill("Lease,Vest date,Term (years),Rent_USD\nA,2024-01-02,5,9");
  await expect(page.getByRole("status")).toHaveText([/"Vest date" holds dates/, /"Rent_USD" points to USD/]);
  await page.getByLabel("Date of the rate").selectOption("none");
  await market.selectOption("us");
  await expect(ratesOf(page)).toContainText("3.880000");
  await expect(market).toHaveValue("us");
  await expect(page.getByRole("combobox", { name: /^Market/ })).toHaveCount(1);

  await date.selectText();
  await date.pressSequentially("2026-10-16", { delay: 15 });
  await expect(ratesOf(page)).toContainText("16 Oct 2026");
  await date.fill("soon");
  await date.press("Enter");
  await expect(page.getByRole("status")).toHaveText([/"soon" is not a date/]);
  await page.getByRole("button", { name: "Use the newest curve" }).click();
  await expect(ratesOf(page)).toContainText("19 Oct 2026");
});

test("an answer outlasts typing, but not another list under the same headings", async ({ page }) => {
  await open(page, "/rate/list");
  const rows = page.getByLabel("Paste rows");
  await rows.fill("Start,Term\n2024-10-11,60");
  await page.getByLabel("Term is in").selectOption("months");
  await rows.press("Control+End");
  await rows.pressSequentially("\n2024-10-11,120");
  await expect(ratesOf(page)).toContainText(/3\.880000.*4\.080000/);
  await rows.fill("Start,Term\n2024-10-11,3");
  await expect(ratesOf(page)).toContainText("3.850000");
});

test("a file that is saved again after it was chosen is asked for again", async ({ page }) => {
  const [file, chooser] = [test.info().outputPath("leases.csv"), page.getByLabel("Or choose a CSV")];
  function save(years) {
    writeFileSync(file, `Start,Term (years)\n2024-10-11,${years}`);
    utimesSync(file, years * 1e8, years * 1e8);
  }
  await open(page, "/rate/list");
  save(5);
  await chooser.setInputFiles(file);
  await expect(ratesOf(page)).toContainText("3.880000");
  for (const [years, rate, goOn] of [
    [10, "4.080000", () => page.getByLabel("Term is in").selectOption("months")],
    [3, "3.850000", () => page.getByRole("button", { name: "Download workbook" }).click()],
  ]) {
    save(years);
    await goOn();
    await expect(page.getByRole("status")).toHaveText([/"leases.csv" has changed/]);
    await chooser.setInputFiles(file);
    await expect(ratesOf(page)).toContainText(rate);
  }
});

test("a list that meets a busy server is sent again when it says", async ({ page }) => {
  await open(page, "/rate/list");
  await page.evaluate(() => {
    const { fetch } = window;
    window.fetch = (address, init) => {
      if (init?.method !== "POST") return fetch(address, init);
      window.fetch = fetch;
      return Promise.resolve(new Response("{}", { status: 503, headers: { "retry-after": "1" } }));
    };
  });
  await page.getByLabel("Paste rows").fill("date,term\n2024-10-14,4.89");
  await expect(ratesOf(page)).toContainText("3.87835");
});
