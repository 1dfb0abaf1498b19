import { PERIODS_PER_YEAR } from "@/lib/finance/compounding";
import { impliedPar } from "@/lib/finance/discount-curve";
import { toPercent } from "@/lib/finance/units";
import * as field from "../form/fields";
import { byDefault, type Form } from "../form/form";
import { type MarketDay, marketOf } from "../market/day";
import { discountCurve, hasOis } from "../market/rates";
import type { SwapInputs } from "./compute";

export const fields = {
  term: field.term("Term", "5y"),
  notional: field.money("Notional", field.assuming(1000000)),
  fixedRate: field.percent("Fixed rate", { max: 100 }),
  side: field.choice("You", { pay: "Pay fixed", receive: "Receive fixed" }, { initial: "pay" }),
  ...field.MARKET_AND_DATES,
  ...field.folded("Payments", {
    frequency: field.choice(
      "Fixed payments",
      field.labelled(["annual", "semiannual", "quarterly", "monthly"] as const),
    ),
  }),
};

export function resolve(form: Form<typeof fields>, day: MarketDay): SwapInputs {
  const [{ term, notional, side }, market] = [form.values("term", "notional", "side"), marketOf(day)];
  const [years, isOis] = [form.yearsOf(term, day), hasOis(day)];
  const usual = market.quotation.couponsPerYear === 2 ? "semiannual" : "annual";
  const paymentsPerYear = PERIODS_PER_YEAR[form.fill("frequency", () => byDefault(usual))];
  const curve = discountCurve(day, Math.min(years, 1 / paymentsPerYear), years, isOis ? "ois" : "zero");
  const discount = form.use(curve);
  const fixed = form.fill("fixedRate", () => ({
    ...curve,
    value: toPercent(impliedPar(discount, years, paymentsPerYear)),
    source: `${curve.publisher}: the fair rate on its ${isOis ? "OIS " : ""}curve`,
  }));
  form.warn({
    "no-ois-curve":
      !isOis &&
      "The government curve stands in for an overnight index swap (OIS) curve. A dealer's quote differs by the swap spread and its day count.",
    "market-convention":
      market.currency === "BRL" &&
      "Brazil's own swaps pay once, at the end, and count business days. This one pays along the way.",
  });
  return { years, paymentsPerYear, notional, fixed, side, discount, isOis };
}
