import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fieldHeaded } from "@/lib/calculators/list/headings";
import { rulesOf } from "@/lib/calculators/list/rules";
import { synonymsOf } from "@/lib/calculators/list/synonyms";
import { listTemplate } from "@/lib/calculators/list/template";
import { CALCULATORS } from "@/lib/calculators/registry";
import { attempt, Refusal } from "@/lib/core/refusal";
import { toCsv } from "@/lib/text/csv";
import { NOW } from "@/tests/support/stores";
import { answer, asked, single, store } from "./ask";

const SAMPLES = {
  date: ["2026-10-19", "2025-12-31", "2024-10-14", "2019-08-30"],
  market: ["us", "us", "us", "gb", "jp", "ch"],
  foreignMarket: ["ea", "gb"],
  term: ["6m", "45d", "5y", "4.89y", "2031-03-15"],
  step: ["6m", "1y"],
  maturity: ["2027-03-15", "2034-11-15"],
  settlement: ["2026-10-20"],
  dated: ["2024-03-01"],
  firstCoupon: ["2024-05-15"],
  asOf: ["2026-12-31"],
  start: ["2026-07-01", "2026-08-14"],
  end: ["2026-10-01", "2026-12-01"],
  issued: ["2024-01", "2026-05"],
  "inflation from": ["2025-01", "2025"],
  "inflation to": ["2026-06"],
  flows: ["1:100,2:110", "0:-50,3:80"],
  cusip: ["NONE"],
  baseCpi: ["301.5"],
  price: ["98.5", "101.25"],
};

function samplesOf(calculator, name) {
  const { view } = calculator.fields[name];
  const own = SAMPLES[`${calculator.name} ${name}`] ?? SAMPLES[name];
  if (own) return own;
  if (view.control === "choice") return view.choices.map(({ value }) => value);
  return view.money ? ["1250.5", "90000"] : view.suffix === "%" ? ["1.5", "4.25", "7"] : ["2", "3", "5"];
}

/** The needed columns and a few others, whose cells may be empty or bad. */
function listsFor(calculator) {
  const { needs, needsWith = {}, neverEmpty = [], quote = [] } = rulesOf(calculator);
  const needed = [...needs.map((group) => group.at(calculator.name === "tips" ? -1 : 0)), ...Object.values(needsWith)];
  const others = Object.keys(calculator.fields).filter(
    (name) => !needed.includes(name) && !calculator.fields[name].view.isHidden,
  );
  function cellsOf(name) {
    const { view } = calculator.fields[name];
    const good = fc.constantFrom(...samplesOf(calculator, name));
    if (["date", "market", "term", "step", ...neverEmpty].includes(name)) return good;
    const mayBeEmpty = !needed.includes(name) && (view.control === "choice" || (view.initial ?? "0") === "0");
    const odd = [...(mayBeEmpty ? [""] : []), ...(view.control === "number" ? ["many"] : [])];
    return odd.length > 0 ? fc.oneof({ arbitrary: good, weight: 5 }, fc.constantFrom(...odd)) : good;
  }
  return fc.subarray(others, { minLength: 1, maxLength: Math.min(4, others.length) }).chain((chosen) => {
    // With both a price and a yield, the list is asked which it means.
    const names = [...needed, ...chosen.filter((name) => name !== quote[1] || !chosen.includes(quote[0]))];
    return fc.tuple(fc.constant(names), fc.array(fc.tuple(...names.map(cellsOf)), { minLength: 1, maxLength: 4 }));
  });
}

describe.each(CALCULATORS)("$name", (calculator) => {
  const { name: id, fields, results } = calculator;

  test("every row equals the single calculator, less what would rest on an example", () => {
    let answered = 0;
    fc.assert(
      fc.property(listsFor(calculator), ([names, rows]) => {
        const file = toCsv([["item", ...names], ...rows.map((row, at) => [`Item ${at}`, ...row])]);
        const { columns, rows: given } = answer(id, file);
        rows.forEach((row, at) => {
          const added = Object.fromEntries(
            columns.map((name, place) => [name.replace("riskfree_", ""), given[at][place]]).slice(names.length + 1),
          );
          const alone = attempt(() => single(id, new URLSearchParams(names.map((name, place) => [name, row[place]]))));
          const isExample = (name) => name in alone.assumed;
          if (alone instanceof Refusal || Object.keys(results).some((name) => results[name].lead && isExample(name)))
            return expect(added.error).not.toBe("");
          expect(added.error).toBe("");
          const expected = Object.entries(alone.results).filter(([name]) => !isExample(name));
          expect(
            Object.entries(added)
              .filter(([, cell]) => typeof cell === "number")
              .sort(),
          ).toEqual(expected.sort());
          expect(added.warning.startsWith(alone.warnings.join(" ")), added.warning).toBe(true);
          answered += 1;
        });
      }),
      { numRuns: 40 },
    );
    expect(answered).toBeGreaterThan(5);
  });

  test("a list without a needed column is asked for it", () => {
    const [header, row] = store.reader.read((snapshot) => listTemplate(snapshot, calculator), NOW).split("\n");
    for (const [name] of rulesOf(calculator).needs.filter(({ length }) => length === 1))
      expect(asked(id, `${header}\n${row}`, `${name}Column=none`)).toContain(`${name}Column`);
  });

  test("its template is answered as it stands", () => {
    const template = store.reader.read((snapshot) => listTemplate(snapshot, calculator), NOW);
    expect(answer(id, template).records.map(({ error }) => error)).toEqual([""]);
  });

  test("each field's name, label and synonyms lead to it and to no other", () => {
    for (const [name, { view }] of Object.entries(fields).filter(([, field]) => !field.view.isHidden))
      for (const heading of [name, name.toUpperCase(), view.label, ...synonymsOf(id, name)])
        expect(fieldHeaded(calculator, heading), heading).toBe(name);
  });
});
