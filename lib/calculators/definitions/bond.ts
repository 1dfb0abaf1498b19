import { MARKETS } from "@/lib/catalog/markets";
import { BOND_CONVENTIONS, type ConventionName } from "@/lib/finance/bond-conventions";
import { type Bond, BUSINESS_DAYS_PER_YEAR, scheduleBond } from "@/lib/finance/bond-schedule";
import {
  bondRisk,
  cleanPrice,
  hasSimpleStart,
  simpleYieldYears,
  yieldFromPrice,
  yieldPerPeriod,
} from "@/lib/finance/bonds";
import { businessDaysBetween } from "@/lib/finance/calendars";
import { addMonths, type Day, dayOf, daysBetween, yearOf } from "@/lib/finance/days";
import { DAYS_PER_YEAR, LONGEST_TERM, termOfYears } from "@/lib/finance/terms";
import { fromPercent, type Percent, toPercent } from "@/lib/finance/units";
import { itemAt, recordOf, sum } from "@/lib/lists";
import type { Working } from "@/lib/market/evidence";
import { invalid, unavailable } from "@/lib/refusal";
import { formatExact, formatOperand, formatPercent } from "@/lib/text/format";
import { defineCalculator, percentResult } from "../calculator";
import { choiceField, curveDateField, dateField, marketField, numberField, percentField } from "../fields";
import type { Filled } from "../form";
import { MarketSetting } from "../market-fills";
import { sampled } from "../sampled";

const COUPON_STEP = 1 / 8;
/** Every NTN-F pays this, and matures on a 1 January. */
const BRAZIL_COUPON = 10;

function yearsBetween(from: Day, to: Day): number {
  return daysBetween(from, to) / DAYS_PER_YEAR;
}

/** A market with one monthly yield has no curve. That yield fits a ten-year bond near par, and no other. */
function yieldOfOnlyTenor(setting: MarketSetting, { settlement, maturity, coupon }: Bond): Filled<number> {
  const quoted = setting.rate(termOfYears(10));
  if (Math.abs(yearsBetween(settlement, maturity) - 10) <= 0.5 && Math.abs(toPercent(coupon) - quoted.value) <= 0.5)
    return quoted;
  throw unavailable(`${MARKETS[setting.market].name} has only a monthly 10-year yield, which does not fit this bond.`);
}

/** The yield of the price that the discount curve gives. A par yield would fit only a bond priced at par. */
function yieldOnCurve(setting: MarketSetting, bond: Bond): Filled<number> {
  if (MARKETS[setting.market].frequency === "monthly") return yieldOfOnlyTenor(setting, bond);
  const today = setting.valuationDay < bond.settlement ? setting.valuationDay : bond.settlement;
  const [first, last] = [0, -1].map((at) =>
    Math.min(yearsBetween(today, itemAt(bond.payments, at).date), LONGEST_TERM),
  ) as [number, number];
  const curve = setting.discountCurve(first, last);
  const { pricing } = bond.convention;
  function factorOn(day: Day): number {
    const years = yearsBetween(today, day);
    if (pricing.kind !== "business days" || years === 0) return curve.value(years);
    // Such a market's rates run by business days too.
    return curve.value(years) ** (businessDaysBetween(today, day, pricing.calendar) / BUSINESS_DAYS_PER_YEAR / years);
  }
  const dirty = sum(bond.payments.map(({ date, amount }) => amount * factorOn(date))) / factorOn(bond.settlement);
  const implied = yieldFromPrice(bond, dirty - bond.accrued);
  if (implied === undefined) throw unavailable("The curve gives this bond no yield.");
  return {
    ...curve,
    value: toPercent(implied),
    warnings: [...(curve.warnings ?? []), ...setting.settlementWarnings(bond.settlement)],
    source: `${curve.source?.split(":")[0]}: the bond's payments priced on the discount curve`,
  };
}

