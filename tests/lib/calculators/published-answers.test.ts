import { describe, expect, test } from "vitest";
import { curve, PAR_2021_06_01, PUBLISHED_CURVES } from "@/tests/support/figures";
import { storeWith } from "@/tests/support/stores";
import { expectResults } from "./expect-results";

const store = await storeWith(
  [
    ...PUBLISHED_CURVES,
    ...curve("us-par", "2021-06-01", PAR_2021_06_01),
    ...curve("us-par", "2026-06-24", {
      "1m": 3.66,
      "6m": 3.95,
      "1y": 3.99,
      "2y": 4.11,
      "3y": 4.15,
      "5y": 4.17,
      "7y": 4.28,
      "10y": 4.41,
      "20y": 4.87,
      "30y": 4.86,
    }),
    ...curve("us-par", "2022-07-01", { "20y": 3.2 }),
    ...curve("us-par", "2023-09-18", { "20y": 4.6 }),
  ],
  {
    starter: true,
  },
);
const results = (question) => store.get(`calculators/${question}`).results;

const expectAnswers = (question, answers) => expectResults(store, question, answers);

// Fisher's relation, worked exactly
test.each([
  ["yield=3.5&inflation=2.1", "3.50", "1.40", "1.3712"],
  ["yield=-0.5&inflation=1.8", "-0.50", "-2.30", "-2.2593"],
  ["yield=12.8&inflation=5.6", "12.80", "7.20", "6.8182"],
  ["yield=1.5&inflation=2&countryPremium=0.1", "1.60", "-0.40", "-0.3922"],
  ["yield=7&inflation=5&countryPremium=3", "10.00", "5.00", "4.7619"],
  ["yield=3.88&inflation=2.1&liquidityPremium=0.05", "3.83", "1.73", "1.6944"],
  ["yield=11.8&inflation=5.5&liquidityPremium=0.75", "11.05", "5.55", "5.2607"],
])("risk-free?%s", (query, nominal, effective, real) => {
  expectAnswers(`risk-free?${query}`, { nominal, effective, real });
});

// 31 CFR 356, Appendix B
test.each([
  ["bill?discount=7.61&days=90", { price: "98.097500" }],
  ["bill?price=95.934567&days=182", { discount: "8.042" }],
  ["bill?discount=7.93&days=20", { investmentRate: "8.076" }],
  ["bill?discount=7.65&days=364", { investmentRate: "8.237" }],
  ["bill?discount=7.65&settlement=1990-06-07&maturity=1991-06-06", { investmentRate: "8.237" }],
  ["bond?coupon=8.75&yield=8.84&settlement=1990-05-15&maturity=2020-05-15", { cleanPrice: "99.057893" }],
  ["bond?coupon=8.75&price=99.057893&settlement=1990-05-15&maturity=2020-05-15", { yield: "8.84000" }],
  [
    "bond?coupon=9.5&yield=9.54&settlement=1985-11-29&maturity=1995-11-15",
    { cleanPrice: "99.730918", accrued: "0.367403" },
  ],
  [
    "bond?coupon=9.5&yield=9.54&settlement=1985-11-29&maturity=1995-11-15&convention=street",
    { cleanPrice: "99.738573" },
  ],
  ["tips?date=1996-04-15", { referenceCpi: "154.63333" }],
  ["tips?date=1996-04-16&baseCpi=154.63333", { indexRatio: "1.00011" }],
])("%s", expectAnswers);

test.each([
  // The Treasury's index ratios across October 2025
  ["tips?date=2025-12-15&baseCpi=315.549", { indexRatio: "1.03047" }],
  ["tips?date=2026-01-01&baseCpi=268.0209", { indexRatio: "1.21485" }],
  // 31 CFR 359.14
  ["tips?fixedRate=2&halfYearInflation=0.28", { compositeRate: "2.57" }],
  // The Treasury's FAQ on its yields
  ["convert?rate=8&from=semiannual", { annual: "8.160000", continuous: "7.844143" }],
  ["convert?rate=5.53&from=semiannual", { continuous: "5.454928" }],
  // Hull, example 15.6
  ["black-scholes?spot=42&strike=40&rate=10&volatility=20&term=6m", { call: "4.759422", put: "0.808599" }],
  // Damodaran, India in 2020
  ["risk-free?yield=6.56&defaultSpread=1.59", { nominal: "4.97" }],
  // Kroll: the higher of 3.5 and the 20-year
  ["cost-of-capital?basis=kroll&date=2022-07-01", { riskFree: "3.50" }],
  ["cost-of-capital?basis=kroll&date=2023-09-18", { riskFree: "4.60" }],
  ["cost-of-capital?basis=kroll&date=2024-10-11", { riskFree: "4.44" }],
  // QuantLib 1.29
  ["present-value?date=2024-10-11", { presentValue: "8100.7957" }],
  // BLS's index
  ["inflation?amount=100&from=2000-01&to=2024-12", { value: "186.97" }],
])("%s", expectAnswers);

