import fc from "fast-check";
import { expect, test } from "vitest";
import { calculatorNamed } from "@/lib/calculators/registry";
import { calculate } from "@/lib/calculators/run";
import { calculationSheets } from "@/lib/calculators/workbook";
import { readWorkbook } from "@/lib/files/workbook";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { leaseAccounts } from "@/lib/finance/lease-accounting";
import { addDays, addMonths } from "@/lib/finance/days";
import { sum } from "@/lib/core/arrays";
import { unformatted } from "@/tests/support/unformatted";
import { NOW, storeWith } from "@/tests/support/stores";
import { expectResults } from "./expect-results";

const store = await storeWith([], { starter: true });
const cellsAfter = (query, period) =>
  store.get(`calculators/lease?${query}`).tables[0].rows[period - 1].map(unformatted);

// Gnumeric, PwC's leases guide, EZLease and IFRS 16's example 13
test.each([
  ["payment=100&term=3y&rate=6", { presentValue: "3303.54", asset: "3303.54", liability: "3203.54" }],
  ["payment=100&term=3y&rate=4&spread=2&timing=arrears", { presentValue: "3287.10", liability: "3287.10" }],
  ["payment=100&term=3y&rate=6&rateBasis=effective", { presentValue: "3310.93" }],
  [
    "payment=1000&term=3y&rate=6&escalation=3",
    { liability: "32996.24", firstYearInterest: "1699.57", firstYearCost: "12363.60" },
  ],
  ["payment=500&term=3y&rate=6", { liability: "16017.69", firstYearInterest: "820.15" }],
  [
    "payment=1100&term=5y&rate=7&frequency=annual&type=finance",
    { liability: "3725.93", asset: "4825.93", firstYearInterest: "260.82" },
  ],
  [
    "payment=50000&term=10y&rate=5&frequency=annual&directCosts=20000&incentives=5000",
    { liability: "355391", asset: "420391" },
  ],
])("lease?%s", (query, answers) => expectResults(store, `lease?${query}`, answers));

test.each([
  ["payment=1000&term=3y&rate=6&escalation=3", 12, 23695.81, 23332.21],
  ["payment=1000&term=3y&rate=6&escalation=3&type=finance", 12, 23695.81, 22664.16],
  ["payment=50000&term=10y&rate=5.87&frequency=annual&directCosts=15000", 1, 362093.5, 375593.5],
])("the balances of %s after a year", (query, period, liability, asset) => {
  const row = cellsAfter(query, period);
  expect([row[4], row[7]]).toEqual([liability, asset]);
});

test("rent-free months are shared out over a quarter", () => {
  expect(
    [1, 2, 3].map((period) => cellsAfter("payment=300&frequency=quarterly&freeMonths=4&rate=5", period)[2]),
  ).toEqual([0, 200, 300]);
});

test("rolled forward from the start, both balances reach the schedule's, and end at 0", () => {
  const payments = fc.array(fc.nat(10_000), { minLength: 1, maxLength: 120 });
  const terms = fc.record({
    payments,
    isInAdvance: fc.boolean(),
    periodRate: fc.integer({ min: -20, max: 300 }).map((bp) => bp / 1e4),
    netCosts: fc.nat(999),
    type: fc.constantFrom("operating", "finance"),
  });
  fc.assert(
    fc.property(terms, (lease) => {
      const accounts = leaseAccounts(lease);
      let [owed, asset] = [accounts.presentValue, accounts.asset];
      for (const period of accounts.periods) {
        owed = lease.isInAdvance
          ? (owed - period.payment) * (1 + lease.periodRate)
          : owed * (1 + lease.periodRate) - period.payment;
        asset -= period.cost - period.interest;
        expect(period.liability).toBeCloseTo(owed, 4);
        expect(period.asset).toBeCloseTo(asset, 4);
      }
      expect(accounts.periods.at(-1)).toMatchObject({ liability: 0, asset: 0 });
    }),
  );
});

