// Needs SOFFICE, the path of LibreOffice's program. `.ci/libreoffice` sets it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { riskfree } from "@/tests/support/command";
import { newFolder } from "@/tests/support/scratch";
import { calculated, CURRENCIES, KINDS, MONTHS_IN } from "./register-workbook";

const DATES = ["2025-12-31", "2026-06-15"];

// Tolerances for one lease. The workbook rounds the cash and nothing else, so cash must agree exactly.
// The product rounds a balance at a period's ends and again on a day between them: half a cent each time.
// A movement is the difference of two balances, and a cost is two movements: interest and amortisation.
const [EXACT, BOOKED, BALANCE, MOVEMENT, COST] = [0, 0.005, 0.01, 0.02, 0.04];
// Doubles, and the 15 digits that LibreOffice writes, on sums of up to a hundred million.
const NOISE = 1e-6;

/** Starts that put a first day, a last day or a payment on each side of a boundary, and the shortest months. */
const EDGES = [
  ...["2025-12-31", "2026-01-01", "2025-12-01", "2025-11-30", "2025-01-01", "2024-12-31", "2023-01-01", "2022-01-01"],
  ...["2026-06-15", "2026-06-16", "2026-06-01", "2026-05-31", "2025-06-16", "2025-06-15", "2023-06-16", "2022-06-16"],
  ...["2024-02-29", "2024-01-31", "2025-12-17", "2026-06-09"],
];

function seededRegister() {
  let state = 842;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const oneOf = (...choices) => choices[below(choices.length)];
  // Day 0 is the last of the month before.
  const anyDay = () => new Date(Date.UTC(2019, below(96), oneOf(0, 1, 2 + below(29)))).toISOString().slice(0, 10);
  return Array.from({ length: 200 }, (_, at) => {
    const [edge, frequency] = [EDGES[Math.floor(at / 4)], oneOf("monthly", "monthly", "quarterly", "annual")];
    const step = MONTHS_IN[frequency];
    return {
      name: `Lease ${at + 1}`,
      market: CURRENCIES[at % 2],
      date: edge ?? anyDay(),
      months: edge ? oneOf(36, 36, 84) : step * Math.ceil((13 + below(132)) / step),
      payment: (step * (50_000 + below(2_000_000))) / 100,
      frequency,
      timing: at % 4 < 2 ? "advance" : "arrears",
      rate: (50 + below(1100)) / 100,
      escalation: oneOf(0, 0, 2, 2.5, 3, 4.75),
      freeMonths: oneOf(0, 0, 0, 1, 2, 4, 6),
      directCosts: oneOf(0, below(500_000) / 100),
      incentives: oneOf(0, below(300_000) / 100),
      type: oneOf("operating", "finance"),
    };
  });
}

const register = seededRegister();
const answers = {};
let workbooks;

beforeAll(async () => {
  const folder = newFolder();
  const rows = register.map(({ months, ...lease }) => ({ ...lease, term: `${months}m` }));
  writeFileSync(join(folder, "register.csv"), [Object.keys(rows[0]), ...rows.map(Object.values)].join("\n"));
  for (const asOf of DATES) {
    const run = await riskfree(folder, ["calc", "lease", "--file", "register.csv", `asOf=${asOf}`, "--json"]);
    expect(run.status, run.stderr).toBe(0);
    answers[asOf] = JSON.parse(run.stdout);
  }
  workbooks = calculated(newFolder(), register, DATES);
});

function expectNear(ours, theirs, tolerance, what) {
  const message = `${what}: ${ours} against the workbook's ${theirs}`;
  expect.soft(Math.abs((ours ?? NaN) - theirs), message).toBeLessThanOrEqual(tolerance + NOISE);
}

function cents(amount) {
  expect(amount).toBe(Number(amount.toFixed(2)));
  return Math.round(amount * 100);
}

const sumOfCents = (amounts) => amounts.reduce((sum, amount) => sum + cents(amount ?? 0), 0);

/** A row's result, and the workbook's column for it. */
const RESULTS = {
  liability: { column: "liability", tolerance: BOOKED },
  asset: { column: "asset", tolerance: BOOKED },
  liabilityAsOf: { column: "nowLiability", tolerance: BALANCE },
  currentLiability: { column: "current", tolerance: MOVEMENT },
  // The asset is not rounded as a balance. It is what the booked cost and interest leave, so it has their rounding.
  assetAsOf: { column: "nowAsset", tolerance: COST },
  remainingMonths: { column: "remainingMonths", tolerance: EXACT },
};

