import { expect, test } from "vitest";
import { summaryOf } from "@/app/rate/list/summary";

test("failures, estimates and mixed compounding are told apart from a weekend", () => {
  const columns = ["rate", "riskfree_rate", "compounding", "extrapolated", "warning", "error"];
  const rows = [
    ["mine", 4, "semiannual", false, "There is no curve for that day.", ""],
    ["mine", 3, "continuous", true, "Extrapolated.", ""],
    ["mine", "", "", "", "", "The term is missing."],
    ["total", "", "", "", "A total, so it has no rate.", ""],
  ];
  expect(summaryOf({ columns, rows, failed: 1, passed: 1 })).toEqual({
    outcome: expect.stringMatching(/^2 of 3 rows answered\. 1 with a note/),
    cautions: [/^1 row got no rate/, /^1 rate had to be extrapolated/, /semiannual or continuous/, /annual one/].map(
      (text) => expect.stringMatching(text),
    ),
  });
});
