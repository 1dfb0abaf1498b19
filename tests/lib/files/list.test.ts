import { describe, expect, test } from "vitest";
import { readList } from "@/lib/files/list/reading";
import { readRows } from "@/lib/files/list/rows";
import { listSettings } from "@/lib/files/list/settings";
import { readUserTables } from "@/lib/files/user-file";
import { Refusal } from "@/lib/refusal";
import { workbook } from "@/tests/support/workbook";

function readingOf(content, settings = {}) {
  return readList(readUserTables(Buffer.from(content), 1e6), listSettings.parse(settings));
}

/** Each row as "market date term", or why it has none. */
function asked(content, settings = {}) {
  const reading = readingOf(content, settings);
  expect(reading.questions).toEqual([]);
  return readRows(reading, listSettings.parse(settings), "2026-10-20").map((row) => {
    if (row instanceof Refusal) return row.message;
    return row.passed
      ? "passed"
      : `${row.market} ${row.date ?? "newest"} ${row.term.maturity ?? Number(row.term.years.toFixed(3))}`;
  });
}

const FIVE = "us 2023-05-17 5";

test.each([
  ["an end that is not the date", "Unit,Expires,Commenced,Months\nA,2028-05-16,2023-05-17,60", FIVE],
  [
    "a vesting date and a last update",
    "Last update,Vest date,Granted,Term (yrs)\n2025-01-02,2024-05-17,2023-05-17,5",
    FIVE,
  ],
  ["a start and an end alone", "From,To\n2023-05-17,2028-05-16", "us 2023-05-17 2028-05-16"],
  [
    "other lengths beside the dates",
    "Start,End,Useful life (years),Notice months\n2023-05-17,2028-05-16,12,3",
    "us 2023-05-17 2028-05-16",
  ],
  ["a strange heading that the dates bear out", "Start,End,Hire period (months)\n2023-05-17,2028-05-16,60", FIVE],
  ["an expected life beside a contractual term", "GrantDate,ContractualTerm,ExpectedLife\n2023-05-17,10,5", FIVE],
  ["months that only the dates tell", "Start date,End date,Term\n2023-05-17,2028-05-16,60", FIVE],
  ["a unit cut short", "Start date,Tenor (M)\n2023-05-17,60", FIVE],
  [
    "a due date beside payment terms",
    "Issue Date,Due Date,Terms\n2023-05-17,2028-05-16,30",
    "us 2023-05-17 2028-05-16",
  ],
  ["a figure with an exponent", "Start date,Term (months)\n2023-05-17,6.0E+01", FIVE],
  ["quarters", "Start date,Term (quarters)\n2023-05-17,20", FIVE],
  ["a column of units", "Start date,Term,UoM\n2023-05-17,60,Month(s)", FIVE],
  ["a row of units", "Loan,Start date,Term\n,,months\nA,2023-05-17,60", FIVE],
  ["one term in two units", "Start date,Term (months),Term (years)\n2023-05-17,60,5", FIVE],
  ["thousands of days", 'Start date,Term (days)\n2023-05-17,"1,825"', FIVE],
  ["thousands of days among decimal commas", "Start date;Term (days);Rent\n17.05.2023;1.825;9,50", FIVE],
  ["three decimals of a year", "Start date,Term (years)\n2023-05-17,4.875", "us 2023-05-17 4.875"],
  ["a day number", "Effective,Term (months)\n45063,60", FIVE],
  [
    "a dated title, and a heading that begins with a digit",
    "Register\nAs of,2024-12-31\nStart date,Term (months),2025 rent\n2023-05-17,60,1",
    FIVE,
  ],
  ["a band above the header", ",Lease term,,Payment\nLease,Start date,Months,Rent\nA,2023-05-17,60,1", FIVE],
  [
    "a band that gives the meaning",
    ",Start,End,Rent-free\nLease,Date,Date,Months\nA,2023-05-17,2028-05-16,3",
    "us 2023-05-17 2028-05-16",
  ],
  [
    "a date order that another column settles",
    "Start date,Term (years),Review date\n05/06/2023,5,25/06/2024",
    "us 2023-06-05 5",
  ],
  ["no header", "2023-05-17\t5y", FIVE],
  ["maturities and no dates", "Bond,Maturity\nA,2030-01-15", "us newest 2030-01-15"],
  ["currencies under any heading", "Start date,Term (years),Billed in\n2023-05-17,5,GBP", "gb 2023-05-17 5"],
  [
    "the currency of the books beside the row's",
    "Start date,Term (years),Reporting currency,Lease currency\n2023-05-17,5,USD,eur",
    "ea 2023-05-17 5",
  ],
  ["a market that is a town", "Start date,Term (years),Market\n2023-05-17,5,Denver", FIVE],
])("a list with %s needs no flag", (_, text, row) => {
  expect(asked(text)).toEqual([row]);
});