/** The workbook's column for each line of a table, down to its total. `only` is the one kind that a line covers. */
const line = (column, tolerance, { sign = 1, only = "" } = {}) => ({ column, tolerance, sign, only });
const TABLES = {
  "Lease liabilities": [line("current", MOVEMENT), line("nonCurrent", BALANCE), line("nowLiability", BALANCE)],
  "Roll-forward": [
    line("yearLiability", BALANCE),
    line("yearNewLiability", BOOKED),
    line("yearAccretion", MOVEMENT),
    line("yearPayments", EXACT, { sign: -1 }),
    line("nowLiability", BALANCE),
  ],
  "Right-of-use assets": [
    line("yearAsset", BALANCE),
    line("yearNewAsset", BOOKED),
    line("yearAmortisation", MOVEMENT, { sign: -1 }),
    line("nowAsset", BALANCE),
  ],
  "Lease cost": [
    line("yearCost", COST, { only: "operating" }),
    line("yearAmortisation", MOVEMENT, { only: "finance" }),
    line("yearAccretion", MOVEMENT, { only: "finance" }),
    line("yearCost", COST),
  ],
  "Cash paid": [line("yearPayments", EXACT), line("yearFirstPayments", EXACT), line("yearOutlay", EXACT)],
  Maturities: [
    ...["due1", "due2", "due3", "due4", "due5", "dueLater", "undiscounted"].map((column) => line(column, EXACT)),
    line("unearned", BALANCE, { sign: -1 }),
    line("nowLiability", BALANCE),
  ],
};

/** The month's postings for a kind of lease, with debits positive. */
function postings(kind, sums) {
  const title = kind === "finance" ? "Finance" : "Operating";
  const [liabilities, assets] = [`${title} lease liabilities`, `${title} right-of-use assets`];
  const costs =
    kind === "finance"
      ? [
          ["Interest", "Interest expense", sums.monthAccretion, MOVEMENT],
          ["Interest", liabilities, -sums.monthAccretion, MOVEMENT],
          ["Amortisation", "Amortisation expense", sums.monthAmortisation, MOVEMENT],
          ["Amortisation", assets, -sums.monthAmortisation, MOVEMENT],
        ]
      : [
          ["Lease cost", "Operating lease cost", sums.monthCost, COST],
          ["Lease cost", liabilities, -sums.monthAccretion, MOVEMENT],
          ["Lease cost", assets, -sums.monthAmortisation, MOVEMENT],
        ];
  return [
    ["New leases", assets, sums.monthNewAsset, BOOKED],
    ["New leases", liabilities, -sums.monthNewLiability, BOOKED],
    ["New leases", "Cash: first payments", -sums.monthFirstPayments, EXACT],
    ["New leases", "Cash: direct costs less incentives", -sums.monthNetCosts, EXACT],
    ...costs,
    ["Payments", liabilities, sums.monthPayments, EXACT],
    ["Payments", "Cash", -sums.monthPayments, EXACT],
  ].map(([entry, account, amount, tolerance]) => ({ key: `${entry}, ${kind}: ${account}`, amount, tolerance }));
}

