import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readList } from "@/lib/files/list/reading";
import { parseTable } from "@/lib/files/delimited";
import { readWorkbook } from "@/lib/files/workbook";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { answerRateList } from "@/lib/rates/list/answer";
import { answerAsSheets } from "@/lib/rates/list/workbook";
import { answerRate } from "@/lib/rates/rate";
import { listQuery, rateQuery } from "@/lib/rates/schemas";
import { describeWarning } from "@/lib/warnings/warning";
import { PUBLISHED_CURVES } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

const { reader } = await storeWith(PUBLISHED_CURVES);

function ask(text, parameters, answerer) {
  const choices = listQuery.parse(parameters);
  return reader.read((store) => answerer(store, readList([parseTable(text)], choices), choices), NOW);
}

function answer(text, parameters = {}) {
  const { columns, rows } = ask(text, parameters, answerRateList);
  return rows.map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index]])));
}

test("a bad row gets its own message, and the rest are answered with their other columns", () => {
  expect(answer("grant,date,term\nA,2024-10-14,4.89\nB,2024-10-11,banana\nC,2015-01-05,5y\nD,,5y\n")).toMatchObject([
    { grant: "A", rate: 3.87835, date_used: "2024-10-11", error: "" },
    { grant: "B", rate: "", error: expect.stringContaining("banana") },
    { grant: "C", rate: "", error: expect.stringContaining("No curve within 10 days") },
    { grant: "D", rate: "", error: "The date is missing." },
  ]);
});

test.each([
  ["no header", "2024-10-11\t5y\n"],
  ["a title, semicolons and a decimal comma", "Grants\n\nExpected term;Grant date\n5,0;14.10.2024\n"],
  ["a unit in the heading", "Start date,Term (months)\n10/14/2024,60\n"],
  ["a spreadsheet's day number", "date,term\n45576,5\n"],
  ["full-width digits", "date,term\n２０２４-１０-１１,５\n"],
])("a list with %s is read", (_, text) => {
  expect(answer(text)).toMatchObject([{ rate: 3.88, years: 5 }]);
});

test("a list without dates is told when the newest curve is overdue", () => {
  expect(answer("id,term\nA,5y\n")).toMatchObject([
    { date_used: "2024-10-11", warning: expect.stringContaining("overdue") },
  ]);
});

test("dates that read both ways are not guessed at", () => {
  expect(() => answer("date,term\n11/10/2024,5y\n")).toThrow("could be 2024-10-11 or 2024-11-10");
  expect(answer("date,term\n11/10/2024,5y\n", { dateOrder: "dmy" })).toMatchObject([{ date_used: "2024-10-11" }]);
});

test("100,000 rows are answered, and one more is refused", () => {
  const list = (count) => `date,term\n${"2024-10-11,5y\n".repeat(count)}`;
  expect(ask(list(100_000), {}, answerRateList)).toMatchObject({ failed: 0, rows: { length: 100_000 } });
  expect(() => answer(list(100_001))).toThrow("the limit is 100,000");
});

test.each(["par", "zero"])("a row's %s rate is the single question's", (kind) => {
  for (const term of ["2d", "4.89", "45y"]) {
    const single = reader.read((store) => answerRate(store, rateQuery.parse({ term, kind, date: "2024-10-14" })), NOW);
    expect(answer(`date,term\n2024-10-14,${term}`, { kind })).toMatchObject([
      {
        rate: single.value,
        extrapolated: single.extrapolated,
        warning: single.warnings.map(describeWarning).join(" "),
      },
    ]);
  }
});

test("a long list, which reads the store another way, gets the same answers", () => {
  const rows = ["2024-10-11,4.89", "2024-10-14,45y", "2015-01-05,5y"];
  const long = answer(`date,term\n${`${rows.join("\n")}\n`.repeat(400)}`, { kind: "zero" });
  expect(long.slice(-3)).toEqual(answer(`date,term\n${rows.join("\n")}`, { kind: "zero" }));
});

test("a term that its own dates contradict is answered with a warning", () => {
  const rows = answer(
    "Start,End,Term (years)\n2024-10-11,2029-10-10,5\n2024-10-11,2029-10-10,5\n2024-10-11,2027-10-10,5",
  );
  expect(rows.map(({ warning }) => warning)).toEqual(["", "", expect.stringContaining("3 years after")]);
});

test("a workbook has real dates and numbers, keeps text as text, and lists the evidence", async () => {
  const text = 'Ref;Name;Start date;Term (months);Rent;Share\n007;=1+1;14.10.2024;48;"1.200,50";2,5%\n';
  const bytes = await writeWorkbook(ask(text, {}, answerAsSheets).sheets);
  const [rates, evidence, steps] = readWorkbook(bytes, 1e7).map(({ rows }) => rows.map(({ cells }) => cells));
  expect(rates[1].slice(0, 8)).toEqual(["007", "=1+1", "2024-10-14", "48", "1200.5", "2.5%", "3.865", "2024-10-11"]);
  const sheet = strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]);
  expect(sheet).toContain("<v>45579</v>");
  expect(sheet).not.toContain("<f>");
  expect(evidence.slice(-2).map((cells) => cells.slice(0, 5).join())).toEqual([
    "Published for,Series,3y,5y,Publisher",
    "2024-10-11,us-par,3.85,3.88,US Treasury",
  ]);
  expect(steps[1].join("|")).toMatch(/^2\|007\|3.865\|2024-10-11\|us-par-3y 3.85, us-par-5y 3.88\|.*= 3.865%$/);
});
