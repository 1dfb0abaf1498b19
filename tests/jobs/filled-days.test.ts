import { expect, test } from "vitest";
import { withoutFilledDays } from "@/jobs/import/filled-days";
import { Reading } from "@/lib/files/reading";

function keptDays(series, values) {
  const reading = new Reading();
  for (const [date, value] of Object.entries(values)) reading.add(series, date, value);
  return withoutFilledDays(reading).values.map(({ date }) => date.slice(5));
}

test.each([
  [
    "a holiday and its weekend",
    "us-par-2y",
    { "2024-11-08": 4.26, "2024-11-09": 4.26, "2024-11-11": 4.26, "2024-11-12": 4.34 },
    ["11-08", "11-12"],
  ],
  ["no open day that repeats", "us-par-2y", { "2024-11-05": 4.2, "2024-11-06": 4.2 }, ["11-05", "11-06"]],
  ["a Good Friday with no curve", "us-par-2y", { "2024-03-28": 4.59, "2024-03-29": 4.59 }, ["03-28"]],
  ["no Good Friday that had a curve", "us-par-2y", { "2023-04-06": 3.8, "2023-04-07": 3.8 }, ["04-06", "04-07"]],
  ["that same Good Friday for SOFR", "us-sofr", { "2023-04-06": 4.81, "2023-04-07": 4.81 }, ["04-06"]],
  ["no Good Friday for federal funds", "us-effr", { "2024-03-28": 5.33, "2024-03-29": 5.33 }, ["03-28", "03-29"]],
  ["a bank holiday in London", "gb-sonia", { "2024-08-23": 4.95, "2024-08-26": 4.95 }, ["08-23"]],
  ["a 30-year from the years with none", "us-par-30y", { "2006-02-08": 4.67, "2006-02-09": 4.51 }, ["02-09"]],
])("an import passes over %s", (_, series, values, kept) => {
  expect(keptDays(series, values)).toEqual(kept);
});
