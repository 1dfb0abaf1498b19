import { expect, test } from "vitest";
import { readWorkbook } from "@/lib/files/workbook";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { workbook } from "@/tests/support/workbook";
import { answer, asked, send, single } from "./ask";

const LIABILITY = single("lease", "payment=1200&term=3y&date=2024-10-11&rate=6").results.liability;
const register = (headings, cells) => `Lease,Commencement,Term (months),${headings}\nDepot,2024-10-11,36,${cells}\n`;
const liabilityIn = (file, query) => answer("lease", file, query).records[0].liability;

test.each([
  ["Monthly rent,Discount rate", "1200,6"],
  ["Rent (USD per month),IBR %", '"$1,200.00",6%'],
  ["Lease payment,Rate (bp)", "USD 1200,600"],
  ["PAYMENT_AMOUNT,Interest rate p.a.", '"1.200,00","6,0"'],
  ["Rent,Rate,Frequency,Timing,Rent-free months,Incentives", "1200,6,M,In advance,0 months,-"],
])("%s is understood", (headings, cells) => {
  expect(liabilityIn(register(headings, cells))).toBe(LIABILITY);
});

test.each([
  ["Annual rent,Rate", "14400,6", "paymentUnit", "year"],
  ["Rent per quarter,Rate", "3600,6", "paymentUnit", "quarter"],
  ["Annual rent,Rate", "1200,6", "paymentUnit", "each"],
  ["Rent,Rate", "1200,0.06", "rateUnit", "fraction"],
  ["Rent,Rate", "1200,600", "rateUnit", "bp"],
  ["Rent,Rate", "1.200,6", "decimalMark", "comma"],
  ["Rent,Rate", "1.200,6.0", "decimalMark", "comma"],
  ["Miete,Rate", "1200,6", "paymentColumn", "Miete"],
  ["Rent,Payment amount,Rate", "1300,1200,6", "paymentColumn", "E"],
  ["Rent,Implicit rate", "1200,6", "rateColumn", "Implicit rate"],
  ["Rent,Zinssatz", '1200,"6,0"', "rateColumn", "Zinssatz"],
  ["Rent,Cost of funds", "1200,6%", "rateColumn", "E"],
  ["Rent,Rate,In arrears?", "1200,6,No", "timingColumn", "In arrears?"],
  ["Rent,Rate,Type", "1200,6,Vehicle", "typeColumn", "none"],
  ["Rent,Rate,Billed", "1200,6,Quarterly", "frequencyColumn", "none"],
  ["Rent in euros,Rate", "1200,6", "market", "ea"],
])("%s of %s asks for %s", (headings, cells, setting, value) => {
  const file = register(headings, cells);
  expect(asked("lease", file)).toEqual([setting]);
  expect(() => answer("lease", file)).toThrow(expect.objectContaining({ field: setting }));
  expect(liabilityIn(file, `${setting}=${value}`)).toBeCloseTo(LIABILITY, 6);
});

test("the term's unit and the order of dates are asked as in a list of rates", () => {
  const file = "Start,Term,Rent,Rate\n11/10/2024,36,1200,6";
  expect(asked("lease", file)).toEqual(["termUnit", "dateOrder"]);
  expect(liabilityIn(file, "termUnit=months&dateOrder=dmy")).toBe(LIABILITY);
  expect(liabilityIn("Start,Expiry,Rent,Rate\n11 Oct 2024,10 Oct 2027,1200,6")).toBe(LIABILITY);
});

test("a year's rent is shared among each row's own payments", () => {
  const file = "Annual rent,Frequency\n12000,monthly\n12000,quarterly\n12000,annual";
  const { records } = answer("lease", file, "term=1y&rate=0&paymentUnit=year");
  expect(records.map(({ liability }) => liability)).toEqual([11_000, 9000, 0]);
  expect(asked("lease", "Annual rent,Frequency\n12000,annual", "term=1y")).toEqual([]);
});

test("a percent cell of a workbook is a percent", async () => {
  const rows = [
    ["Commencement", "Term (years)", "Rent", "Rate"],
    [{ day: "2024-10-11" }, 3, { amount: 1200, sign: "$" }, { percent: 6 }],
  ];
  expect(liabilityIn(await writeWorkbook([{ name: "Leases", rows }]))).toBe(LIABILITY);
});

test("a column in another unit than its field's is refused", () => {
  const file = register("Rent,Rent-free (weeks)", "1200,8");
  expect(asked("lease", file)).toEqual(["freeMonthsColumn"]);
  expect(() => answer("lease", file, "freeMonthsColumn=E")).toThrow("is in weeks, and freeMonths must be in months");
  expect(() => answer("lease", register("Rent,Escalation ($)", "1200,20"))).toThrow("holds amounts");
});