test("the schedule as shown rolls forward and foots, to the cent or the yen", () => {
  const questions = fc.record({
    payment: fc.integer({ min: 1, max: 9_999_999 }).map((cents) => cents / 100),
    term: fc.integer({ min: 1, max: 12 }).map((years) => `${years}y`),
    rate: fc.integer({ min: -50, max: 1500 }).map((bp) => bp / 100),
    escalation: fc.constantFrom(0, 2.5),
    directCosts: fc.constantFrom(0, 333.33),
    frequency: fc.constantFrom("monthly", "quarterly", "annual"),
    timing: fc.constantFrom("advance", "arrears"),
    type: fc.constantFrom("operating", "finance"),
    market: fc.constantFrom("us", "jp"),
  });
  fc.assert(
    fc.property(questions, (question) => {
      const { tables, results } = store.get(`calculators/lease?${new URLSearchParams(question)}`);
      const unit = question.market === "jp" ? 1 : 100;
      const inCents = (row) => row.slice(2).map((cell) => Math.round(unformatted(cell) * unit) + 0);
      const [{ opening, rows, total }, maturities] = tables;
      let [, , owed, , , asset] = inCents(opening);
      expect([owed, asset]).toEqual([results.presentValue, results.asset].map((each) => Math.round(each * unit)));
      for (const [payment, interest, liability, cost, amortisation, left] of rows.map(inCents)) {
        [owed, asset] = [owed + interest - payment, asset - amortisation];
        expect([liability, left, cost]).toEqual([owed, asset, interest + amortisation]);
      }
      expect([owed, asset]).toEqual([0, 0]);
      for (const column of [0, 1, 3, 4])
        expect(inCents(total)[column]).toBe(sum(rows.map((row) => inCents(row)[column])));

      const due = maturities.rows.map(([, cell]) => Math.round(unformatted(cell) * unit) + 0);
      const [all, lessInterest, liability] = due.slice(-3);
      expect([sum(due.slice(0, -3)), all + lessInterest]).toEqual([all, liability]);
      if (question.market === "jp") expect([opening, ...rows].flat().join()).not.toContain(".");
    }),
  );
});

test("paid yearly in advance, the second payment is due within the first year", () => {
  const [, { rows }] = store.get("calculators/lease?payment=1100&term=3y&rate=7&frequency=annual").tables;
  expect(rows.slice(0, 3)).toEqual([
    ["Year 1", "1,100.00"],
    ["Year 2", "1,100.00"],
    ["Total", "2,200.00"],
  ]);
});

test("a verdict that rests on a made-up figure says so", () => {
  expect(store.get("calculators/lease?rate=5").verdict).toMatch(/^With each payment assumed, for /);
});

test("a calculation's workbook has its sources, and its schedule as dates and numbers", async () => {
  const calculator = calculatorNamed("lease");
  const sheets = calculationSheets(
    calculator,
    store.reader.read((each) => calculate(calculator, each, { payment: "1500" }), NOW),
  );
  expect(sheets[1].rows.slice(1, 3).map((row) => row.slice(0, 3))).toEqual([
    ["Opening", { day: "2026-10-19" }, null],
    [{ number: 1, decimals: 0 }, { day: "2026-10-19" }, { number: 1500, decimals: 2 }],
  ]);
  expect(sheets[1].rows.at(-1).slice(0, 3)).toEqual([
    "Total",
    null,
    { number: 1500 * (sheets[1].rows.length - 3), decimals: 2 },
  ]);
  const [answer] = readWorkbook(await writeWorkbook(sheets), 1e7);
  expect(answer.rows.map(({ cells }) => cells.join())).toContainEqual(
    expect.stringMatching(/^Risk-free rate,4\.94,%,market,US Treasury.*2026-10-19$/),
  );
});

test("the answer states its term, and a bare number that may be months is queried", () => {
  const answerFor = (term) => store.get(`calculators/lease?payment=100&rate=5&term=${term}`);
  expect(answerFor("60m")).toMatchObject({ verdict: expect.stringMatching(/^For 60 months from/), warnings: [] });
  expect(answerFor("5").warnings).toEqual([]);
  expect(answerFor("60").warnings).toEqual(["A term of 60 is read as years. For months, write 60m."]);
});

