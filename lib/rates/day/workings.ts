import { couponCompounding, quotedCompounding } from "@/lib/catalog/markets";
import type { Compounding } from "@/lib/finance/compounding";
import { annuity, hasOneCoupon } from "@/lib/finance/discount-curve";
import { isOutside, neighbours, onStraightLine, SAME_TERM } from "@/lib/finance/quotes";
import { type Rate, rate, toPercent } from "@/lib/finance/units";
import { capitalised, formatExact, formatNumber, formatOperand, formatYears } from "@/lib/text/format";
import { growthFormula, rateFormula, type Working } from "@/lib/text/workings";
import { type ComputedRate, nearestRealTerm, type RateSpec, realYield } from "./compute-rate";
import { type CurveDay, type FittedCurve, lineOf, type PublishedPoint } from "./curve-day";
import { kindName, RATE_KINDS } from "./kinds";

const percent = (decimal: Rate): string => formatOperand(toPercent(decimal));
const factor = (value: number): string => formatNumber(value, 10);

function quoteStep(name: string, day: CurveDay, curve: FittedCurve, years: number): Working {
  const label = `${name} at ${formatYears(years)}`;
  const [below, above] = neighbours(lineOf(curve), years);
  const ofTenor = day.market.approximate ? "as estimated from the day's bond quotes" : "as published";
  const remark = isOutside(curve.points, years) ? `held flat from the ${below.tenor} tenor` : ofTenor;
  if (!above) return { label, formula: `${percent(below.rate)}, ${remark}` };
  if (day.method !== "linear" && below !== curve.anchor)
    return {
      label,
      formula: `${percent(day.quoteAt(curve, years))}, on the monotone convex curve that reprices every published tenor`,
    };
  const [from, to, at] = [below.years, above.years, years].map((term) => formatExact(term));
  const slope = `(${percent(above.rate)} − ${percent(below.rate)}) × (${at} − ${from}) / (${to} − ${from})`;
  return { label, formula: `${percent(below.rate)} + ${slope} = ${percent(onStraightLine(lineOf(curve), years))}` };
}

function bootstrapStep({ nominal, market }: CurveDay, years: number): Working {
  const perYear = market.quotation.couponsPerYear;
  const coupon = `${percent(nominal.par(years))}${perYear === 1 ? "" : `/${perYear}`}`;
  const earlier = annuity(nominal.discount, years, perYear) * perYear - nominal.discount(years);
  return {
    label: `Discount factor at ${formatYears(years)}, from a par bond and the sum of its earlier coupons' factors`,
    formula: `(1 − ${coupon} × ${factor(earlier)}) / (1 + ${coupon}) = ${factor(nominal.discount(years))}`,
  };
}

function discountSteps(day: CurveDay, years: number): Working[] {
  const { nominal, market, method } = day;
  const label = `Discount factor at ${formatYears(years)}`;
  const result = factor(nominal.discount(years));
  const term = formatExact(years);
  if (method !== "linear")
    return [{ label, formula: `${result}, from monotone convex forward rates fitted to every published tenor` }];
  const quote = percent(onStraightLine(lineOf(nominal), years));
  if (market.quotation.quotes === "zero")
    return [quoteStep("Zero rate", day, nominal, years), { label, formula: `exp(−${quote} × ${term}) = ${result}` }];

  const perYear = market.quotation.couponsPerYear;
  const coupons = years * perYear;
  const parStep = (at: number): Working => quoteStep("Par yield", day, nominal, at);
  if (coupons <= 1) {
    const growth = growthFormula(toPercent(nominal.par(years)), years, couponCompounding(market));
    return [parStep(years), { label, formula: `1 / ${growth.replace(/^1 .*/, "($&)")} = ${result}` }];
  }
  const whole = Math.floor(coupons + SAME_TERM);
  if (coupons - whole < SAME_TERM) return [parStep(years), bootstrapStep(day, years)];
  const [before, after] = [whole / perYear, (whole + 1) / perYear];
  const [first, second] = [before, after].map((at) => factor(nominal.discount(at)));
  return [
    ...[before, after].flatMap((at) => [parStep(at), bootstrapStep(day, at)]),
    {
      label: `${label}, log-linear between the two`,
      formula: `${first} × (${second} / ${first})^${formatExact(coupons - whole)} = ${result}`,
    },
  ];
}