// The DMO, the Bundesbank, a JGB quote, Tesouro Direto and QuantLib 1.29
test.each([
  ["gb", 8, "2015-12-07", "1999-05-26", 4.445, "141.311037", "3.736264"],
  ["gb", 8, "2015-12-07", "1999-05-27", 4.445, "141.311890", "-0.241758"],
  ["gb", 4.25, "2032-06-07", "2026-12-02", 4.5, "98.791879", "-0.058060"],
  ["it", 4.4, "2033-05-01", "2024-06-14", 4.73, "98.012854", "0.526087"],
  ["it", 3.6, "2035-10-01", "2026-10-21", 4, "97.302999", "0.197802"],
  ["de", 2.1, "2029-11-15", "2024-06-12", 2.66368627, "97.180000", "1.204918"],
  ["de", 1, "2024-08-15", "2024-06-12", 3.5314195, "99.555000", "0.825137"],
  ["de", 2.5, "2035-02-15", "2026-10-21", 3.2, "94.948012", "1.698630"],
  ["jp", 2.4, "2028-03-20", "2021-08-02", -0.125, "116.881", "0.887671"],
  ["jp", 1.7, "2035-09-20", "2026-10-20", 3, "90.853777", "0.139726"],
  ["br", 0, "2029-01-01", "2026-03-31", 14.07, "69.809000", "0.0"],
  ["br", 0, "2032-01-01", "2026-04-01", 14.12, "47.013000", "0.0"],
  ["br", 10, "2037-01-01", "2026-03-31", 14.26, "80.572000", "0.0"],
])("in %s, the %s of %s on %s at %s", (market, coupon, maturity, settlement, quoted, cleanPrice, accrued) => {
  const bond = `bond?market=${market}&coupon=${coupon}&maturity=${maturity}&settlement=${settlement}`;
  expectAnswers(`${bond}&yield=${quoted}`, { cleanPrice, accrued });
  expect(results(`${bond}&price=${cleanPrice}`).yield).toBeCloseTo(quoted, 2);
});

const COMPANY = "present-value?flows=1:100,2:108,3:116,4:123,5:129&spread=4.5&terminalGrowth=2";

test.each([
  // QuantLib 1.29, against 3,000 written flows
  [`${COMPANY}&date=2021-06-01`, { presentValue: "2485.1413", terminalValue: "1989.6408", flatRate: "6.72122" }],
  [`${COMPANY}&date=2026-10-19`, { presentValue: "1450.0873", terminalValue: "1011.9439", flatRate: "10.01404" }],
  // That day the market for this strip was 35.16 to 35.94
  ["bond?coupon=0&settlement=2026-06-26&maturity=2047-02-15&date=2026-06-24", { cleanPrice: "35.61" }],
  // TreasuryDirect's reference CPI, from months that BLS later revised
  ["tips?date=2016-09-01", { referenceCpi: "241.03800" }],
  ["tips?date=2000-07-15", { referenceCpi: "171.24516" }],
  ["tips?date=2016-07-15", { referenceCpi: "239.70132" }],
  // The I bond rates announced in May 2022 and November 2000
  ["tips?date=2022-05-02&fixedRate=0", { compositeRate: "9.62" }],
  ["tips?date=2000-11-01&fixedRate=3.4", { compositeRate: "6.49" }],
])("%s", expectAnswers);

