import { expect } from "@playwright/test";
import { CALCULATORS } from "@/lib/calculators/registry";
import { atRest, open, openFolds, paste, result, test } from "@/tests/support/browser";

/** What is typed, and what the address and the field then hold, where they differ from it. */
const DAY = { typed: "10/25/2023", inUrl: "2023-10-25", shown: "25 Oct 2023" };
const ISO_DAY = { ...DAY, typed: "2023-10-25" };
const TERM = { typed: "1y6m" };

function textFor(name, { control, money }) {
  if (control === "date") return name === "date" ? ISO_DAY : DAY;
  if (control === "number") return { typed: money ? "12,500.5" : "-1.25" };
  return name === "term" ? TERM : { typed: "05/2022" };
}

const PAGES = {
  "/": { term: TERM, date: DAY },
  "/rate?kind=forward": { term: TERM, date: ISO_DAY, start: TERM },
  "/rate/list?kind=forward": { start: TERM },
  "/curve": { date: { ...DAY, typed: "25 October 2023" } },
  "/history": { from: ISO_DAY, to: { ...DAY, typed: "10252023" } },
  // The date comes last, since a day before the ratings has no fields for them.
  "/world": { q: { typed: "united k" }, deInflation: { typed: "-0,5" }, deLiquidity: { typed: "0.25" }, date: DAY },
  "/calculators": { term: TERM, date: DAY },
  ...Object.fromEntries(
    CALCULATORS.map(({ name, fields }) => [
      `/calculators/${name}`,
      Object.fromEntries(
        Object.entries(fields)
          .filter(([, { view }]) => ["date", "number", "text"].includes(view.control) && !view.isHidden)
          .map(([field, { view }]) => [field, textFor(field, view)]),
      ),
    ]),
  ),
};

const steps = (page) => page.evaluate(() => history.length);

for (const [path, fields] of Object.entries(PAGES)) {
  test(`every field of ${path} takes its text key by key, and pasted`, async ({ page }) => {
    await open(page, path);
    await openFolds(page);
    for (const [name, { typed, inUrl = typed, shown = typed }] of Object.entries(fields)) {
      const field = page.locator(`main input[name=${name}]`);
      for (const enter of [() => field.pressSequentially(typed, { delay: 15 }), () => paste(page, field, typed)]) {
        const before = await steps(page);
        await field.selectText();
        await enter();
        await expect(field, name).toHaveValue(typed, { timeout: 5000 });
        await field.blur();
        await expect.poll(() => new URL(page.url()).searchParams.get(name), { message: name }).toBe(inUrl);
        await expect(field, name).toHaveValue(shown);
        expect((await steps(page)) - before, `The steps that ${name} adds to Back`).toBeLessThanOrEqual(1);
        await field.fill("");
        await field.blur();
        await expect.poll(() => new URL(page.url()).searchParams.get(name) ?? "").toBe("");
      }
    }
    await atRest(page);
  });
}

test("an assumed figure that is typed again as it stands is the user's own", async ({ page }) => {
  await open(page, "/calculators/after-tax?cdYield=4&federalTax=22");
  const stateTax = page.locator("input[name=stateTax]");
  const assumed = await stateTax.inputValue();
  expect(assumed).toHaveLength(1);
  await stateTax.selectText();
  await page.keyboard.type(assumed);
  await expect(page.locator("[data-verdict]")).toContainText("leaves the most: ", { timeout: 5000 });
});

test("a date with two readings is asked about, and Back undoes it in one step", async ({ page }) => {
  await open(page, "/history");
  const from = page.getByLabel("From", { exact: true });
  const opening = await from.inputValue();
  await from.selectText();
  await from.pressSequentially("04012020", { delay: 15 });
  await expect(page.getByRole("button", { name: "4 Jan 2020" })).toBeVisible();
  await page.getByRole("button", { name: "1 Apr 2020" }).click();
  await expect(page).toHaveURL(/from=2020-04-01/);
  await expect(from).toHaveValue("1 Apr 2020");
  await page.goBack();
  await expect(from).toHaveValue(opening);
});

for (const [what, column, block, value] of [
  ["a column of amounts", "Amount", "12,500\r\n13,000\r\n(1,200)\r\n", "$24,300.00"],
  ["a column of amounts among the times", "Year or date", "12,500\r\n13,000\r\n(1,200)\r\n", "$24,300.00"],
  ["a row of amounts", "Amount", "12,500\t13,000\t(1,200)\r\n", "$24,300.00"],
  ["a row of amounts among the times", "Year or date", "Cash flow\t12,500\t13,000\r\n", "$25,500.00"],
  ["years by name", "Year or date", "Year 1\t100\r\nYear 2\t(1,200)\r\n", "−$1,100.00"],
  ["financial years across", "Year or date", "\tFY2027\tFY2028\r\nCash\t100\t200\r\n", "$300.00"],
]) {
  test(`cash flows are pasted as ${what}`, async ({ page }) => {
    await open(page, "/calculators/present-value?rate=0");
    await paste(page, page.getByLabel(`Flow 1: ${column}`), block);
    await expect(result(page, "presentValue")).toHaveText(value, { timeout: 5000 });
  });
}

test("cash flows are typed key by key", async ({ page }) => {
  await open(page, "/calculators/present-value?rate=0&flows=1:100");
  await page.getByLabel("Flow 2: Year or date").pressSequentially("Year 2", { delay: 15 });
  await page.getByLabel("Flow 2: Amount").pressSequentially("(12,500)", { delay: 15 });
  await expect(result(page, "presentValue")).toHaveText("−$12,400.00");
});

test("times pasted over the example do not take its amounts", async ({ page }) => {
  await open(page, "/calculators/present-value");
  await paste(page, page.getByLabel("Flow 1: Year or date"), "2027\r\n2028\r\n");
  await expect(page.getByLabel("Flow 2: Year or date")).toHaveValue("2028");
  await expect(page.getByLabel("Flow 1: Amount")).toHaveValue("");
  await paste(page, page.getByLabel("Flow 1: Amount"), "100\r\n200\r\n");
  await expect(page.locator("[data-verdict]")).toContainText("2 flows that sum to $300.00");
});

test("on a phone, the question about a date stays on the screen", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const path of ["/world", "/rate", "/rate?date=2024-10-11"]) {
    await open(page, path);
    await page.getByLabel("Date", { exact: true }).fill("03/04/2025");
    const { x, width } = await page.getByRole("group", { name: "Which day?" }).boundingBox();
    expect([x >= 0, x + width <= 360], path).toEqual([true, true]);
  }
});
