import { expect, test } from "vitest";
import { inputWarnings } from "@/lib/calculators/form/input-warnings";
import { calculatorNamed } from "@/lib/calculators/registry";
import { describeWarning } from "@/lib/warnings/warning";
import { flowRows, flowText, parseFlows } from "@/lib/calculators/form/cash-flows";
import { withPasted } from "@/lib/calculators/form/pasted-flows";

const amountsOf = (text) => parseFlows(text).flows.map(({ when, amount }) => [when.text, amount]);

test.each([
  ["one decimal mark for all", "1\t1.000,50\n2\t2.000", [1000.5, 2000]],
  ["a dash for nothing", "1\t-\n2\t5", [0, 5]],
  ["a model that runs across", "Year\t1\t2\nCash\t100\t200", [100, 200]],
])("pasted flows may have %s", (_, text, [first, second]) => {
  expect(amountsOf(text)).toEqual([
    ["1", first],
    ["2", second],
  ]);
});

test.each(["2027", "FY2027", "FY 27", "2027E"])("%s is put at the year's end, with a warning", (year) => {
  expect(amountsOf(`${year}\t(1,200)`)).toEqual([["2027-12-31", -1200]]);
  expect(parseFlows(`${year}:100`).warnings.map(describeWarning)).toEqual([expect.stringContaining("31 December")]);
});

test.each(["12,500", "12,500\n13,000", "1,000\n2,000", "12,500\n(1,200)"])("%j is not 500 in year 12", (text) => {
  expect(() => parseFlows(text)).toThrow("without their times");
});

test.each([
  ["12,500\n13,000\n(1,200)", false, "1:12500 2:13000 3:-1200"],
  ["Cash\n$ 12,500 \n - \n$ (1,200)", true, "1:12500 2:0 3:-1200"],
  ["500\n600", false, "1:500 2:600"],
  ["100\n\n300", true, "1:100 2:0 3:300"],
  ["\r\n200\r\n300", true, "1:0 2:200 3:300"],
  ["\t200\t300", true, "1:0 2:200 3:300"],
  ["\t200\t300", false, "1:0 2:200 3:300"],
  ["\t2027\t2028", false, "2027-12-31:10 2028-12-31:20"],
  ["1\t10\t30\n100\t200\t300", false, "1:100 10:200 30:300"],
  ["1,200\n2,400", true, "1:1200 2:2400"],
  ["1,200\n2,400", false, "1:200 2:400"],
  ["12,500\t13,000", false, "1:12500 2:13000"],
  ["500\t600\t700", false, "1:500 2:600 3:700"],
  ["3\t500", false, "3:500"],
  ["Year 3\t(1,200)", false, "3:-1200"],
  ["3\n4", false, "3:10 4:20"],
  ["FY2027\tFY2028", false, "2027-12-31:10 2028-12-31:20"],
  ["FY2027\tFY2028\n100\t200", false, "2027-12-31:100 2028-12-31:200"],
  ["Year\tAmount\n1\t12,500\n2\t13,000", true, "1:12500 2:13000"],
  ["2027\t2028\n100\t200", false, "2027-12-31:100 2028-12-31:200"],
  ["1\t2\n5,000\t6,000", false, "1:5000 2:6000"],
  ["1\t2\n2\t3", false, "1:2 2:3"],
  ["30-Jun-27\t30-Jun-28\n100\t200", false, "2027-06-30:100 2028-06-30:200"],
  ["Year 1\tYear 2\tYear 3\n100\t\t300", false, "1:100 2:0 3:300"],
  ["2027-06-30,100\n2028-06-30,200", false, "2027-06-30:100 2028-06-30:200"],
])("%j, pasted among the amounts (%s), gives %s", (block, isAmongAmounts, flows) => {
  const rows = withPasted(flowRows("1:10,2:20"), block, 0, isAmongAmounts);
  expect(
    amountsOf(flowText(rows))
      .map((flow) => flow.join(":"))
      .join(" "),
  ).toBe(flows);
});

test.each([
  ["2027\t100\t50\n2028\t200\t60", "more than two columns"],
  ["1\t50\t0.95\n2\t60\t0.90", "more than two columns"],
  ["1\t50\t60\n2\t70\t80", "more than two columns"],
  ["1\t100\t5\n2\t200\t6\n3\t300\t7", "more than two columns"],
  ["Revenue\t90\t95\t99\nFCF\t50\t60\t70", "more than two columns"],
  ["#REF!\n200\n300", '"#REF!" is not one amount'],
  ["n/a\t200\t300", '"n/a" is not one amount'],
])("%j, pasted, is refused: %s", (block, cause) => {
  expect(() => parseFlows(flowText(withPasted([], block, 0, true)))).toThrow(cause);
});

test("a short column overwrites its own cells, and leaves the later flows", () => {
  const rows = flowRows("2027:1,2028:2,2029:3,2030:4");
  expect(flowText(withPasted(rows, "200\n300", 1, true))).toBe("2027:1,2028:200,2029:300,2030:4");
  expect(flowText(withPasted(rows, "2025\n2026", 0, false))).toBe("2025:1,2026:2,2029:3,2030:4");
});

test("a month is not taken for a day in it without a warning", () => {
  expect(parseFlows("Dec-27\t100").warnings.map(describeWarning)).toEqual([expect.stringContaining("its first day")]);
  expect(parseFlows("Year 1\t100\n31-Dec-27\t100").warnings).toEqual([]);
});

const sentencesFor = (...asked) => inputWarnings(...asked).map(describeWarning);

test("an amount in another currency, or with a point that may group thousands, is warned of", () => {
  const { fields } = calculatorNamed("lease-vs-buy");
  expect(sentencesFor(fields, { price: "50.000", payment: "£750" }, "EUR")).toEqual([
    expect.stringContaining("amount in EUR"),
    expect.stringContaining("decimal point"),
  ]);
  expect(sentencesFor(fields, { price: "50.000,00", payment: "€750" }, "EUR")).toEqual([]);
});

test.each(["100, 110, 120", "100,110,120,130"])("%s is not one flow in year 100", (text) => {
  expect(() => parseFlows(text)).toThrow("without their times");
});

test("a comma that may be a slip for thousands is warned of", () => {
  expect(sentencesFor(calculatorNamed("lease").fields, { payment: "1,2000" }, "USD")).toEqual([
    expect.stringContaining("decimal mark"),
  ]);
});

test("a percent that looks like a fraction is warned of, unless it has its sign", () => {
  const doubts = (typed) => sentencesFor(calculatorNamed("black-scholes").fields, typed, "USD");
  expect(doubts({ rate: "0.045", volatility: "0.35" })).toEqual([
    "Volatility is read as 0.35%. For 35%, type 35.",
    expect.stringContaining("For 4.5%, type 4.5."),
  ]);
  expect(doubts({ rate: "0.045%", volatility: "35", dividendYield: "0.5" })).toEqual([]);
});