test("a value for all rows beside a column is asked about, and can fill its empty cells or replace it", () => {
  const file = `${register("Rent,Rate", "1200,6")}Van,2024-10-11,36,1200,`;
  const ratesWith = (query) => answer("lease", file, query).records.map(({ discountRate }) => discountRate);
  expect(asked("lease", file, "rate=5")).toEqual(["rateColumn"]);
  expect(ratesWith("rate=5&rateColumn=Rate")).toEqual([6, 5]);
  expect(ratesWith("rate=5&rateColumn=none")).toEqual([5, 5]);
  const dated = "Start,End date,Rent\n2024-10-11,2025-10-10,1200";
  expect(asked("lease", dated, "term=3y")).toEqual(["termColumn"]);
  expect(liabilityIn(dated, "term=3y&termColumn=none&rate=6")).toBe(LIABILITY);
});

test("an empty rate is that of the row's own day and market", () => {
  const file = "Currency,Start,Term,Rent,Rate\nUSD,2024-10-11,5y,100,\nUSD,2025-12-31,5y,100,\nJPY,2019-08-30,10y,100,";
  const alone = ["date=2024-10-11", "date=2025-12-31", "date=2019-08-30&market=jp&term=10y"];
  const rates = answer("lease", file).records.map(({ discountRate }) => discountRate);
  expect(rates).toEqual(alone.map((query) => single("lease", query).results.discountRate));
  expect(rates[0]).toBe(3.88);
});

test("a bad row fails alone, and an empty cell never takes an example", () => {
  const file = `Lease,Currency,Commencement,Term,Rent,Frequency
Sound,USD,2024-10-11,3y,1200,monthly
No rent,USD,2024-10-11,3y,,monthly
No term,USD,2024-10-11,,1200,monthly
No start,USD,,3y,1200,monthly
No currency,,2024-10-11,3y,1200,monthly
Foreign,USD,2024-10-11,3y,€1200,monthly
Scaled,USD,2024-10-11,3y,1.2k,monthly
Weekly,USD,2024-10-11,3y,1200,weekly
Total,,,,8400,`;
  const { records, failed, passed, totals } = answer("lease", file, "rate=6");
  expect(records.map(({ error }) => error.split(":")[0])).toEqual([
    "",
    "payment",
    "term",
    "date",
    "market",
    "payment",
    "payment",
    "frequency",
    "",
  ]);
  expect([failed, passed]).toEqual([7, 1]);
  expect(totals).toEqual({ USD: expect.objectContaining({ rows: 1, failed: 7, liability: 38_442.45 }) });
});

test("a reporting date needs each lease's commencement", () => {
  expect(asked("lease", "Rent,Term\n100,3y", "asOf=2025-12-31")).toEqual(["dateColumn"]);
});

test("a result that would rest on an example is left out", () => {
  const [row] = answer("after-tax", "Term,Federal tax,State tax,CD rate\n1y,24,5,4.4").records;
  expect([typeof row.cdAfterTax, row.muniAfterTax]).toEqual(["number", undefined]);
});

test("a row in another currency than its calculator's fails", () => {
  const file = "Loan,Currency,Principal,Start,End\nA,USD,1000,2026-07-01,2026-10-01\nB,EUR,1000,2026-07-01,2026-10-01";
  expect(answer("overnight", file).records.map(({ error }) => error)).toEqual([
    "",
    "The row is in EUR, but would be answered in USD.",
  ]);
});

test("a bond's date of issue or purchase is not the day of its valuation", () => {
  const file = "Bond,Issue date,Purchase date,Maturity date,Coupon\nT,2024-11-15,2025-12-31,2034-11-15,4.25";
  const { records, reading } = answer("bond", file);
  expect(records[0].cleanPrice).toBe(single("bond", "coupon=4.25&maturity=2034-11-15").results.cleanPrice);
  expect(reading["Not used"]).toBe('"Bond", "Issue date" and "Purchase date"');
});

test("what is taken for granted is said: defaults, an empty choice, and a spread on a rate that may have one", () => {
  const file = `${register("Rent,IBR,Classification", "1200,6,Finance")}Van,2024-10-11,36,1200,6,`;
  const { records, reading } = answer("lease", file, "spread=2");
  expect(reading.Defaults).toContain("timing=advance");
  expect(records[1].warning).toMatch(/"Classification" is empty, so operating is taken.*spread is added/);
});

test.each([
  ["paymnt=5", '"paymnt" is not a field of lease'],
  ["rentColumn=A", '"rent" is not a field of lease'],
  ["rate=high", '"high" is not a number'],
  ["paymentColumn=Z", 'There is no column "Z"'],
  ["dateUnit=days", "only one unit"],
])("%s is refused", (query, message) => {
  expect(() => answer("lease", register("Rent", "1200"), query)).toThrow(message);
});

