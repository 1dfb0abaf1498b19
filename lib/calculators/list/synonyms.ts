// The headings that registers give a field, besides its name and its label. Word order and units do not matter.

type ByField = Readonly<Partial<Record<string, string>>>;

const RENT =
  "rent, rental, lease payment, payment amount, rent amount, base rent, rent payment, instalment, installment, pmt, payment per period, rent per period, periodic payment, fixed payment";
const VALUATION_DATE = "as of, as at, valuation, pricing";
const MATURITY = "maturity, matures, redemption, final maturity";

/** In any calculator that has the field. */
const COMMON: ByField = {
  coupon: "coupon rate, cpn",
  date: VALUATION_DATE,
  frequency: "payment frequency, freq, billing cycle, billing frequency, rent frequency, coupon frequency",
  maturity: MATURITY,
  payment: RENT,
  rate: "risk free, risk free rate, rf, rfr",
  settlement: "settle, settles, value date",
  spread: "credit spread, margin",
  taxRate: "tax",
};

const BY_CALCULATOR: Readonly<Partial<Record<string, ByField>>> = {
  "after-tax": {
    cdYield: "cd, cd rate, cd apy, apy",
    muniYield: "muni, municipal",
    stateTax: "state tax rate",
    federalTax: "federal tax rate",
  },
  bill: { date: "quote, trade", days: "days to run", discount: "discount rate, bank discount" },
  "black-scholes": {
    dividendYield: "dividend yield, div yield, expected dividend yield",
    spot: "spot price, stock price, underlying, underlying price, fmv, fmv at grant",
    strike: "strike price, exercise price",
    volatility: "vol, expected volatility, implied volatility, sigma",
  },
  bond: {
    dated: "dated, first accrual, accrual start",
    dayCount: "day count convention, day count basis",
    face: "face, face amount, par, par value, par amount, nominal, nominal value, nominal amount, notional, principal",
    price: "clean price, market price, quoted price",
    yield: "ytm",
  },
  convert: { from: "compounding" },
  "cost-of-capital": {
    costOfDebt: "cost of debt",
    equityPremium: "erp, equity risk premium, market risk premium",
    operatingProfit: "ebit",
  },
  "i-bond": {
    amount: "denomination, denom, face value, face, issue price, purchase amount, purchase price, principal, cost",
    issued: "issue, issue month, purchased, purchase, bought",
  },
  inflation: { from: "from year, start, year", to: "to year, end" },
  lease: {
    asOf: "as at, balance sheet, period end, year end",
    date: "start",
    directCosts: "idc, idcs, initial costs",
    escalation: "escalator, escalation rate, increase, rent increase, rent escalation, uplift, rise, step up",
    freeMonths: "rent free, free rent, rent free period, free period, rent holiday, abatement",
    incentives: "incentive, ti allowance, tenant allowance, tenant improvement allowance",
    rate: "risk free, risk free rate, rf, rfr, discount rate, interest rate, ibr, incremental borrowing rate, borrowing rate",
    timing: "payment timing, advance arrears, advance or arrears, payable",
    type: "classification, class, kind, operating finance, operating or finance",
  },
  "lease-vs-buy": { price: "cost", resaleValue: "resale, residual, residual value, salvage value" },
  overnight: {
    benchmark: "index, reference rate",
    end: "period end, to, accrual end",
    margin: "spread",
    principal: "amount, notional, balance, loan amount",
    start: "period start, from, accrual start",
  },
  "present-value": { rate: "discount rate, wacc", terminalGrowth: "growth" },
  swap: { fixedRate: "fixed, rate", notional: "notional amount, principal", side: "direction, pay receive" },
  tips: { baseCpi: "dated cpi, reference cpi at issue", price: "real price" },
};

/** A heading that holds one of these may give the field, so it is asked about. */
const HINTS: ByField = {
  escalation: "indexation, cpi, growth, step",
  face: "quantity, qty, amount, holding, position, size",
  freeMonths: "free, holiday",
  incentives: "allowance",
  rate: "interest, discount",
};

function phrases(text = ""): string[] {
  return text.split(", ").filter(Boolean);
}

export function synonymsOf(calculator: string, field: string): string[] {
  return phrases(BY_CALCULATOR[calculator]?.[field] ?? COMMON[field]);
}

export function hintsOf(field: string): string[] {
  return phrases(HINTS[field]);
}

/** Other spellings of a choice, by its value. */
const CHOICES: ByField = {
  advance: "beginning, beginning of period, start of period, bop, adv",
  annual: "annually, yearly, year, per annum, pa, a, y",
  arrears: "arrear, in arrear, end, end of period, eop, arr",
  finance: "finance lease, financing, capital, capital lease, ifrs 16, ifrs16, fin",
  monthly: "month, mthly, m",
  no: "n, false",
  operating: "operating lease, op",
  pay: "payer",
  quarterly: "quarter, qtrly, qtr, q",
  receive: "receiver, rec",
  semiannual: "semi annual, semi annually, semiannually, half yearly, sa",
  yes: "y, true",
  "actual/actual": "act act",
  "actual/360": "act 360",
  "actual/365": "act 365",
};

export function spellingsOf(choice: string): string[] {
  return phrases(CHOICES[choice]);
}
