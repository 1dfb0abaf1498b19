import { expect } from "@playwright/test";
import { downloadFrom, open, result, SITES, test } from "@/tests/support/browser";

const lines = (page) => page.locator(".recharts-line-curve");

test("the 30-year's line is broken from 2002 to 2006, and nowhere else", async ({ page }) => {
  await open(page, "/history?series=us-par-30y,us-par-10y&from=2000-01-01&to=2008-12-31");
  const pieces = () =>
    lines(page).evaluateAll((all) => all.map((line) => line.getAttribute("d").split("M").length - 1));
  await expect.poll(pieces).toEqual([2, 1]);
  const chart = page.getByRole("figure").getByRole("slider");
  await chart.hover();
  await expect(chart).toHaveAttribute(
    "aria-valuetext",
    /^\d+ \w+ 2004: .*30-year Treasury yield –, .*10-year Treasury yield \d/,
  );
});

test("dragging zooms, and the URL and the back button restore every control", async ({ page }) => {
  await open(page, "/history?range=all");
  await page.getByRole("combobox", { name: "Add a series" }).fill("2 year treasury");
  await page.getByRole("option", { name: "US 2-year Treasury yield" }).click();
  await expect(lines(page)).toHaveCount(4);
  await page.getByLabel("Frequency").selectOption("monthly");
  await expect(page.getByLabel("From", { exact: true })).toHaveValue("1 Jan 2000");

  const chart = page.getByRole("figure").getByRole("slider");
  await chart.dragTo(chart, { sourcePosition: { x: 300, y: 100 }, targetPosition: { x: 500, y: 100 } });
  await expect(page).toHaveURL(/from=200\d.*to=201\d/);
  const from = await page.getByLabel("From", { exact: true }).inputValue();

  await page.reload();
  await expect(page.getByLabel("From", { exact: true })).toHaveValue(from);
  await expect(page.getByLabel("Frequency")).toHaveValue("monthly");
  await expect(lines(page)).toHaveCount(4);
  await page.goBack();
  await expect(page.getByLabel("From", { exact: true })).toHaveValue("1 Jan 2000");
  await page.goBack();
  await expect(page.getByLabel("Frequency")).toHaveValue("daily");
  await page.goBack();
  await expect(lines(page)).toHaveCount(3);
});

test("a ready view sets the series, and the menu names it until they are changed", async ({ page }) => {
  await open(page, `${SITES.synced()}/history`);
  const menu = page.getByLabel("Ready views");
  await menu.selectOption("Term premiums");
  await expect(page).toHaveURL(/series=us-term-premium-10y,us-term-premium-kw-10y/);
  await expect(menu).toHaveValue("Term premiums");
  await page
    .getByRole("button", { name: /^Remove/ })
    .first()
    .click();
  await expect(menu).toHaveValue("");
});

test("a chart has a table, a full CSV and a picture", async ({ page }) => {
  await open(page, "/history?series=us-par-10y&range=all");
  const figure = page.getByRole("figure");
  await figure.getByRole("button", { name: "Table" }).click();
  await expect(figure.getByRole("row").nth(1)).toHaveText("19 Oct 20265.15%");
  const csv = await downloadFrom(page, figure.getByRole("link", { name: "CSV" }));
  expect(csv.toString().split("\n").length).toBeGreaterThan(6000);
  const picture = await downloadFrom(page, figure.getByRole("button", { name: "Save picture" }));
  expect(picture.subarray(1, 4).toString()).toBe("PNG");
  expect(picture.length).toBeGreaterThan(50_000);
});

test("a tap reads the chart", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  await open(page, "/history?series=us-par-10y&from=2010-01-01&to=2010-12-31");
  const chart = page.getByRole("figure").getByRole("slider");
  await chart.tap();
  await expect(chart).toContainText(/Ju[nl] 2010.*\d\.\d\d%/);
});

test("the heat map opens a day's curve", async ({ page }) => {
  await open(page, "/history?from=2010-01-01&to=2010-12-31");
  await page.getByRole("slider", { name: "Heat map" }).click();
  await expect(page).toHaveURL(/\/curve\?date=2010-0[67]/);
});