test("a user's text stays text in a CSV and a workbook", async () => {
  const file = "Lease,Term,Rent\n=1+1,3y,100";
  expect(send("lease", file, "format=csv").text).toContain("\n'=1+1,3y,100,");
  const [results] = readWorkbook(await writeWorkbook(send("lease", file, "format=xlsx").sheets), 1e7);
  expect(results.rows[1].cells[0]).toBe("=1+1");
});

test("a row that leaves its frequency empty pays monthly, so an annual rent is asked about", () => {
  expect(asked("lease", "Term,Annual rent,Frequency\n1y,12000,annual\n1y,12000,")).toEqual(["paymentUnit"]);
  expect(asked("lease", "Lease,Term,Annual rent,Frequency\nA,1y,12000,annual\nTotal,,12000,")).toEqual([]);
});

test.each([
  `Finance lease register\n${register("Rent", "100")}`,
  `${register("Rent", "100")}Finance leases\nVan,2024-10-11,36,100`,
  register("Rent,Finance lease?", "100,Yes"),
])("a kind of lease that is stated outside a column of them is asked about", (file) => {
  expect(asked("lease", file)).toEqual(["typeColumn"]);
  expect(asked("lease", file, "type=finance")).toEqual([]);
});

test("one fraction among percents gets the calculator's warning", () => {
  const { records } = answer("lease", "Term,Rent,Rate\n3y,100,5.25\n3y,100,0.0525");
  expect(records.map(({ warning }) => warning.includes("For 5.25%, type 5.25"))).toEqual([false, true]);
});

test("a rate that is merged over rows is not replaced by the curve's", () => {
  const rows = [
    ["Term", "Rent", "Rate"],
    ["3y", 100, 6],
    ["3y", 200],
  ];
  const { records } = answer("lease", workbook(rows, { merged: ["C2:C3"] }));
  expect(records.map(({ error }) => error)).toEqual(["", expect.stringContaining("rate: Its cell is merged")]);
});

test("an item whose name begins as a total does fails aloud", () => {
  const { failed, passed } = answer(
    "lease",
    `${register("Rent,Rate", "100,5")}Total Fitness,,,2000,5\nTotal vans,,,2100,`,
  );
  expect([failed, passed]).toEqual([1, 1]);
});

test("a list with both a price and a yield is asked once which to take", () => {
  const file = "Coupon,Maturity,Price,YTM\n4.25,2034-11-15,94.5,5.09";
  expect(asked("bond", file)).toEqual(["yieldColumn"]);
  expect(answer("bond", file, "yieldColumn=none").records[0].cleanPrice).toBe(94.5);
});

test.each([
  ["lease", "Term,Rent,Escalation,Escalation frequency\n5y,100,10%,Every 5 years", "rent is taken to rise each year"],
  ["lease", "Term,Rent,Purchase option price\n5y,100,9000", "that is left out"],
  ["lease", "Term,Rent,Status\n5y,100,Terminated", "taken to run unchanged"],
  ["lease", "Term,Current rent,Escalation\n5y,100,3%", "the first year's rent", "paymentColumn=B"],
  ["bond", "Coupon,Maturity,Price,Factor\n1,2030-01-15,96,1.09", "taken as it stands"],
  ["i-bond", "Issued,Amount,Status\n2026-05,100,Redeemed", "as if it were held"],
])("a column that %s cannot use, though it matters, warns its row", (id, file, warning, query) => {
  expect(answer(id, file, query).records[0].warning).toContain(warning);
});

test("a savings bond of another series is not valued as an I bond", () => {
  const { records } = answer("i-bond", "Series,Issued,Amount\nI,2026-05,100\nEE,2026-05,100");
  expect(records.map(({ error }) => error)).toEqual(["", '"Series" is "EE", but only Series I is valued here.']);
});

test("the totals say when amounts are in thousands, and when the curve prices a bond", () => {
  const { notes } = answer("bond", "Coupon,Maturity,Par (000s)\n4.25,2034-11-15,1500", "faceColumn=C");
  expect(notes.join(" ")).toMatch(/"Par \(000s\)".*in that scale too.*government curve prices 1 bond/);
});

test("holdings under a dated title are asked for their day", () => {
  const file = "Holdings as of 31 Dec 2025\nCoupon,Maturity\n4.25,2034-11-15";
  expect(["", "date=2025-12-31", "dateColumn=none"].map((query) => asked("bond", file, query))).toEqual([
    ["date"],
    [],
    [],
  ]);
});

test("a huge cell fails its row by its length", () => {
  const { records } = answer("lease", `Term,Rent\n3y,100\n3y,${"x".repeat(90_000)}`);
  expect(records[1].error).toBe("payment: It is over the limit of 60 characters.");
});