describe("worked from the formulas", () => {
  test.each([
    ["after-tax?treasuryYield=4.14&federalTax=25&stateTax=9", { taxEquivalentYield: "4.7045" }],
    ["risk-free", { nominal: "5.15", real: "2.74", effective: "2.80", realAnnual: "2.80", continuous: "5.0848" }],
    ["risk-free?yield=5&inflation=2&taxRate=40", { afterTaxReal: "0.9804" }],
    ["risk-free?yield=3,5&inflation=2.1%25", { real: "1.3712" }],
    ["risk-free?yield=6&rating=Baa2&bidAsk=0.5&term=5y", { nominal: "4.282" }],
    ["risk-free?yield=6&cds=150", { nominal: "4.50" }],
    [
      "cost-of-capital?riskFree=4&beta=1.2&equityPremium=5&countryPremium=1&costOfDebt=6&taxRate=25&debtWeight=40&operatingProfit=200&capital=1000",
      { costOfEquity: "11.00", wacc: "8.40", eva: "66.00" },
    ],
    ["present-value?flows=1:100&rate=10&terminalGrowth=2", { presentValue: "1250.00", flatRate: "10.00" }],
    ["fx-forward?spot=1.1&term=2y&domesticRate=5&foreignRate=3", { forward: "1.143133", hedgedYield: "5.00" }],
    [
      "lease-vs-buy?price=1200&payment=90&term=1y&resaleValue=240&taxRate=0&rate=0&spread=0",
      { leaseCost: "1080.00", buyCost: "960.00", breakEvenPayment: "80.00" },
    ],
    ["lease-vs-buy?payment=100&term=1y&rate=12.682503&spread=0", { leaseLiability: "1136.76" }],
    [
      "scenarios?horizon=2&expansionRate=4&expansionPersistence=80&recessionRate=1&stagflationRate=9",
      { nominal: "4.10" },
    ],
    ["black-scholes?spot=110&strike=100&rate=0&volatility=0", { call: "10.00", put: "0.00" }],
    ["swap?term=10y&date=2024-10-11", { parRate: "4.080000", value: "0.00" }],
  ])("%s", expectAnswers);

  test("a par bond's flows are worth 100", () => {
    for (const years of [1, 2, 7, 10, 30]) {
      const coupon = store.get(`rate?term=${years}`).value / 2;
      const flows = Array.from({ length: years * 2 }, (_, index) => `${(index + 1) / 2}:${coupon}`);
      expect(results(`present-value?flows=${flows},${years}:100`).presentValue).toBeCloseTo(100, 8);
    }
  });
});

describe("present-value with a price", () => {
  const DCF = "present-value?flows=1:100,2:108,3:116,4:123,5:129&spread=4.5&date=2026-10-19";

  // QuantLib, against 3,000 written flows, and Gnumeric
  test.each([
    [
      "terminalGrowth=2&timing=mid-year&price=1400",
      { presentValue: "1521.3154", terminalValue: "1062.6542", irr: "10.71747" },
    ],
    ["terminalGrowth=2&price=1400", { irr: "10.29435", terminalShare: "69.79" }],
    ["price=450", { irr: "8.440526" }],
  ])("%s", (query, answers) => expectAnswers(`${DCF}&${query}`, answers));

  test("at the spread that a price implies, the flows are worth it", () => {
    const { impliedSpread } = results(`${DCF}&terminalGrowth=2&price=1400`);
    expectAnswers(`${DCF.replace("4.5", impliedSpread)}&terminalGrowth=2`, { presentValue: "1400.0000" });
  });

  // (flow / price)^(365 / days) − 1, as XIRR gives
  test.each([
    ["flows=20d:125", "5769.59"],
    ["flows=20d:70", "-99.85"],
    ["flows=1d:50", "-100.00"],
    ["flows=1:5000&terminalGrowth=2", "5002.00"],
  ])("%s for 100 has its one IRR, however far out", (query, irr) =>
    expectAnswers(`present-value?${query}&price=100&rate=5`, { irr }),
  );

  test.each([
    ["flows=1d:200&price=100&rate=5", "The IRR is over 1,000,000,000%"],
    ["flows=1:230,2:-132&price=100", "more than one IRR, because the flows change sign: 10.00% and 20.00%"],
    ["flows=1:-5&price=100", "There is no IRR"],
  ])("%s has no one IRR", (query, warning) => {
    const answer = store.get(`calculators/present-value?${query}`);
    expect([answer.results.irr, answer.warnings.join()]).toEqual([undefined, expect.stringContaining(warning)]);
  });
});