test("a decade opens into its years", async ({ page }) => {
  await open(page, "/");
  await page.getByRole("banner").getByRole("link", { name: "Decades" }).click();
  await expect(page.getByRole("link", { name: "1870s*" })).toBeVisible();
  await page.getByRole("link", { name: "2010s", exact: true }).click();
  await expect(page.getByRole("group", { name: "Years" }).getByRole("row", { name: /^2010/ })).toContainText("1.64");
});

test("the world's table sorts, and takes the reader's own inflation", async ({ page }) => {
  await open(page, "/world");
  await page.getByRole("link", { name: "10-year %" }).first().click();
  await expect(page.getByRole("group", { name: "Markets", exact: true }).getByRole("row").nth(1)).toContainText(
    "Japan",
  );
  await expect(page.getByRole("row", { name: /^United States/ })).toContainText("3.75–4.00");
  await expect(page.getByRole("link", { name: "Brazil" })).toHaveCount(0);
  await page.getByText("1 market with old figures").click();
  await expect(page.getByRole("group", { name: "Markets with old figures" })).toContainText("Brazil");
  await page.getByText("Your own real rate").click();
  const adjusted = page.getByRole("group", { name: "Adjusted real rates" }).getByRole("row");
  await expect(adjusted.last()).toContainText(/^BrazilOld: .* 2026Ba1/);
  await page.getByLabel("Expected inflation, Germany").fill("2");
  await expect(result(page, "de")).toHaveText("1.44%");
});

test("the world has a column only where some market fills it", async ({ page }) => {
  const lastMove = page.getByRole("columnheader", { name: "Last move" });
  await open(page, `${SITES.starter()}/world`);
  await expect(lastMove).toHaveCount(0);
  await open(page, `${SITES.synced()}/world`);
  await expect(lastMove).toHaveCount(1);
  await expect(page.getByRole("row", { name: /^United States/ })).toContainText("3.75–4.00+2511 Sep 2026");
});

test("a student gets from the dashboard to a chart of the real rates of the 1970s", async ({ page }) => {
  await open(page, "/");
  await page.getByRole("list", { name: "Decades" }).getByRole("link", { name: "1970s" }).click();
  await page.getByRole("link", { name: "Chart these years" }).click();
  await expect(page.getByRole("figure", { name: /United States, 1970 to 1979/ })).toContainText("ex-post real rate");
  await expect(page.getByLabel("To", { exact: true })).toHaveValue("31 Dec 1979");
});

for (const path of ["/history?series=us-par-10y&range=all&date=2023-12-29", "/?range=5y&date=2023-12-29"]) {
  test(`the table and the readout of ${path} have the days that the drawing leaves out`, async ({ page }) => {
    await open(page, path);
    const figure = page.getByRole("figure").last();
    const days = ["29 Dec 2023", "28 Dec 2023", "27 Dec 2023", "26 Dec 2023", "22 Dec 2023"];
    await figure.getByRole("button", { name: "Table" }).click();
    await expect(figure.getByRole("rowheader").first()).toHaveText(days[0]);
    expect((await figure.getByRole("rowheader").allTextContents()).slice(0, 5)).toEqual(days);
    for (const day of days) {
      await figure.getByRole("slider").press("ArrowLeft");
      await expect(figure.getByRole("slider")).toHaveAttribute("aria-valuetext", new RegExp(`^${day}: `));
    }
  });
}

test("the heat map's CSV has every day", async ({ page, request }) => {
  await open(page, "/history?from=2010&to=2019");
  const csv = await downloadFrom(page, page.locator("a[href*='heat/days']"));
  const { observations } = await (await request.get("/api/v1/series/us-par-10y?from=2010&to=2019")).json();
  expect(csv.toString().trim().split("\n")).toHaveLength(1 + observations.length);
});