const THREE_YEARS = "calculators/lease?payment=100&term=3y&rate=6&date=2024-01-01";
const standing = (query) => {
  const { liabilityAsOf, currentLiability, assetAsOf, remainingMonths } = store.get(query).results;
  return [liabilityAsOf, currentLiability, assetAsOf, remainingMonths];
};

test.each([
  ["2023-12-31", [0, 0, 0, 0]],
  ["2024-12-31", [2267.57, 1099.87, 2267.57, 24]],
  ["Dec 2024", [2267.57, 1099.87, 2267.57, 24]],
  ["2025-12-31", [1167.7, 1167.7, 1167.7, 12]],
  ["2026-12-31", [0, 0, 0, 0]],
  ["2031-06-15", [0, 0, 0, 0]],
])("100 a month for three years at 6 stands on %s at %j", (asOf, expected) => {
  expect(standing(`${THREE_YEARS}&asOf=${asOf}`)).toEqual(expected);
});

test("within a period, interest and cost accrue by days, and rent in arrears is paid on its last", () => {
  // Ten of January's 31 days: 3,203.537 × (1 + 0.5% × 10/31), and an asset that is 100 × 21/31 more.
  const [liability, , asset, months] = standing(`${THREE_YEARS}&asOf=2024-01-10`);
  expect([liability, asset]).toEqual([3208.7, 3276.44]);
  expect(months).toBeCloseTo(36 - 10 / 31, 9);
  // On 3,287.10 it is 16.44, of which 30 days bear 15.91.
  expect(standing(`${THREE_YEARS}&timing=arrears&asOf=2024-01-30`)[0]).toBe(3303.01);
  expect(standing(`${THREE_YEARS}&timing=arrears&asOf=2024-01-31`)[0]).toBe(3203.54);
});

test("none of a liability that is still rising is current", () => {
  const [liability, current] = standing(`${THREE_YEARS}&freeMonths=18&asOf=2024-03-31`);
  expect([liability > 0, current]).toEqual([true, 0]);
});

test("twelve months after the end of February is the end of February", () => {
  const lease = "calculators/lease?payment=100&term=5y&rate=6&date=2022-03-01&timing=arrears";
  const [[liability, current], [later]] = ["2023-02-28", "2024-02-29"].map((day) => standing(`${lease}&asOf=${day}`));
  expect(current).toBeCloseTo(liability - later, 6);
});

test("on each period's last day the balances are the schedule's", () => {
  const leases = fc.record({
    date: fc.constantFrom("2020-01-31", "2020-02-29", "2021-03-01", "2021-07-15", "2022-12-30"),
    term: fc.constantFrom("1y", "2y", "4y"),
    frequency: fc.constantFrom("monthly", "quarterly", "annual"),
    timing: fc.constantFrom("advance", "arrears"),
    type: fc.constantFrom("operating", "finance"),
    market: fc.constantFrom("us", "jp"),
    payment: fc.integer({ min: 1, max: 1e7 }).map((cents) => String(cents / 100)),
    rate: fc.constantFrom("-0.5", "0", "4.37", "14"),
    escalation: fc.constantFrom("0", "2.7"),
    freeMonths: fc.constantFrom("0", "4"),
    directCosts: fc.constantFrom("0", "333.33"),
  });
  fc.assert(
    fc.property(leases, fc.nat(), (lease, place) => {
      const query = `calculators/lease?${new URLSearchParams(lease)}`;
      const { values } = store.get(query).tables[0];
      const [period, , , , liability, , , asset] = values[place % values.length];
      const months = period * { monthly: 1, quarterly: 3, annual: 12 }[lease.frequency];
      const found = standing(`${query}&asOf=${addDays(addMonths(lease.date, months), -1)}`);
      expect([found[0], found[2], found[3]]).toEqual([liability, asset, 12 * parseInt(lease.term) - months]);
    }),
  );
});

test("the leap days of a 99-year lease make no extra month", () => {
  const lease = "calculators/lease?payment=100&rate=6&date=2001-01-01";
  expect(store.get(`${lease}&term=2099-12-31`).results).toEqual(store.get(`${lease}&term=99y`).results);
});
