import { expect } from "@playwright/test";
import { formatResult } from "@/lib/calculators/calculator";
import { CALCULATORS } from "@/lib/calculators/registry";
import { readWorkbook } from "@/lib/files/workbook";
import { formatPercent, writeDates } from "@/lib/text/format";
import { open, openFolds, SITES, test } from "@/tests/support/browser";

/** These say which day the question is about. A link pins them, so there they are the user's. */
const DAY_FIELDS = [
  "date",
  "curveDate",
  "foreignDate",
  "spotDate",
  "lastFixing",
  "inflationMonth",
  "start",
  "end",
  "until",
  "to",
];
const withoutDays = (entries) => Object.fromEntries(entries.filter(([name]) => !DAY_FIELDS.includes(name)));

const IN_MARKETS = ["market=ea", "market=it", "market=jp&date=2019-08-30"];
const QUESTIONS = {
  bill: ["maturity=2027-01-14"],
  bond: ["settlement=2024-10-15&maturity=2034-11-15"],
  lease: ["date=2031-01-01"],
  ladder: ["date=2024-10-11&step=3m&rungs=4"],
  overnight: ["benchmark=estr&start=2026-06-10&end=2026-06-16", "project=flat", "project=curve&start=2031-01-02"],
  "fx-forward": ["foreignMarket=br"],
};

async function answerOn(page, address) {
  await open(page, address);
  await openFolds(page);
  await expect(page.getByRole("region", { name: "Inputs" }).locator("details:not(:has(label))")).toHaveCount(0);
  const pairs = (selector, key, value) =>
    page
      .locator(selector)
      .evaluateAll(
        (all, [a, b]) => all.map((each) => [each.getAttribute(a), b ? each.getAttribute(b) : each.textContent]),
        [key, value],
      );
  return {
    figures: Object.fromEntries(await pairs("[data-result]", "data-result")),
    origins: withoutDays(await pairs("[name][data-origin]", "name", "data-origin")),
    warnings: await page.getByRole("main").getByRole("status").allTextContents(),
    words: await page.locator("[data-verdict]").allTextContents(),
    tables: await page.getByRole("main").getByRole("row").allTextContents(),
  };
}

const linkOf = (page, name) =>
  page.getByRole("link", { name, exact: true, includeHidden: true }).evaluate(({ href }) => href);

for (const { name, fields, results } of CALCULATORS) {
  const questions = ["", ...(fields.date ? ["date=2024-10-14"] : []), ...(fields.market ? IN_MARKETS : [])];
  test(`${name} equals its permalink, its JSON and its workbook`, async ({ page, request }) => {
    let answered = 0;
    const asked = [...questions, ...(QUESTIONS[name] ?? [])].map((question) => [SITES.synced(), question]);
    for (const [site, question] of [[SITES.starter(), ""], ...asked]) {
      const shown = await answerOn(page, `${site}/calculators/${name}?${question}`);
      if ((await page.getByRole("button", { name: "Share", exact: true }).count()) === 0) continue;
      answered += 1;
      const [permalink, json, workbook] = await Promise.all(
        ["Permalink", "JSON", "Workbook"].map((link) => linkOf(page, link)),
      );
      const added = [...new URL(permalink).searchParams.keys()].filter((key) => !question.includes(`${key}=`));
      expect(
        added.filter((key) => !DAY_FIELDS.includes(key)),
        permalink,
      ).toEqual([]);
      expect(await answerOn(page, permalink), permalink).toEqual(shown);

      const reply = await (await request.get(json)).json();
      if (reply.curveDate || Object.values(shown.origins).includes("market") || !fields.date)
        expect(permalink, "It pins a day").toMatch(/=\d{4}-\d\d/);
      const served = Object.entries(reply.results).filter(([key]) => !results[key].isHidden);
      const origins = withoutDays(Object.entries(reply.inputs).map(([key, { origin }]) => [key, origin]));
      expect(shown.figures, json).toEqual(
        Object.fromEntries(served.map(([key, value]) => [key, formatResult(results[key], value, reply.currency)])),
      );
      expect(origins, json).toMatchObject(shown.origins);
      expect(reply.warnings.map(writeDates), json).toEqual(shown.warnings);

      const [sheet] = readWorkbook(await (await request.get(workbook)).body(), 1e7);
      const rows = sheet.rows.map(({ cells }) => cells);
      const inputsAt = rows.findIndex(([label]) => label === "Input");
      const rowOf = (label, from = 0) => rows.slice(from).find(([first]) => first === label);
      for (const [key, value] of served) expect(Number(rowOf(results[key].label, 1)[1]), key).toBeCloseTo(value, 6);
      for (const [key, origin] of Object.entries(origins))
        expect(rowOf(fields[key].view.label, inputsAt)[3]).toBe(origin);
      expect(rows.map(([first]) => first)).toEqual(expect.arrayContaining([reply.verdict, ...reply.warnings]));
    }
    expect(answered).toBeGreaterThanOrEqual(fields.market ? 4 : 2);
  });
}

for (const question of [
  "",
  "term=4.89&kind=zero&date=2024-10-14",
  "term=2031-05-15&date=2026-10-24",
  "market=ea&term=7y",
  "market=it",
  "market=jp&term=3m&date=2019-08-31",
  "market=gb&kind=breakeven",
  "kind=forward&term=5y&start=5y",
]) {
  test(`/rate?${question} equals its permalink and its JSON`, async ({ page, request }) => {
    const shown = await answerOn(page, `${SITES.synced()}/rate?${question}`);
    const [permalink, json] = [await linkOf(page, "Permalink"), await linkOf(page, "JSON")];
    expect(await answerOn(page, permalink), permalink).toEqual(shown);
    const { value, warnings } = await (await request.get(json)).json();
    expect([formatPercent(value, 4), warnings.map(writeDates)]).toEqual([shown.figures.value, shown.warnings]);
  });
}
