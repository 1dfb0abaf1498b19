import {
  dateField,
  DAY_FIELDS,
  folded,
  numberField,
  percentField,
  priceField,
  termField,
  textField,
} from "../form/fields";

const OF_BOND = { dependsOn: ["cusip"] };

export const fields = {
  cusip: textField({ control: "suggestion", label: "Bond", help: "By maturity, coupon and CUSIP." }, (text) =>
    text.toUpperCase(),
  ),
  date: dateField("Date"),
  curveDate: DAY_FIELDS.curveDate,
  term: termField("Term", "10y"),
  realYield: percentField("Real yield", { max: 100 }),
  price: priceField("Or its real price, per 100"),
  ...folded("Its terms", {
    maturity: dateField("Maturity", OF_BOND),
    coupon: percentField("Coupon", { min: 0, max: 100, ...OF_BOND }),
    baseCpi: numberField("Base CPI", { min: 1, max: 10_000, ...OF_BOND, help: "From the bond's auction result." }),
  }),
  ...folded("Nominal note", { nominalYield: percentField("Nominal yield", { max: 100 }) }),
  halfYearInflation: percentField("I bond's half-year inflation", { max: 100, isHidden: true }),
  fixedRate: percentField("I bond's fixed rate", { min: 0, max: 100, isHidden: true }),
};
