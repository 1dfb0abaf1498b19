import { strFromU8, unzipSync } from "fflate";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sum } from "@/lib/core/arrays";
import { addDays } from "@/lib/finance/days";
import { readWorkbook } from "@/lib/files/workbook";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { toCsv } from "@/lib/text/csv";
import { answer, send, single } from "./ask";

const REGISTER = `Lease,Currency,Commencement,Term,Rent,Rate,Type
Depot,USD,2024-01-01,3y,100,6,operating
Van,USD,2024-12-01,2y,1000,0,finance
Next,USD,2025-02-01,2y,10,5,finance
Shop,GBP,2024-01-01,3y,100,6,operating
Kiosk,GBP,2024-01-01,3y,,6,operating`;

const tableIn = ({ tables }, currency, title) =>
  tables.find((each) => each.currency === currency && each.title.startsWith(title));
const rowsOf = (table) => [...table.values, table.totalValues];

test("a register's totals are by currency, and each table says how many rows it lacks", () => {
  const list = answer("lease", REGISTER, "asOf=2024-12-31");
  expect(list.totals).toMatchObject({
    GBP: { rows: 1, failed: 1, liabilityAsOf: 2267.57, currentLiability: 1099.87 },
    USD: { rows: 3, failed: 0, liabilityAsOf: 25_267.57, currentLiability: 13_099.87 },
  });
  for (const { currency, title } of list.tables)
    expect(title.endsWith("without 1 row that failed")).toBe(currency === "GBP");
  expect(list.notes).toEqual([
    expect.stringContaining("Modifications, impairment and variable rent are left out"),
    "The balances leave out 1 lease that had not begun by 2024-12-31.",
  ]);
});

test("the note has the figures that can be worked out by hand", () => {
  const list = answer("lease", REGISTER, "asOf=2024-12-31");
  expect(rowsOf(tableIn(list, "USD", "Roll-forward"))).toEqual([
    ["At 2023-12-31", 0, 0, 0],
    ["New leases", 3203.54, 23_000, 26_203.54],
    ["Interest", 164.03, 0, 164.03],
    ["Payments", -1100, 0, -1100],
    ["At 2024-12-31", 2267.57, 23_000, 25_267.57],
  ]);
  expect(rowsOf(tableIn(list, "USD", "Maturities")).map((row) => row.at(-1))).toEqual([
    ...[13_200, 12_200, 0, 0, 0, 0],
    ...[25_400, -132.43, 25_267.57],
  ]);
  expect(tableIn(list, "USD", "Cash paid").totalValues).toEqual(["Total", 1200, 1000, 2200]);
  expect(tableIn(list, "USD", "Lease cost").totalValues).toEqual(["Total", 1200, 1000, 2200]);
  const { remainingYears, discountRate, notCommenced } = list.totals.USD.note.all;
  expect(remainingYears).toBeCloseTo((2267.57 * 24 + 23_000 * 23) / 25_267.57 / 12, 9);
  // By the payments that remain. By the liability it would be 0.538.
  expect(discountRate).toBeCloseTo((6 * 2400) / 25_400, 9);
  expect(notCommenced).toBe(240);
});

test("the month's entries book a new lease, its charges and the others' payments", () => {
  const journal = tableIn(answer("lease", REGISTER, "asOf=2024-12-31"), "USD", "Journal entries, 2024-12-01 to");
  expect(journal.values.map((row) => row.slice(1))).toEqual([
    ["Operating lease cost", 100, null],
    ["Operating lease liabilities", null, 11.28],
    ["Operating right-of-use assets", null, 88.72],
    ["Operating lease liabilities", 100, null],
    ["Cash", null, 100],
    ["Finance right-of-use assets", 24_000, null],
    ["Finance lease liabilities", null, 23_000],
    ["Cash: first payments", null, 1000],
    ["Amortisation expense", 1000, null],
    ["Finance right-of-use assets", null, 1000],
  ]);
});