function usualCoupon(setting: MarketSetting, convention: ConventionName, years: number): Filled<number> {
  if (convention === "brazil")
    return { value: BRAZIL_COUPON, origin: "assumption", source: "an NTN-F; type 0 for an LTN" };
  const { frequency, quotation } = MARKETS[setting.market];
  const compounding = quotation.couponsPerYear === 2 ? "semiannual" : "annual";
  const { value } = setting.rate(termOfYears(frequency === "monthly" ? 10 : Math.min(years, LONGEST_TERM)), {
    compounding,
  });
  return {
    value: Math.max(0, Math.floor(value / COUPON_STEP) * COUPON_STEP),
    origin: "assumption",
    source: "the par yield, down to an eighth",
  };
}

function accruedStep(bond: Bond): Working {
  const { previous, next, settlement, convention, accrued, exDividend } = bond;
  if (convention.accrual === "none")
    return { label: "Accrued interest", formula: "0, since this market quotes prices with it included" };
  const days = exDividend ? `−${daysBetween(settlement, next)}` : daysBetween(previous, settlement);
  const share =
    convention.accrual === "actual/365"
      ? `${formatExact(toPercent(bond.coupon))} × ${days}/365`
      : `${formatExact(bond.couponAmount)} × ${days}/${daysBetween(previous, next)}`;
  return {
    label: `Accrued interest, from the coupon of ${previous} towards that of ${next}`,
    formula: `${share} = ${formatExact(accrued)}`,
  };
}

function dirtyPriceFormula(bond: Bond, percent: Percent): string {
  const {
    convention: { pricing },
    payments,
    toNextCoupon,
  } = bond;
  const y = formatOperand(percent);
  if (pricing.kind === "simple yield") {
    const years = formatExact(simpleYieldYears(bond));
    return `(100 + ${formatExact(toPercent(bond.coupon))} × ${years}) / (1 + ${y} × ${years}) + ${formatExact(bond.accrued)}`;
  }
  if (pricing.kind === "business days") {
    const days = Math.round(itemAt(payments, -1).years * BUSINESS_DAYS_PER_YEAR);
    return `Σ each payment / (1 + ${y})^(its business days/252), the last after ${days}, cut to three decimals`;
  }
  const perPeriod = formatOperand(toPercent(yieldPerPeriod(bond, fromPercent(percent))));
  const [part, last] = [formatExact(toNextCoupon), payments.length - 1];
  const toFirst = hasSimpleStart(bond) ? `(1 + ${part} × ${perPeriod})` : `(1 + ${perPeriod})^${part}`;
  if (last === 0) return `${formatExact(itemAt(payments, 0).amount)} / ${toFirst}`;
  return `[Σ ${formatExact(bond.couponAmount)} / (1 + ${perPeriod})^k for k = ${bond.exDividend ? 1 : 0} to ${last}, + 100 / (1 + ${perPeriod})^${last}] / ${toFirst}`;
}

const CONVENTION_NOTES: Readonly<Partial<Record<ConventionName, string>>> = {
  btp: "A BTP pays twice a year, but its yield is quoted with annual compounding.",
  jgb: "A JGB is quoted by its simple yield, which differs from the compound yields of the curve. Its risk figures are against its compound yield.",
  brazil: "The price includes accrued interest, and is per 100: the published unit price is ten times it.",
};

