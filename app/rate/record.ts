import { couponCompounding, MARKETS } from "@/lib/catalog/markets";
import type { ChartSpec } from "@/lib/charts/chart-spec";
import { itemAt } from "@/lib/core/arrays";
import { optional } from "@/lib/core/refusal";
import { neighbours } from "@/lib/finance/quotes";
import { toPercent } from "@/lib/finance/units";
import type { TextParameters } from "@/lib/parameters/text";
import { answerCurve, isPublished } from "@/lib/rates/curve";
import { curveChart, curveLine } from "@/lib/rates/curve-chart";
import { locateOn } from "@/lib/rates/day/answer";
import { computeRate } from "@/lib/rates/day/compute-rate";
import { lineOf } from "@/lib/rates/day/curve-day";
import { kindName, RATE_KINDS, type RateKind, rateName } from "@/lib/rates/day/kinds";
import { loadQuotes } from "@/lib/rates/quotes";
import { answerRate, quotesFor } from "@/lib/rates/rate";
import type { RateAnswer, RateQuery } from "@/lib/rates/schemas";
import type { Snapshot } from "@/lib/store/reader";
import {
  capitalised,
  formatExact,
  formatList,
  formatMonth,
  formatNumber,
  formatPercent,
  formatYears,
  withArticle,
  writeDates,
  writePeriod,
} from "@/lib/text/format";
import { creditOf } from "@/lib/text/workings";

/** An answer with all that an auditor would ask for. */
export interface RateRecord {
  readonly answer: RateAnswer;
  /** The series of the published tenors on either side of the term. */
  readonly nearestSeries: readonly string[];
  readonly sideBySide: readonly { readonly label: string; readonly text: string }[];
  readonly chart: ChartSpec;
  readonly citation: string;
  /** The same question with its date pinned. */
  readonly permalink: TextParameters;
}

function sideBySide(store: Snapshot, query: RateQuery, answer: RateAnswer): RateRecord["sideBySide"] {
  if (answer.kind === "ois") return [];
  const end = answer.years + (answer.start ?? 0);
  const located = optional(() =>
    locateOn(loadQuotes(store, query.market, { date: answer.date }, ["nominal"]), {
      ...query,
      kind: "zero",
      start: undefined,
      term: { text: "", years: end },
    }),
  );
  if (!located || located.day.market.frequency === "monthly") return [];
  const { day, spec } = located;
  const start = answer.start ?? Math.max(0, end - 1 / day.market.quotation.couponsPerYear);
  const at = (kind: RateKind, from = 0): string =>
    formatPercent(computeRate(day, { ...spec, kind, start: from, years: end - from }).value, 4);
  const par = toPercent(day.viewFor("par", end).nominal.par(end));
  return [
    { label: `Par yield, ${couponCompounding(day.market)}`, text: formatPercent(par, 4) },
    { label: `Zero rate, ${spec.compounding}`, text: at("zero") },
    {
      label: `Forward from ${start > 0 ? formatYears(start) : "today"}, ${spec.compounding}`,
      text: at("forward", start),
    },
    { label: `Discount factor, ${formatYears(end)}`, text: formatNumber(day.nominal.discount(end), 8) },
  ];
}

export function isAsPublished({ inputs, extrapolated, market, kind, value }: RateAnswer): boolean {
  return !extrapolated && isPublished(MARKETS[market], kind, value, inputs);
}

function citation(answer: RateAnswer): string {
  const { inputs, value, compounding, date, requestedDate, method, extrapolated } = answer;
  const { page, retrievedAt, origin } = itemAt(inputs, 0);
  const day = requestedDate && requestedDate !== date ? `${requestedDate} (curve of ${date})` : date;
  const when = MARKETS[answer.market].frequency === "daily" ? day : `${formatMonth(date)} (the month's mean)`;
  const retrieved = retrievedAt
    ? `, ${origin === "imported" ? "imported" : "retrieved"} ${retrievedAt.slice(0, 10)}`
    : "";
  const figures = inputs.length > 2 ? "" : ` (${formatList(inputs.map((input) => `${input.series} ${input.value}`))})`;
  const isOwn = isAsPublished(answer);
  const how = isOwn
    ? "As published by"
    : `${extrapolated ? "Extrapolated" : "Calculated"} by riskfree with the ${method} method from figures of`;
  return `${capitalised(rateName(answer))} for ${when}: ${isOwn ? `${formatExact(value)}%` : formatPercent(value, 4)}, ${compounding} compounding. ${how} ${withArticle(creditOf(inputs))}${figures}, ${page}${retrieved}.`;
}

function permalink(query: RateQuery, answer: RateAnswer, isNewest: boolean): TextParameters {
  const { market, kind, compounding, method } = answer;
  const date = query.date ?? answer.date;
  // A day whose own curve may yet be published would answer differently later.
  const curveDate = query.curveDate ?? (isNewest && date > answer.date ? answer.date : undefined);
  return { term: query.term.text, start: query.start?.text, date, curveDate, market, kind, compounding, method };
}

export function rateRecord(store: Snapshot, query: RateQuery): RateRecord {
  const answer = answerRate(store, query);
  const { kind, years, start = 0, value } = answer;
  const { day } = locateOn(quotesFor(store, query), query);
  const curves = kind === "real" ? [day.real] : kind === "breakeven" ? [day.nominal, day.real] : [day.nominal];
  const terms = start > 0 ? [start, start + years] : [years];
  const curve = answerCurve(store, { ...query, date: answer.date });
  const tone = RATE_KINDS[kind].tone;
  const title = `${MARKETS[answer.market].name}, ${writePeriod(answer.date, MARKETS[answer.market].frequency)}: ${kindName(MARKETS[answer.market], kind)}`;
  return {
    answer,
    nearestSeries: curves
      .flatMap((curve) => terms.flatMap((term) => neighbours(lineOf(curve), term)))
      .map(({ evidence }) => evidence.series),
    sideBySide: sideBySide(store, query, answer),
    chart: {
      ...curveChart(title, [curveLine(store, curve, capitalised(kind), tone)], [curve]),
      marks: [{ x: start + years, y: value, label: formatPercent(value) }],
    },
    citation: writeDates(citation(answer)),
    permalink: permalink(query, answer, curve.nextDate === null),
  };
}