describe.each(DATES)("at %s", (asOf) => {
  const results = () =>
    answers[asOf].rows.map((row) => Object.fromEntries(answers[asOf].columns.map((name, at) => [name, row[at]])));

  function expectEachLease(result) {
    const { column, tolerance } = RESULTS[result];
    expect(results().map(({ name }) => name)).toEqual(register.map(({ name }) => name));
    for (const [at, ours] of results().entries())
      expectNear(ours[result], workbooks[asOf].leases[at][column], tolerance, `${ours.name}, ${result}`);
  }

  test.each(Object.keys(RESULTS))("each lease's %s is the workbook's", (result) => expectEachLease(result));

  describe.each(CURRENCIES)("in %s", (currency) => {
    const sumsOf = (kind) => workbooks[asOf].note.find((sums) => sums.currency === currency && sums.kind === kind);
    const table = (title) =>
      answers[asOf].tables.find((each) => each.currency === currency && each.title.startsWith(title));

    test.each(["operating", "finance"])("the register has %s leases at every stage", (kind) => {
      const leases = workbooks[asOf].leases.filter(({ market, type }) => market === currency && type === kind);
      const stages = leases.map(({ nowBegun, monthNew, yearNew, running, inYear }) => {
        if (!nowBegun) return "not begun";
        if (yearNew) return monthNew ? "began this month" : "began this year";
        if (running) return "running";
        return inYear ? "ended this year" : "ended earlier";
      });
      expect(new Set(stages).size, [...new Set(stages)].join(", ")).toBe(6);
    });

    test.each(Object.keys(TABLES))("the table %s is the workbook's", (title) => {
      const rows = [...table(title).values, table(title).totalValues];
      expect(rows).toHaveLength(TABLES[title].length);
      for (const [at, { column, tolerance, sign, only }] of TABLES[title].entries()) {
        const [label, ...figures] = rows[at];
        for (const [place, kind] of KINDS.entries()) {
          // Only a lease that ran during the year brings any rounding to a total.
          const sums = sumsOf(only || kind);
          if (only && ![only, "all"].includes(kind)) expect(figures[place]).toBeNull();
          else expectNear(figures[place], sign * sums[column], tolerance * sums.inYear, `${label}, ${kind}`);
        }
      }
    });

    test("the weighted averages are the workbook's", () => {
      const longest = Math.max(...register.map(({ months }) => months)) / 12;
      for (const [at, kind] of KINDS.entries()) {
        const [[, running, years, rate, notBegun], sums] = [table("Weighted averages").values[at], sumsOf(kind)];
        // An error in a weight moves the mean by its share of all the weights, times the longest term at most.
        const drift = ((BALANCE * sums.running) / sums.nowLiability) * longest;
        expect(running).toBe(sums.running);
        expectNear(years, sums.remainingYears, drift, `Remaining term, ${kind}`);
        expectNear(rate, sums.discountRate, EXACT, `Discount rate, ${kind}`);
        expectNear(notBegun, sums.notBegun, EXACT, `Not begun, ${kind}`);
        expect(answers[asOf].totals[currency].note[kind]).toMatchObject({ remainingYears: years, discountRate: rate });
      }
    });

    test("the journal is the workbook's", () => {
      const posted = new Map(
        table("Journal").values.map(([entry, account, debit, credit]) => [`${entry}: ${account}`, debit - credit]),
      );
      expect(posted.size).toBe(table("Journal").values.length);
      for (const kind of ["operating", "finance"])
        for (const { key, amount, tolerance } of postings(kind, sumsOf(kind))) {
          expectNear(posted.get(key) ?? 0, amount, Number(tolerance) * sumsOf(kind).inYear, key);
          posted.delete(key);
        }
      expect([...posted.keys()]).toEqual([]);
    });

    test.each(Object.keys(TABLES))("the table %s foots to the cent, down and across", (title) => {
      const { values, totalValues } = table(title);
      const subtotal = values.findIndex(([label]) => label === "Total payments");
      for (const place of [1, 2, 3]) {
        const figures = values.map((row) => row[place]);
        if (subtotal >= 0) expect(sumOfCents(figures.slice(0, subtotal))).toBe(cents(figures[subtotal]));
        expect(sumOfCents(figures.slice(Math.max(0, subtotal)))).toBe(cents(totalValues[place]));
      }
      for (const [label, operating, finance, all] of [...values, totalValues])
        expect(sumOfCents([operating, finance]), label).toBe(cents(all));
    });

    test("the totals and the note are the sums of the rows, to the cent", () => {
      const [totals, rows] = [answers[asOf].totals[currency], results().filter(({ market }) => market === currency)];
      const noted = {
        liabilityAsOf: table("Lease liabilities").totalValues[3],
        currentLiability: table("Lease liabilities").values[0][3],
        assetAsOf: table("Right-of-use assets").totalValues[3],
      };
      for (const [result, figure] of Object.entries(noted)) {
        expect(cents(figure), result).toBe(sumOfCents(rows.map((row) => row[result])));
        expect(totals[result], result).toBe(figure);
      }
      for (const result of ["liability", "asset"])
        expectNear(totals[result], sumsOf("all")[result], BOOKED * rows.length, `Total ${result}`);
    });

    test("each journal entry balances to the cent", () => {
      const { values, totalValues } = table("Journal");
      const side = (rows, place) => sumOfCents(rows.map((row) => row[place]));
      for (const entry of new Set(values.map(([name]) => name))) {
        const rows = values.filter(([name]) => name === entry);
        expect(side(rows, 2), String(entry)).toBe(side(rows, 3));
      }
      expect(totalValues.slice(2).map(cents)).toEqual([side(values, 2), side(values, 3)]);
    });
  });
});
