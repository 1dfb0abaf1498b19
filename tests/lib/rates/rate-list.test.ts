import { expect, test } from "vitest";
import { parseTable } from "@/lib/files/table";
import { answerRateList } from "@/lib/rates/rate-list";
import { PUBLISHED_CURVES } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

const { reader } = await storeWith(PUBLISHED_CURVES);

function answer(text, choices = {}) {
  const defaults = { market: "us", kind: "par", method: "linear" };
  const { columns, rows } = reader.read(
    (store) => answerRateList(store, parseTable(text), { ...defaults, ...choices }),
    NOW,
  );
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
  expect(() => answer("date,term\n11/10/2024,5y\n")).toThrow("--date-order");
  expect(answer("date,term\n11/10/2024,5y\n", { dateOrder: "dmy" })).toMatchObject([{ date_used: "2024-10-11" }]);
});

test("10,000 rows are answered, and one more is refused", () => {
  const list = (count) => `date,term\n${"2024-10-11,5y\n".repeat(count)}`;
  expect(answer(list(10_000))).toHaveLength(10_000);
  expect(() => answer(list(10_001))).toThrow("the limit is 10,000");
});