test("any register's note foots to the cent, and ties to its rows and to last year's", () => {
  const lease = fc.record({
    date: fc.integer({ min: 0, max: 2500 }).map((days) => addDays("2019-01-01", days)),
    term: fc.constantFrom("1y", "3y", "10y"),
    payment: fc.integer({ min: 1, max: 1e8 }).map((cents) => (cents / 100).toFixed(2)),
    rate: fc.constantFrom("-0.4%", "0%", "4.37%", "13%"),
    frequency: fc.constantFrom("monthly", "quarterly", "annual"),
    timing: fc.constantFrom("advance", "arrears"),
    type: fc.constantFrom("operating", "finance"),
    escalation: fc.constantFrom("0", "2.7"),
    freeMonths: fc.constantFrom("0", "4"),
    directCosts: fc.constantFrom("0", "333.33"),
    incentives: fc.constantFrom("0", "5000"),
  });
  const days = fc.constantFrom(
    ["2023-12-31", "2022-12-31"],
    ["2024-02-29", "2023-02-28"],
    ["2024-07-17", "2023-07-17"],
  );
  const cents = (amounts) => sum(amounts.map((amount) => Math.round(100 * amount)));
  fc.assert(
    fc.property(
      fc.array(lease, { minLength: 1, maxLength: 12 }),
      days,
      fc.constantFrom("us", "jp"),
      (leases, [asOf, before], market) => {
        const file = toCsv([Object.keys(leases[0]), ...leases.map(Object.values)]);
        const [list, earlier] = [asOf, before].map((day) => answer("lease", file, `asOf=${day}&market=${market}`));
        const [[totals], [opening]] = [list, earlier].map((each) => Object.values(each.totals));
        for (const { title, values, totalValues, columnTypes } of list.tables.filter((table) => table.totalValues)) {
          const parts = values.filter(([label]) => label !== "Total payments");
          columnTypes.forEach((type, at) => {
            if (type === "money") expect(cents(parts.map((row) => row[at])), title).toBe(cents([totalValues[at]]));
          });
        }
        const { values, totalValues } = list.tables.at(-1);
        expect(totalValues[2]).toBe(totalValues[3]);
        const { year, month } = totals.note.all;
        const credited = (account) =>
          cents(values.filter((row) => row[1].includes(account)).map((row) => row[3] - row[2]));
        expect(credited("liabilities")).toBe(cents([month.liability, -month.openingLiability]));
        expect(credited("right-of-use")).toBe(cents([month.openingAsset, -month.asset]));
        expect(cents(list.records.map((row) => row.liabilityAsOf))).toBe(cents([year.liability]));
        expect([year.liability, year.asset]).toEqual([totals.liabilityAsOf, totals.assetAsOf]);
        expect([year.openingLiability, year.openingAsset]).toEqual([opening.liabilityAsOf, opening.assetAsOf]);
      },
    ),
  );
});

test("balances of different reporting dates are not added", () => {
  const file = "Start,Term,Rent,Reporting date\n2024-01-01,3y,100,2024-12-31\n2024-01-01,3y,100,Dec 2025";
  const { records, totals, notes } = answer("lease", file, "rate=6");
  expect(records.map(({ liabilityAsOf }) => liabilityAsOf)).toEqual([2267.57, 1167.7]);
  expect(Object.keys(totals.USD)).toEqual(["rows", "failed", "liability", "asset"]);
  expect(notes[0]).toContain("different reporting dates");
});

