import type { ChartLine, ChartSpec } from "@/lib/charts/chart-spec";
import { numberChart, sampled } from "@/lib/charts/line-charts";
import { growthFactor } from "@/lib/finance/compounding";
import { dayOfMonthOf, daysInMonth } from "@/lib/finance/days";
import { fromPercent, type Percent } from "@/lib/finance/units";
import { formatExact, formatList, formatMonth, formatOperand, formatPercent, formatYears } from "@/lib/text/format";
import type { SentencesByCode } from "@/lib/warnings/warning";
import type { Presentation, PresentContext, Provenance } from "../calculator";
import type { TipsFigures, TipsInputs } from "./compute";
import { departureFromBls } from "./treasury-cpi";

function outcomes({ years, nominal, real, breakeven }: NonNullable<TipsFigures["yields"]>): ChartSpec {
  const grown = (quoted: Percent, inflation: Percent): number =>
    100 *
    growthFactor(fromPercent(quoted), "semiannual", years) *
    growthFactor(fromPercent(inflation), "annual", years);
  const [from, to] = [Math.min(0, Math.floor(breakeven)), Math.max(6, Math.ceil(breakeven) + 1)];
  const lines: ChartLine[] = [
    { label: "Nominal note", tone: "nominal", points: sampled(from, to, () => grown(nominal, 0), 12) },
    { label: "TIPS", tone: "real", points: sampled(from, to, (inflation) => grown(real, inflation), 12) },
  ];
  const x = { label: "Average inflation", suffix: "%" };
  const y = { label: "Dollars", decimals: 0 };
  const mark = { x: breakeven, label: `Breakeven ${formatPercent(breakeven)}` };
  return numberChart(`What 100 becomes in ${formatYears(years)}, before tax`, x, y, lines, [mark]);
}

export function present(
  { results, date, reference, base, yields, bond, invoice, iBond: { fixed, halfYear = 0 } }: TipsInputs & TipsFigures,
  { inputs, money }: PresentContext,
): Presentation {
  const [from, to, index] = [reference.from, reference.to, reference.value].map((figure) => formatExact(figure));
  const ratio = formatExact(results.indexRatio);
  const [f, h, { compositeRate }] = [formatOperand(fixed), formatOperand(halfYear), results];
  const isAboutIBond = [inputs.fixedRate, inputs.halfYearInflation].some((input) => input?.origin === "user");
  const workings = {
    [`Reference CPI, from BLS's index for ${formatList(reference.months.map(formatMonth))}`]: `${from} + ${dayOfMonthOf(date) - 1}/${daysInMonth(date)} × (${to} − ${from}) = ${index}`,
    "Index ratio, cut to six decimals and rounded to five": `${index} / ${formatExact(base)} = ${ratio}`,
    Breakeven:
      yields && `${formatOperand(yields.nominal)} − ${formatOperand(yields.real)} = ${formatOperand(yields.breakeven)}`,
    "Adjusted price": invoice && `${formatExact(invoice.price)} × ${ratio} = ${formatExact(invoice.adjustedPrice)}`,
    "Adjusted accrued interest":
      bond && invoice && `${formatExact(bond.accrued)} × ${ratio} = ${formatExact(invoice.accrued)}`,
    Invoice:
      invoice &&
      `${formatExact(invoice.adjustedPrice)} + ${formatExact(invoice.accrued)} = ${formatExact(invoice.total)}`,
    "I bond composite rate, never below 0":
      compositeRate !== undefined && isAboutIBond && `${f} + 2 × ${h} + ${f} × ${h} = ${formatOperand(compositeRate)}`,
  };
  return {
    verdict: invoice
      ? `${money(10_000, 0)} of face value costs ${money(100 * invoice.total)}${yields ? `, and beats a nominal note if inflation averages more than about ${formatPercent(yields.breakeven)}` : ""}.`
      : yields
        ? `The TIPS beats the nominal note if inflation averages more than about ${formatPercent(yields.breakeven)}.`
        : `Inflation has turned ${money(1000, 0)} of principal into ${money(1000 * results.indexRatio)}.`,
    workings,
    charts: yields ? [outcomes(yields)] : [],
  };
}

export function warn(
  { results, date, reference, yields, invoice, iBond: { fixed } }: TipsInputs & TipsFigures,
  { inputs }: Provenance,
): SentencesByCode {
  return {
    "treasury-cpi": reference.months.map(departureFromBls),
    "price-looks-adjusted":
      inputs.price &&
      (results.realYield ?? 0) < -4 &&
      "That price gives a real yield far below any on record. If it is adjusted for inflation, divide it by the index ratio.",
    "estimated-price":
      invoice &&
      inputs.realYield?.origin === "market" &&
      "The price is an estimate from the curve, not a quote. Past ten years, such estimates have run 2.7% above the market. Type your broker's yield or price.",
    "assumed-fixed-rate":
      inputs.fixedRate?.origin === "assumption" &&
      results.compositeRate !== undefined &&
      `The I bond rate is not a published one: it rests on an assumed fixed rate of ${formatPercent(fixed)}. Type your bond's own.`,
    "no-yields": !yields && `The store lacks a nominal or TIPS yield for ${date}. Type both to compare the bonds.`,
  };
}
