import { describe, expect, test } from "vitest";
import { asked, FIVE, readingOf, rowsOf } from "@/tests/support/lists";
import { workbook } from "@/tests/support/workbook";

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
  ["termUnit", "Terms in months\nStart date,Term\n2023-05-17,20", "may give it", { termUnit: "quarters" }],
  ["termColumn", "Start date,Term (years),Months\n2023-05-17,5,6", "they differ", { termColumn: "B" }],
  ["dateColumn", "Beginn,Term (years)\n45063,5", "could be dates", { dateColumn: "A" }],
  [
    "dateColumn",
    "Beginn,Last update,End,Useful life (years),Term\n2023-05-17,2027-02-16,2030-02-16,12,5y",
    "Beginn",
    { dateColumn: "A", termColumn: "E" },
  ],
  ["dateColumn", "Granted,Term (years)\n45063,5", "could be dates", { dateColumn: "A" }],
  ["date", "Leases at 17 May 2023\nLease,Term (years)\nA,5", "has a date", { date: "2023-05-17" }],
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

  test("is counted where there are too many to name", () => {
    const book = workbook(Object.fromEntries(Array.from({ length: 14 }, (_, at) => [`P${at + 1}`, list([5])])));
    expect(readingOf(book).questions[0].text).toContain('"P11", "P12" and 2 more each hold a list');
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

test.each(["Hämäläinen", "élévation", "Gebäude", "ääni"])("%s in Windows-1252 is not taken for Shift-JIS", (name) => {
  const bytes = Buffer.from(`Lessor,Start,Term\n${name},2023-05-17,5y\n`, "latin1");
  expect(readingOf(bytes).body[0].cells[0]).toBe(name);
});

test("a row with no term goes by its end date, unless the term is an expected life", () => {
  const rows = "\n2023-05-17,2028-05-16,5\n2023-05-17,2026-05-16,";
  expect(asked(`Start,End,Term (years)${rows}`)).toEqual([FIVE, "us 2023-05-17 2026-05-16"]);
  expect(asked(`Grant date,Expiry,Expected term (years)${rows}`)).toEqual([FIVE, "The term is missing."]);
});

test.each(["plazo_meses", "Laufzeit Monate", "Durée mois", "TERMMONTHS", "Loan tenor"])(
  "3 and 6 under %s are not taken for years",
  (heading) => {
    const [list, named] = [`Start,${heading}\n2023-05-17,3\n2023-05-17,6`, { termColumn: "B" }];
    expect(readingOf(list, named).questions).toMatchObject([{ setting: "termUnit" }]);
    expect(asked(list, { ...named, termUnit: "months" })).toEqual(["us 2023-05-17 0.25", "us 2023-05-17 0.5"]);
  },
);

test("a unit in a number format counts, and one that is not known is asked about", () => {
  const list = (format) =>
    workbook([
      ["Start", "Term"],
      ["2023-05-17", { value: 3, format }],
    ]);
  expect(asked(list('0 "months"'))).toEqual(["us 2023-05-17 0.25"]);
  expect(readingOf(list('0" Monate"')).questions).toMatchObject([{ setting: "termUnit" }]);
});

test("thousands of months are told by the list's decimal mark, or not at all", () => {
  const list = (rent) => `Start;Term (months);Rent\n2023-05-17;1,188;${rent}`;
  expect([list("9.50"), list("9,50"), list("9")].flatMap((text) => asked(text))).toEqual([
    "us 2023-05-17 99",
    "us 2023-05-17 0.099",
    expect.stringContaining("could be a few months or over a thousand"),
  ]);
});

test.each(["Loan value", "Grant No", "Options granted"])("a figure under %s is no day number", (heading) => {
  expect(asked(`${heading},Term (years)\n45063,5`)).toEqual(["us newest 5"]);
});

test.each(["17 mai 2023", "31/02/2023", "Q2 2023", "#REF!", "########"])(
  "a column of %s fails its rows, and does not get the newest curve",
  (date) => {
    expect(asked(`Commencement,Term (years)\n${date},5`)).toEqual([`"${date}" is not a date.`]);
  },
);

test("another length that most rows' dates happen to bear out is not the term", () => {
  const rows = ["2023-08-17", "2023-08-17", "2028-05-17"].map((end) => `2023-05-17,${end},3`);
  expect(asked(["Start,End,Rent-free months", ...rows].join("\n")).at(-1)).toBe("us 2023-05-17 2028-05-17");
});

test("a year of two digits may lie ahead", () => {
  expect(asked("Start,Term (years)\n15/01/27,5\n15/01/62,5")).toEqual(["us 2027-01-15 5", "us 1962-01-15 5"]);
});

test("a date that may not be the day meant is answered with a warning", () => {
  const warnings = (content) => rowsOf(content).map(({ warning }) => warning);
  expect(warnings("Start,Term (years)\nMar-24,5\n15-Mar-24,5")).toEqual([
    expect.stringContaining("2024-03-01"),
    undefined,
  ]);
  // 5 March, as a spreadsheet in the US opens 05/03/2024 beside a date that it cannot read.
  const turned = [
    ["Start", "Term (years)"],
    [{ value: 45415, format: "m/d/yyyy" }, 5],
    ["15/03/2024", 5],
  ];
  expect(warnings(workbook(turned))).toEqual([expect.stringContaining("swapped"), undefined]);
});

describe("a row that begins with Total", () => {
  const lastOf = (row) => asked(`Lease,Lessor,Start,Term (years),Rent\nA,B,2023-05-17,5,1\n${row}`).at(-1);

  test.each([
    "Total,,,,1",
    "Grand total,,,5,1",
    "Total of all leases:,,,5,1",
    "Total Vehicles,,,,1",
    ",,Total (1 lease),,1",
  ])("is a total in %j", (row) => expect(lastOf(row)).toBe("passed"));

  test.each([
    ["Total Fitness,B,TBC,5,1", '"TBC" is not a date.'],
    ["Total Fitness,B,,5,1", "The date is missing."],
    ["Total Fitness,B,soon,,1", '"soon" is not a date.'],
    ["Depot,Total,,5,1", "The date is missing."],
    ["Total Fitness,B,2023-05-17,5,1", FIVE],
  ])("is an item in %j", (row, outcome) => expect(lastOf(row)).toBe(outcome));

  test("is an item in a list with no dates", () => {
    expect(asked("Lease,Term (years)\nTotal Fitness,5\nTotal,5")).toEqual(["us newest 5", "passed"]);
  });
});

test("an item whose words could be headings does not end the table", () => {
  const rows = asked("Name,Status,Start,Term (years),Sum\nTerm loan,Open,TBC,,900\nB,Open,2023-05-17,5,900");
  expect(rows).toEqual(['"TBC" is not a date.', FIVE]);
});

describe("a stray quotation mark", () => {
  const listOf = (...names) => ["Lease,Start,Term (years)", ...names.map((name) => `${name},2023-05-17,5`)].join("\n");

  test.each([
    [['"Big', "B", "C"]],
    [['"Big" lease', "B", '"C"']],
    [['"Big', "B", 'Pipe 12"']],
    [['"', '"', "C"]],
    [["A", '"Big', '"C, D"']],
  ])("costs no row among %j", (names) => {
    expect(asked(listOf(...names))).toEqual([FIVE, FIVE, FIVE]);
  });

  test("fails its own row where it hides a comma or stands in a figure", () => {
    const rows = asked(`${listOf('"Big, Inc')}\nB,"2023-05-17,5\n"C,2023-05-17,5"\nD,2023-05-17,5`);
    expect(rows).toEqual([
      expect.stringContaining("quotation marks"),
      expect.stringContaining("not a date"),
      "The date is missing.",
      FIVE,
    ]);
  });

  test("is not seen in a cell of several lines", () => {
    expect(asked(listOf('"1 High St,\nLeeds, West, 2"', '"say ""no"""'))).toEqual([FIVE, FIVE]);
  });
});

test("an unquoted comma that pushes out an empty last cell fails its row", () => {
  const rows = asked("Start,Rent,Term (years),Notes\n2023-05-17,900,5,\n2023-05-17,1,050,5,\n2023-05-17,1,020,,");
  expect(rows).toEqual([FIVE, ...Array(2).fill(expect.stringContaining("more cells"))]);
});

test.each(["Award date", "Date awarded", "Issue date", "Remeasurement date", "Modification date"])(
  "a start does not silently beat %s",
  (heading) => {
    const { questions } = readingOf(`Start date,${heading},Term (years)\n2015-03-16,2023-05-17,5`);
    expect(questions).toEqual([{ setting: "dateColumn", text: expect.stringContaining(heading) }]);
  },
);

test("nor does a report's date beat the starts", () => {
  const list = "Date,Commencement,Term (years)\n2024-12-31,2023-05-17,5\n2024-12-31,2023-06-01,5";
  expect(readingOf(list).questions).toMatchObject([{ setting: "dateColumn" }]);
});

test.each([
  "As of date,Note date,Term (years)\n2024-12-31,2023-05-17,5\n2024-12-31,2023-06-01,5",
  "Reporting date,Issue date,Original term (years)\n2024-12-31,2023-05-17,5",
])("nor does it beat the day from which a whole term runs: %j", (list) => {
  expect(readingOf(list).questions).toMatchObject([{ setting: "dateColumn" }]);
  expect(asked(list, { dateColumn: "B" })[0]).toBe(FIVE);
});

test.each([
  "As of date,Note date,Remaining term (years)\n2023-05-17,2020-01-06,5\n2023-05-17,2021-01-06,5",
  "Trade date,Settlement date,Tenor (years)\n2023-05-17,2023-05-19,5\n2023-05-18,2023-05-22,5",
])("a term that runs from the day of valuation needs no question: %j", (list) => {
  expect(asked(list)[0]).toBe(FIVE);
});

test('a question says what "none" would give', () => {
  const list = "Valuation date:,2023-05-17\n\nSite,Vest date,Term (years),Country\nA,2028-05-16,5,Japan";
  expect(readingOf(list).questions.map(({ text }) => text)).toEqual([
    expect.stringMatching(/the newest, unless you give a date, such as .*2023-05-17/),
    expect.stringContaining("United States, unless you give another"),
  ]);
});

test.each([
  "Valid from,Valid to",
  "Effective from,Effective to",
  "Drawn on,Repayable on",
  "Subscription start,Subscription end",
])("%s are a start and an end", (headings) => {
  expect(asked(`${headings}\n2023-05-17,2028-05-16`)).toEqual(["us 2023-05-17 2028-05-16"]);
});

test('"Effective to" is no start', () => {
  expect(readingOf("Effective to,Term (years)\n2023-05-17,5").questions).toMatchObject([{ setting: "dateColumn" }]);
});

test("an amount is not offered as the term", () => {
  const [{ text }] = readingOf("Start,Settles,Amount\n2023-05-17,2028-05-16,900").questions;
  expect(text).toMatch(/It could be "Settles"\.$/);
});

test("a list with no header is asked for its columns", () => {
  const list = "A,2023-05-17,5y,900";
  expect(readingOf(list).questions).toMatchObject([{ setting: "dateColumn" }, { setting: "termColumn" }]);
  expect(asked(list, { dateColumn: "B", termColumn: "C" })).toEqual([FIVE]);
});

test("a date that fails says why", () => {
  expect(asked("Start,End\n06/25/2023,2030-01-01\n2023-05-17,31/12/9999", { dateOrder: "dmy" })).toEqual([
    '"06/25/2023" is not a date with the day first.',
    expect.stringContaining("stands for no end date"),
  ]);
});

test("a term does not silently beat a revised one", () => {
  const { questions } = readingOf("Start,Term (years),Revised term (years)\n2023-05-17,5,8");
  expect(questions).toMatchObject([{ setting: "termColumn" }]);
});

test("a year of two digits that may come first is not silently read last", () => {
  expect(() => readingOf("Start (YY/MM/DD),Term (years)\n23/05/24,3")).toThrow("Write them in full");
  expect(rowsOf("Start,Term (years),Currency\n23/05/24,3,JPY")[0].warning).toContain("with its year last");
});

test("a last column that is headed only in the row of units is no spilled cell", () => {
  expect(asked("Lease,Start,Term,\n,,Years,Days\nA,2023-05-17,5,0", { termColumn: "C" })).toEqual([FIVE]);
});

test("a column of terms may hold mostly maturities", () => {
  expect(asked("term\n2031-03-15\n2032-03-15\n6m")).toEqual([
    "us newest 2031-03-15",
    "us newest 2032-03-15",
    "us newest 0.5",
  ]);
});