export const bond = defineCalculator({
  name: "bond",
  title: "Note or bond",
  question: "What is this note worth?",
  summary:
    "The price from a yield or the yield from a price, with accrued interest and the risk from a change in rates.",
  fields: {
    coupon: percentField("Coupon", { min: 0, max: 100 }),
    yield: percentField("Yield to maturity"),
    price: numberField("Or the clean price, per 100", { min: 0.01, max: 10_000 }),
    settlement: dateField("Settlement"),
    maturity: dateField("Maturity"),
    convention: choiceField(
      "Convention",
      recordOf(Object.keys(BOND_CONVENTIONS) as ConventionName[], (name) => BOND_CONVENTIONS[name].label),
      {
        help: "The market's own by default. Until the next coupon, the Treasury uses simple interest and the street compounds.",
      },
    ),
    market: marketField(),
    date: curveDateField,
  },
  results: {
    cleanPrice: { label: "Clean price", decimals: 6, lead: true },
    yield: percentResult("Yield", { decimals: 4, lead: true }),
    accrued: { label: "Accrued interest", decimals: 6 },
    dirtyPrice: { label: "Price with accrued", decimals: 6 },
    duration: { label: "Macaulay duration", suffix: " years" },
    modifiedDuration: { label: "Modified duration", help: "Percent lost per point of yield." },
    convexity: { label: "Convexity" },
    dv01: { label: "DV01 per 100", decimals: 4, help: "Lost per basis point." },
  },
  calculate(form, store) {
    const asked = MarketSetting.of(form, store);
    form.eitherOr("yield", "price");
    const settlement = form.fill("settlement", () => ({
      value: asked.valuationDay,
      origin: "derived",
      source: asked.date ? "the day asked for" : "the curve's day",
    }));
    const own = MARKETS[asked.market].bonds;
    const name = form.fill("convention", () => ({ value: own, origin: "default" }));
    const maturity = form.fill("maturity", () => ({
      value: name === "brazil" ? dayOf(yearOf(settlement) + 10) : addMonths(settlement, 120),
      origin: "assumption",
      source: "ten years on",
    }));
    if (maturity <= settlement)
      throw invalid(`The maturity must come after the settlement, ${settlement}.`, "maturity");
    if (maturity > addMonths(settlement, 12 * LONGEST_TERM))
      throw invalid(`The maturity must be within ${LONGEST_TERM} years of the settlement.`, "maturity");
    const setting = form.given("settlement") ? asked.orOn(settlement) : asked;
    const coupon = form.fill("coupon", () => usualCoupon(setting, name, yearsBetween(settlement, maturity)));
    const convention = BOND_CONVENTIONS[name];
    const couponsPerYear = convention.couponsPerYear ?? BOND_CONVENTIONS[own].couponsPerYear ?? 2;
    const note = scheduleBond({ coupon: fromPercent(coupon), couponsPerYear, settlement, maturity, convention });

    const paid = form.given("price");
    const ytm =
      paid === undefined
        ? fromPercent(form.fill("yield", () => yieldOnCurve(setting, note)))
        : yieldFromPrice(note, paid);
    if (ytm === undefined) throw invalid("No yield from −50% to 1,000% gives this price.", "price");
    const [percent, price, { accrued }] = [toPercent(ytm), paid ?? cleanPrice(note, ytm), note];
    if (!(price + accrued > 0)) throw invalid("At this yield the bond has no price.", "yield");
    const risk = bondRisk(note, ytm);
    // A simple yield has no price once it loses everything over the term.
    const span = name === "jgb" ? Math.min(3, (100 / simpleYieldYears(note) + percent) / 2) : 3;
    return {
      results: { cleanPrice: price, yield: percent, accrued, dirtyPrice: price + accrued, ...risk },
      verdict: note.exDividend
        ? `It is ex-dividend: the seller keeps the coupon of ${note.next}, so accrued interest is negative.`
        : CONVENTION_NOTES[name],
      warnings: [name === "brazil" && price > 300 && "The price here is per 100. Divide a unit price by 10."],
      workings: [
        accruedStep(note),
        {
          label: `Price with accrued${paid === undefined ? "" : ", at the yield that fits your price"}`,
          formula: `${dirtyPriceFormula(note, percent)} = ${formatExact(price + accrued)}`,
        },
        {
          label: "Clean price",
          formula: `${formatExact(price + accrued)} − ${formatExact(accrued)} = ${formatExact(price)}`,
        },
        {
          label: "DV01",
          formula: `${formatExact(risk.modifiedDuration)} × ${formatExact(price + accrued)} / 10,000 = ${formatExact(risk.dv01)}`,
        },
      ],
      charts: [
        {
          title: "Price against yield",
          x: { kind: "number", label: "Yield", suffix: "%" },
          y: { label: "Clean price per 100" },
          lines: [
            {
              label: "Clean price",
              tone: "nominal",
              points: sampled(percent - span, percent + span, (at) => cleanPrice(note, fromPercent(at))),
            },
          ],
          marks: [{ x: percent, y: price, label: formatPercent(percent) }],
        },
      ],
    };
  },
});