test("zooming in and charting a decade keep the market", async ({ page }) => {
  const market = page.getByLabel("Market", { exact: true });
  await open(page, `${SITES.synced()}/?market=fr`);
  await page.getByRole("link", { name: "zoom in" }).click();
  await expect(page).toHaveURL(/history\?market=fr/);
  await expect(market).toHaveValue("fr");
  await page.goBack();
  await page.getByRole("list", { name: "Decades" }).getByRole("link").last().click();
  await page.getByRole("link", { name: "Chart these years" }).click();
  await expect(page).toHaveURL(/history\?market=fr/);
  await expect(market).toHaveValue("fr");
});

test("a past day or a range's end hides later inversions, and goes along to the decades", async ({ page }) => {
  const latestInversion = async (query) => {
    await open(page, `/history?series=us-par-10y${query}`);
    return page.getByRole("group", { name: "Inversions" }).getByRole("rowheader").first().textContent();
  };
  expect(Number((await latestInversion("")).slice(-4))).toBeGreaterThan(2012);
  expect(Number((await latestInversion("&to=2012")).slice(-4))).toBeLessThanOrEqual(2012);
  await open(page, "/?date=2008-09-15");
  await page.getByRole("link", { name: "2000–2008" }).click();
  await expect(page.getByRole("main")).toContainText("All the stored years are shown");
});

test("two series offer their difference in one click, either way round, and it has a download and an alert", async ({
  page,
}) => {
  await open(page, "/history?series=us-par-10y,us-par-5y&from=2024-10-01&to=2024-10-31");
  const latest = page.getByRole("row", { name: /minus/ }).getByRole("cell").first();
  await page.getByRole("button", { name: "Show the difference" }).press("Enter");
  await expect(latest).toContainText("0.20");
  await expect(page.getByRole("button", { name: "Reverse the difference" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(latest).toContainText("−0.20");
  const csv = await downloadFrom(page, page.getByRole("figure").last().getByRole("link", { name: "CSV" }));
  expect(csv.toString()).toBe("date,us-par-10y,us-par-5y,us-par-5y-minus-us-par-10y\n2024-10-11,4.08,3.88,-0.2\n");

  await page.getByText("Tell me when it moves").click();
  await page.getByLabel("What to follow").selectOption({ index: 2 });
  await expect(page.getByLabel("The feed")).toContainText("series=us-par-5y-minus-us-par-10y");
  await page.goBack();
  await page.goBack();
  await expect(page.getByRole("button", { name: "Show the difference" })).toBeVisible();
});

test("a spread that is not listed is found by typing it", async ({ page }) => {
  await open(page, "/history?series=us-cpi");
  await page.getByRole("combobox", { name: "Add a series" }).pressSequentially("spread 5y 30y");
  await page.getByRole("option", { name: /30-year.* minus .*5-year/ }).click();
  await expect(page.getByRole("button", { name: "Remove US 30-year minus 5-year" })).toBeVisible();
  await expect(page.getByRole("button", { name: /the difference/ })).toHaveCount(0);
});

test("the decades say what bonds earned, and history compounds the same years to the same rate", async ({ page }) => {
  await open(page, "/decades");
  const decade = page.getByRole("group", { name: "Returns of bonds" }).getByRole("row", { name: /^2010s/ });
  const aYear = await decade.getByRole("cell").first().textContent();
  await open(page, "/history?series=us-bond-return-10y&from=2010&to=2019");
  await expect(page.getByRole("cell", { name: "compounded" })).toHaveText(`${aYear}a year, compounded`);
});

test("the download of a daily and a monthly series is the API's table by month", async ({ page, request }) => {
  const query = "series=us-par-10y,us-cpi-yoy&from=2022-01-01&to=2022-12-31";
  await open(page, `/history?${query}`);
  await expect(page.getByText("a download gives them all by month")).toBeVisible();
  const csv = await downloadFrom(page, page.getByRole("figure").getByRole("link", { name: "CSV" }));
  expect(csv.toString().split("\n")).toHaveLength(14);
  expect(csv.toString()).toBe(await (await request.get(`/api/v1/table?${query}&frequency=monthly&format=csv`)).text());
});