test("bonds total their value, accrued interest and DV01, with duration weighted by value", () => {
  const file =
    "Bond,Coupon,Maturity,Price,Par\nA,4.25,2034-11-15,94.5,1000000\nB,2,2028-02-15,96-16,250000\nC,3,2030-01-15,97,";
  const alone = ["coupon=4.25&maturity=2034-11-15&price=94.5", "coupon=2&maturity=2028-02-15&price=96.5"];
  const [a, b] = alone.map((query) => single("bond", query).results);
  const { USD } = answer("bond", file).totals;
  const inAll = (perHundred) => 10_000 * perHundred(a) + 2500 * perHundred(b);
  expect(USD).toMatchObject({ rows: 2, failed: 1, cleanValue: 945_000 + 241_250 });
  expect(USD.accruedInterest).toBeCloseTo(
    inAll(({ accrued }) => accrued),
    1,
  );
  expect(USD.value).toBeCloseTo(USD.cleanValue + USD.accruedInterest, 6);
  expect(USD.holdingDv01).toBeCloseTo(
    inAll(({ dv01 }) => dv01),
    1,
  );
  expect(USD.modifiedDuration).toBeCloseTo((10_000 * inAll(({ dv01 }) => dv01)) / USD.value, 5);
});

test("bonds with no face value have no totals, and are told why", () => {
  const { totals, notes } = answer("bond", "Coupon,Maturity,Price\n4.25,2034-11-15,95");
  expect([totals, notes]).toEqual([
    { USD: { rows: 1, failed: 0 } },
    expect.arrayContaining([expect.stringContaining("face value")]),
  ]);
});

test("I bonds total their value and interest, and show which are locked or under penalty", () => {
  const { records, totals } = answer(
    "i-bond",
    "Issue date,Denomination\n11/2025,$1000\nOct 2025,$1000\n2024-11-01,$50",
  );
  expect(records.map((row) => [row.status, row.redeemableFrom, row.penaltyEnds])).toEqual([
    ["locked", "2026-11-01", "2030-11-01"],
    ["penalty", "2026-10-01", "2030-10-01"],
    ["penalty", "2025-11-01", "2029-11-01"],
  ]);
  expect(totals.USD.value).toBeCloseTo(sum(records.map(({ value }) => value)), 6);
  expect(totals.USD.interest).toBeCloseTo(totals.USD.value - 2050, 6);
  expect(totals.USD.byStatus).toMatchObject({ locked: { rows: 1, value: records[0].value }, penalty: { rows: 2 } });
});

test("the workbook has the rows, totals that their columns sum to, the note and the evidence", async () => {
  const file = `${REGISTER}\nFilled,USD,2024-10-11,4y,333.33,,operating`;
  const book = readWorkbook(await writeWorkbook(send("lease", file, "asOf=2024-12-31&format=xlsx").sheets), 1e7);
  const sheets = Object.fromEntries(book.map(({ sheet, rows }) => [sheet.name, rows.map(({ cells }) => cells)]));
  expect(Object.keys(sheets)).toEqual([
    "Results",
    "Totals",
    "Note and journal GBP",
    "Note and journal USD",
    "Evidence",
    "Row by row",
  ]);
  const at = sheets.Results[0].indexOf("liability");
  const inColumn = sum(sheets.Results.filter((row) => row[1] === "USD").map((row) => Number(row[at])));
  expect(Number(sheets.Totals.findLast(([label]) => label.startsWith("Liabilities, each"))[1])).toBeCloseTo(
    inColumn,
    6,
  );
  expect(sheets.Evidence.at(-1).slice(0, 4)).toEqual(["2024-10-11", "us-par", "3.85", "3.88"]);
  expect(sheets["Row by row"].at(-1).at(-1)).toMatch(/^rate: US Treasury: 4-year.*2024-10-11$/);
});

test("a total in the billions fits its column", async () => {
  const { sheets } = send("lease", "Term,Rent,Rate\n10y,100000000,0%", "format=xlsx");
  const totals = strFromU8(unzipSync(await writeWorkbook(sheets))["xl/worksheets/sheet2.xml"]);
  expect(Number(/min="2"[^>]*width="(\d+)/.exec(totals)[1])).toBeGreaterThan("12,000,000,000.00".length);
});