test.each([
  ["dateColumn", "Vest date,Term (years)\n2023-05-17,5", "Vest date", { dateColumn: "A" }],
  [
    "dateColumn",
    "Start date,Valuation date,Term (years)\n2023-05-17,2024-01-05,5",
    '"Start date" and "Valuation date"',
    { dateColumn: "start date" },
  ],
  ["dateColumn", "Lease,Term (years),End date\nA,5,2023-05-17", "when it began", { dateColumn: "3" }],
  [
    "termColumn",
    "Start date,Lease term (months),Remaining term (months)\n2023-05-17,60,6",
    "Remaining term",
    { termColumn: "B" },
  ],
  ["termColumn", "Start date,Remaining term (years)\n2023-05-17,5", "Remaining term", { termColumn: "B" }],
  ["termColumn", "Start date,Vesting months\n2023-05-17,60", "Vesting months", { termColumn: "B" }],
  ["termColumn", "Grant date,Term,Expected life\n2023-05-17,10,5", "Expected life", { termColumn: "C" }],
  [
    "termColumn",
    "Grant Date,Expiry Date,Expected Time to Exercise (Yrs)\n2023-05-17,2033-05-16,5",
    "Expected Time",
    { termColumn: "C" },
  ],
  ["termColumn", "Start,Initial Term (Months),Total Months\n2023-05-17,24,60", "Total Months", { termColumn: "C" }],
  ["termColumn", "Effective Date,Maturity Date,Tenor\n2023-05-17,2023-08-17,5y", "they differ", { termColumn: "C" }],
  ["termUnit", "Start date,Term\n2023-05-17,60", "years or months", { termUnit: "months" }],
  ["termUnit", "Start date,Term (periods)\n2023-05-17,20", "not one of", { termUnit: "quarters" }],
  ["termUnit", "Start date,End date,Term (years)\n2023-05-17,2028-05-16,60", "are the months", { termUnit: "m" }],
  ["marketColumn", "Start date,Term (years),Country\n2023-05-17,5,Japan", "Country", { marketColumn: "none" }],
  ["market", "Start date,Term (years),Rent (GBP)\n2023-05-17,5,100", "GBP", { market: "USD" }],
])("%s is asked for, and then settles the list: %j", (setting, text, words, answer) => {
  expect(readingOf(text).questions).toEqual([{ setting, text: expect.stringContaining(words) }]);
  expect(asked(text, answer)).toEqual([FIVE]);
});

test("each row has its own currency, and the euro can mean the market asked for", () => {
  const list = "Ccy,date,term\nEUR,2023-05-17,5\nusd,2023-05-17,5\nXAU,2023-05-17,5\n,2023-05-17,5";
  expect(asked(list, { market: "de" })).toEqual([
    "de 2023-05-17 5",
    FIVE,
    'There is no market for "XAU".',
    "The currency is missing.",
  ]);
});

test("totals, notes and a repeated header are kept, and a table with other headings is not read by the first's", () => {
  const head = "Lease,Start date,Term (years),Rent";
  const rows = [
    "A,2023-05-17,5,1",
    "Subtotal,,5,1",
    "Vans",
    head,
    "B,,,2",
    "Van,Start date,Term (months),Rent",
    "C,2023-05-17,24,1",
  ];
  const other = expect.stringContaining("Another table begins at row 7");
  expect(asked([head, ...rows].join("\n"))).toEqual([
    FIVE,
    "passed",
    "passed",
    "passed",
    "The date is missing.",
    other,
    other,
  ]);
});

describe("a workbook's sheet", () => {
  const list = (years) => [["Start date", "Term (years)"], ...years.map((each) => ["2023-05-17", each])];
  const notes = Array.from({ length: 9 }, () => ["Read me"]);

  test("is the visible one that holds a list, whatever its length", () => {
    expect(asked(workbook({ Notes: notes, "hidden Old": list([1, 2, 3]), Leases: list([5]) }))).toEqual([FIVE]);
  });

  test("is asked for where two hold a list", () => {
    const book = workbook({ Shops: list([1, 2]), Vans: list([5]) });
    expect(readingOf(book).questions).toEqual([
      { setting: "sheet", text: expect.stringContaining('"Shops" and "Vans"') },
    ]);
    expect(asked(book, { sheet: "vans" })).toEqual([FIVE]);
  });
});

test("a tenor of 7, 14 and 30 is not taken for years", () => {
  expect(readingOf("Value date,Tenor\n2023-05-17,7\n2023-05-17,14\n2023-05-17,30").questions).toMatchObject([
    { setting: "termUnit" },
  ]);
});

test("a file that Excel for Windows saved keeps its euro sign, dash and apostrophe", () => {
  const bytes = Buffer.from("Lessor,Currency,Start,Term\nL\x92Or\xe9al \x96 Paris,\x80,2023-05-17,5y\n", "latin1");
  expect(readingOf(bytes).body[0].cells.slice(0, 2)).toEqual(["L’Oréal – Paris", "€"]);
  expect(asked(bytes)).toEqual(["ea 2023-05-17 5"]);
});

test("a row with no term goes by its end date, unless the term is an expected life", () => {
  const rows = "\n2023-05-17,2028-05-16,5\n2023-05-17,2026-05-16,";
  expect(asked(`Start,End,Term (years)${rows}`)).toEqual([FIVE, "us 2023-05-17 2026-05-16"]);
  expect(asked(`Grant date,Expiry,Expected term (years)${rows}`)).toEqual([FIVE, "The term is missing."]);
});