function parSteps(day: CurveDay, years: number): Working[] {
  const { nominal, market } = day;
  if (market.quotation.quotes === "par") return [quoteStep("Par yield", day, nominal, years)];
  if (hasOneCoupon(years, market.quotation.couponsPerYear)) {
    const formula = `${rateFormula(`1 / ${factor(nominal.discount(years))}`, years, couponCompounding(day.market))} = ${percent(nominal.par(years))}`;
    return [
      ...discountSteps(day, years),
      { label: "Par yield, which within one coupon period is the zero rate", formula },
    ];
  }
  const coupons = factor(annuity(nominal.discount, years, market.quotation.couponsPerYear));
  const formula = `(1 − ${factor(nominal.discount(years))}) / ${coupons} = ${percent(nominal.par(years))}`;
  return [...discountSteps(day, years), { label: "Par yield, over the sum of its coupons' discount factors", formula }];
}

function inflationSteps(day: CurveDay, { kind, years }: RateSpec): Working[] {
  const edge = nearestRealTerm(day, years);
  const real = quoteStep(capitalised(kindName(day.market, "real")), day, day.real, edge);
  const isHeldFlat = isOutside(day.real.points, years);
  if (kind === "real" && !isHeldFlat) return [real];
  const isZero = day.market.quotation.quotes === "zero";
  const nominalSteps = (at: number): Working[] =>
    isZero ? [quoteStep("Zero rate", day, day.nominal, at)] : parSteps(day, at);
  const [nominalAtEdge, realAtEdge] = [day.quoteAt(day.nominal, edge), day.quoteAt(day.real, edge)];
  const breakeven = percent(rate(nominalAtEdge - realAtEdge));
  const steps = [
    ...nominalSteps(edge),
    real,
    {
      label: `Breakeven at ${formatYears(edge)}${isHeldFlat ? `, held flat to ${formatYears(years)}` : ""}`,
      formula: `${percent(nominalAtEdge)} − ${percent(realAtEdge)} = ${breakeven}`,
    },
  ];
  if (kind === "breakeven") return steps;
  const formula = `${percent(day.quoteAt(day.nominal, years))} − ${breakeven} = ${percent(realYield(day, years))}`;
  return [
    ...steps,
    ...nominalSteps(years),
    { label: `Real yield: the ${isZero ? "zero rate" : "par yield"} less that breakeven`, formula },
  ];
}

function restatingStep(
  day: CurveDay,
  { kind, years, compounding }: RateSpec,
  from: Compounding,
  result: string,
): Working {
  const span = compounding === "simple" ? years : 1;
  const restated = (quoted: Rate): string =>
    rateFormula(growthFormula(toPercent(quoted), span, from), span, compounding);
  const par = (): string => restated(kind === "par" ? day.nominal.par(years) : day.quoteAt(day.nominal, years));
  const real = (): string => restated(realYield(day, years));
  const formula = kind === "breakeven" ? `[${par()}] − [${real()}]` : kind === "real" ? real() : par();
  return {
    label: `Restated from ${from} to ${compounding} compounding`,
    formula: `${formula} = ${result}`,
  };
}

function anchorStep({ market }: CurveDay, { rate: anchored, evidence }: PublishedPoint): Working {
  const quoted = formatOperand(evidence.value);
  const growth = market.overnight?.daysInYear ? `(1 + ${quoted}/${market.overnight.daysInYear})^365` : `1 + ${quoted}`;
  return {
    label: `The overnight rate of ${evidence.date}, rolled over a year and restated as ${quotedCompounding(market)}`,
    formula: `${rateFormula(growth, 1, quotedCompounding(market))} = ${percent(anchored)}`,
  };
}

/** The steps from the published figures to the answer, each of which a reader can check by hand. */
export function rateWorkings(day: CurveDay, spec: RateSpec, { value, used }: ComputedRate): Working[] {
  const anchors = used.filter(({ years }) => years === 0);
  return [...anchors.map((anchor) => anchorStep(day, anchor)), ...curveSteps(day, spec, value)];
}

function curveSteps(day: CurveDay, spec: RateSpec, value: number): Working[] {
  const { kind, years, start, compounding } = spec;
  const result = formatOperand(value);
  if (RATE_KINDS[kind].basis === "discount") {
    const { discount } = day.nominal;
    const growth = `${start > 0 ? factor(discount(start)) : "1"} / ${factor(discount(start + years))}`;
    const label = `${capitalised(RATE_KINDS[kind].name)}, ${compounding}`;
    const factors = (start > 0 ? [start, start + years] : [years]).flatMap((end) => discountSteps(day, end));
    return [...factors, { label, formula: `${rateFormula(growth, years, compounding)} = ${result}` }];
  }
  const steps = kind === "par" ? parSteps(day, years) : inflationSteps(day, spec);
  const from = kind === "par" ? couponCompounding(day.market) : quotedCompounding(day.market);
  return compounding === from ? steps : [...steps, restatingStep(day, spec, from, result)];
}
