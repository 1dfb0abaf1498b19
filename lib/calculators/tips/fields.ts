import * as field from "../form/fields";

const OF_BOND = { dependsOn: ["cusip"] };

export const fields = {
  cusip: field.custom({ control: "suggestion", label: "Bond", help: "By maturity, coupon and CUSIP." }, (text) =>
    text.toUpperCase(),
  ),
  date: field.date("Date"),
  curveDate: field.DATES.curveDate,
  term: field.term("Term", "10y"),
  realYield: field.percent("Real yield", { max: 100 }),
  price: field.price("Or its real price, per 100"),
  ...field.folded("Its terms", {
    maturity: field.date("Maturity", OF_BOND),
    coupon: field.percent("Coupon", { min: 0, max: 100, ...OF_BOND }),
    baseCpi: field.number("Base CPI", { min: 1, max: 10_000, ...OF_BOND, help: "From the bond's auction result." }),
  }),
  ...field.folded("Nominal note", { nominalYield: field.percent("Nominal yield", { max: 100 }) }),
  halfYearInflation: field.percent("I bond's half-year inflation", { max: 100, isHidden: true }),
  fixedRate: field.percent("I bond's fixed rate", { min: 0, max: 100, isHidden: true }),
};
