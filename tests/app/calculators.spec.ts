import { expect } from "@playwright/test";
import { CALCULATORS } from "@/lib/calculators/list";
import { open, result, test } from "@/tests/support/browser";

for (const { name, fields, results } of CALCULATORS) {
  test(`${name} follows typing, and its permalink reloads`, async ({ page }) => {
    await open(page, `/calculators/${name}`);
    const lead = result(
      page,
      Object.keys(results).find((key) => results[key].lead),
    );
    const opening = await lead.textContent();
    expect(opening).toMatch(/\d/);

    const field =
      { tips: "realYield", swap: "term", "lease-vs-buy": "payment" }[name] ??
      Object.keys(fields).find((key) => fields[key].view.control === "number");
    await page.locator(`input[name=${field}]`).fill("3");
    await expect(lead).not.toHaveText(opening);
    const changed = await page.locator("[data-result]").allTextContents();

    await page.goto(await page.getByRole("link", { name: "Permalink" }).getAttribute("href"));
    await expect(page.locator("[data-result]")).toHaveText(changed);
    await expect(page.locator(`input[name=${field}]`)).toHaveValue("3");
  });
}

test("an auto-filled field shows its source, and can be overridden, put back and reset", async ({ page }) => {
  await open(page, "/calculators/risk-free");
  const quoted = page.getByRole("textbox", { name: "Government yield" });
  await expect(quoted).toHaveAccessibleDescription(/US Treasury.*2026-10-19/);
  await expect(result(page, "real")).toHaveText("2.74%");
  await expect(page.getByText("the quote compounds twice a year")).toBeVisible();

  await quoted.selectText();
  await quoted.pressSequentially("-0,5%", { delay: 40 });
  await expect(result(page, "nominal")).toHaveText("−0.50%");
  await quoted.fill("lots");
  await expect(quoted).toHaveAccessibleDescription('"lots" is not a number.');
  await page.getByRole("button", { name: "Put back Government yield" }).click();
  await expect(quoted).toHaveValue("5.15");

  await page.getByRole("button", { name: "2% target" }).click();
  await expect(result(page, "real")).toHaveText("3.09%");
  await page.getByRole("link", { name: "Reset" }).click();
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
