import { MARKETS } from "../../catalog/markets";
import { accruedInterest, type Bond, bondRisk, cleanPrice, couponPosition, yieldFromPrice } from "../../finance/bonds";
import { addMonths, daysBetween } from "../../finance/days";
import { LONGEST_TERM, termOfYears } from "../../finance/terms";
import { fromPercent, toPercent } from "../../finance/units";
import { invalid } from "../../refusal";
import { formatExact, formatOperand, formatPercent } from "../../text/format";
import { defineCalculator, percentResult } from "../calculator";
import { choiceField, curveDateField, dateField, marketField, numberField, percentField } from "../fields";
import type { Filled } from "../form";
import { MarketSetting } from "../market-fills";
import { sampled } from "../sampled";

const COUPON_STEP = 1 / 8;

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
      { treasury: "Treasury (auctions)", street: "Street (dealers, spreadsheets)" },
      {
        initial: "treasury",
        help: "Until the next coupon, the Treasury discounts at simple interest and the street compounds.",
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
      source: "the curve's day",
    }));
    const maturity = form.fill("maturity", () => ({
      value: addMonths(settlement, 120),
      origin: "assumption",
      source: "ten years on",
    }));
    if (maturity <= settlement)
      throw invalid(`The maturity must come after the settlement, ${settlement}.`, "maturity");
    if (maturity > addMonths(settlement, 12 * LONGEST_TERM))
      throw invalid(`The maturity must be within ${LONGEST_TERM} years of the settlement.`, "maturity");
    const { couponsPerYear } = MARKETS[asked.market].quotation;
    const position = couponPosition(settlement, maturity, couponsPerYear);
    const { couponsLeft, toNextCoupon, previous, next } = position;
    const setting = form.given("settlement") ? asked.orOn(settlement) : asked;
    const parYield = (): Filled<number> =>
      setting.rate(termOfYears((couponsLeft - 1 + toNextCoupon) / couponsPerYear), {
        compounding: couponsPerYear === 2 ? "semiannual" : "annual",
      });
    const coupon = form.fill("coupon", () => ({
      value: Math.max(0, Math.floor(parYield().value / COUPON_STEP) * COUPON_STEP),
      origin: "assumption",
      source: "the par yield, down to an eighth",
    }));
    const note: Bond = {
      ...position,
      coupon: fromPercent(coupon),
      couponsPerYear,
      convention: form.value("convention"),
    };

    const paid = form.given("price");
    const ytm = paid === undefined ? fromPercent(form.fill("yield", parYield)) : yieldFromPrice(note, paid);
    if (ytm === undefined) throw invalid("No yield from −50% to 1,000% gives this price.", "price");
    const [percent, price, accrued] = [toPercent(ytm), paid ?? cleanPrice(note, ytm), accruedInterest(note)];
    const risk = bondRisk(note, ytm);

    const [payment, perPeriod, part] = [
      formatExact(coupon / couponsPerYear),
      formatOperand(percent / couponsPerYear),
      formatExact(toNextCoupon),
    ];
    const toFirst =
      note.convention === "treasury" || couponsLeft === 1
        ? `(1 + ${part} × ${perPeriod})`
        : `(1 + ${perPeriod})^${part}`;
    return {
      results: { cleanPrice: price, yield: percent, accrued, dirtyPrice: price + accrued, ...risk },
      workings: [
        {
          label: `Accrued interest, from the coupon of ${previous} towards that of ${next}`,
          formula: `${payment} × ${daysBetween(previous, settlement)}/${daysBetween(previous, next)} = ${formatExact(accrued)}`,
        },
        {
          label: `Price with accrued: ${couponsLeft} coupons and the principal${paid === undefined ? "" : ", at the yield that fits your price"}`,
          formula: `[Σ ${payment} / (1 + ${perPeriod})^k for k = 0 to ${couponsLeft - 1}, + 100 / (1 + ${perPeriod})^${couponsLeft - 1}] / ${toFirst} = ${formatExact(price + accrued)}`,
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
              points: sampled(percent - 3, percent + 3, (at) => cleanPrice(note, fromPercent(at))),
            },
          ],
          marks: [{ x: percent, y: price, label: formatPercent(percent) }],
        },
      ],
    };
  },
});
