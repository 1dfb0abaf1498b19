import fc from "fast-check";
import { expect, test } from "vitest";
import { calculatorNamed } from "@/lib/calculators/list";
import { calculationSheets } from "@/lib/calculators/sheets";
import { readWorkbook } from "@/lib/files/workbook";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { leaseAccounts } from "@/lib/finance/lease-accounting";
import { unformatted } from "@/lib/text/numbers";
import { storeWith } from "@/tests/support/stores";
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

test("a calculation's workbook has its sources, and its schedule as dates and numbers", async () => {
  const calculator = calculatorNamed("lease");
  const sheets = calculationSheets(calculator, store.get("calculators/lease?payment=1500"));
  expect(sheets[1].rows[1].slice(0, 3)).toEqual([1, { day: "2026-10-19" }, 1500]);
  const [answer] = readWorkbook(await writeWorkbook(sheets), 1e7);
  expect(answer.rows.map(({ cells }) => cells.join())).toContainEqual(
    expect.stringMatching(/^Risk-free rate,4\.94,%,market,US Treasury.*2026-10-19$/),
  );
});

test("the answer states its term, and a bare number that may be months is queried", () => {
  const answerFor = (term) => store.get(`calculators/lease?rate=5&term=${term}`);
  expect(answerFor("60m")).toMatchObject({ verdict: expect.stringMatching(/^For 60 months from/), warnings: [] });
  expect(answerFor("5").warnings).toEqual([]);
  expect(answerFor("60").warnings).toEqual(["A term of 60 is read as years. For months, write 60m."]);
});
