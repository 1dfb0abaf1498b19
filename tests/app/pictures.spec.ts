import { expect } from "@playwright/test";
import { downloadFrom, open, SITES, test } from "@/tests/support/browser";

/** Saves a figure's picture, and gives its width with all the text that was set on it. */
async function pictureOf(page, figure) {
  await page.evaluate(() => {
    const { prototype } = CanvasRenderingContext2D;
    window.realFillText ??= prototype.fillText;
    window.written = [];
    prototype.fillText = function (...parts) {
      window.written.push(parts[0]);
      window.realFillText.apply(this, parts);
    };
  });
  const png = await downloadFrom(page, figure.getByRole("button", { name: "Save picture" }));
  return { width: png.readUInt32BE(16), text: (await page.evaluate(() => window.written)).join(" ") };
}

for (const path of ["/", "/curve", "/history", "/decades", "/world", "/rate?term=5y", "/calculators/risk-free"])
  test(`every picture of ${path} has its unit, legend, date and source, at twice the screen's size`, async ({
    page,
  }) => {
    await open(page, SITES.synced() + path);
    const figures = await page.getByRole("figure").filter({ hasText: "Save picture" }).all();
    expect(figures.length).toBeGreaterThan(0);
    for (const figure of figures) {
      const drawing = await figure.locator("svg.recharts-surface").boundingBox();
      const { width, text } = await pictureOf(page, figure);
      expect(width).toBeGreaterThanOrEqual(2 * drawing.width);
      const onScreen = await figure.locator("figcaption .note, ul li").allTextContents();
      for (const words of onScreen) expect(text).toContain(words);
      // A year, before the day on which it was drawn.
      expect(text).toMatch(/\b20\d\d\b.*Source: .*Drawn by riskfree on \d+ \w+ 20\d\d/);
      expect(text).toMatch(/Treasury/);
    }
  });

test("a difference's picture says that the compounding differs, and what each point is", async ({ page }) => {
  await open(page, `${SITES.synced()}/history?series=us-par-10y-minus-ea-zero-10y&frequency=monthly`);
  const { text } = await pictureOf(page, page.getByRole("figure").first());
  expect(text).toMatch(/Percentage points.*the month's mean.*The compounding differs/);
});
