import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { afterAll, expect, test } from "vitest";
import { CALCULATORS } from "@/lib/calculators/registry";
import { addBusinessDays, isBusinessDay } from "@/lib/finance/calendars";
import { BRAZIL, LONDON, NEW_YORK } from "@/lib/finance/holidays";
import { attempt, Refusal } from "@/lib/core/refusal";
import { weekdays } from "@/tests/support/figures";
import { newFolder } from "@/tests/support/scratch";
import { questioned } from "@/tests/support/stores";
import { answers, startMirror, syncedFolder } from "./mirror";

const mirror = await startMirror();
afterAll(mirror.stop);
const store = questioned(syncedFolder());
const TODAY = new Date("2026-12-21");
const get = (path) => store.get(path, TODAY);

function publisherTable(name) {
  return Papa.parse(readFileSync(join(process.env.PUBLISHER_FILES, name), "utf8"), {
    header: true,
    skipEmptyLines: true,
  }).data;
}

test.each([
  ["gb-sonia", LONDON, "1997-01-02", "2026-08-05"],
  ["br-selic", BRAZIL, "2001-01-02", "2025-12-31"],
  ["us-sofr", NEW_YORK, "2018-04-02", "2026-10-05"],
])("%s was fixed on exactly the business days of its calendar", (series, calendar, from, to) => {
  const fixed = new Set(get(`series/${series}`).observations.map(({ date }) => date));
  expect(weekdays(from, to).filter((day) => fixed.has(day) !== isBusinessDay(day, calendar))).toEqual([]);
});

test("Tesouro Direto's prices follow from its yields, to the cent", () => {
  const [day, figure] = [(text) => text.split("/").reverse().join("-"), (text) => Number(text.replace(",", "."))];
  const quotes = publisherTable("brazil/tesouro_direto_slice.csv")
    .filter((row) => row["Tipo Titulo"].startsWith("Tesouro Prefixado"))
    .flatMap((row) =>
      ["Venda", "Compra"].map((side, late) => {
        const [coupon, settlement] = [
          row["Tipo Titulo"].includes("Juros") ? 10 : 0,
          addBusinessDays(day(row["Data Base"]), late, BRAZIL),
        ];
        const query = `coupon=${coupon}&settlement=${settlement}&maturity=${day(row["Data Vencimento"])}&yield=${figure(row[`Taxa ${side} Manha`])}`;
        return [
          (get(`calculators/bond?market=br&${query}`).results.dirtyPrice * 10).toFixed(2),
          figure(row[`PU ${side} Manha`]).toFixed(2),
        ];
      }),
    );
  expect([quotes.length, quotes.filter(([ours, theirs]) => ours !== theirs)]).toEqual([226, []]);
});

test("the reference CPI is right on every TIPS's dated date", () => {
  const bonds = publisherTable("fiscaldata/tips_1997_to_2026-10_reshaped.csv");
  const wrong = bonds.filter(
    (bond) =>
      get(`calculators/tips?date=${bond.dated_date}`).results.referenceCpi !== Number(bond.ref_cpi_on_dated_date),
  );
  expect([bonds.length, wrong]).toEqual([110, []]);
});

test("every I bond's half-year inflation follows from the index", () => {
  const rates = answers("i-bond-rates.csv");
  const filled = ({ announced }) => get(`calculators/tips?date=${announced}-01`).inputs.halfYearInflation.value;
  expect(rates.length).toBeGreaterThan(55);
  expect(rates.map(filled)).toEqual(rates.map((row) => row.semiannual_inflation));
});

// At a month's end the mirror has published just what our caution counts as known.
test.each(["1999-03-31", "2021-06-30", "2024-05-31"])(
  "a store synced only up to %s answers for that day as the full one does",
  async (date) => {
    await mirror.control({ until: date });
    const folder = newFolder();
    await mirror.sync(folder);
    const early = questioned(folder);
    const figuresOf = (from, path) => {
      const answer = attempt(() => from.get(path, TODAY));
      return answer instanceof Refusal ? "no answer" : (answer.results ?? answer.value);
    };
    const dated = CALCULATORS.filter(({ fields }) => fields.date);
    const questions = ["us", "ea", "it", "jp"].flatMap((market) => [
      ...dated.map(({ name, fields }) => `calculators/${name}?date=${date}${fields.market ? `&market=${market}` : ""}`),
      ...["1m", "3m", "4.89", "10y"].flatMap((term) =>
        ["par", "zero", "real"].map((kind) => `rate?market=${market}&date=${date}&term=${term}&kind=${kind}`),
      ),
    ]);
    const [before, after] = [early, store].map((from) =>
      Object.fromEntries(questions.map((path) => [path, figuresOf(from, path)])),
    );
    expect(before).toEqual(after);
    expect(Object.values(before).filter((figures) => figures !== "no answer").length).toBeGreaterThan(40);
  },
);
