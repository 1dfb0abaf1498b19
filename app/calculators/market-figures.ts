import { formatResult } from "@/lib/calculators/calculator";
import { evaluate } from "@/lib/calculators/evaluate";
import { CALCULATORS } from "@/lib/calculators/registry";
import { loadMarketData } from "@/lib/calculators/run";
import { DEFAULT_MARKET, type MarketId } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import type { TextParameters } from "@/lib/parameters/text";
import type { Snapshot } from "@/lib/store/reader";
import type { Warning } from "@/lib/warnings/warning";
import { questionIn, withTermCarried } from "./carried";

export interface MarketFigure {
  readonly text: string;
  readonly label: string;
  readonly date?: Day;
  readonly warnings: readonly Warning[];
}

/** By calculator: the figure with which it opens for this market, term and day, where that rests on no example. */
export function marketFigures(
  store: Snapshot,
  scope: TextParameters,
  market: MarketId,
  from: Day,
): Map<string, MarketFigure> {
  const figures = CALCULATORS.flatMap((calculator): [string, MarketFigure][] => {
    const { name, fields, results, marketFigure } = calculator;
    if (!marketFigure || (!fields.market && market !== DEFAULT_MARKET)) return [];
    const own = questionIn(calculator, withTermCarried(calculator, scope, from) ?? scope);
    const { calculation } = evaluate(calculator, loadMarketData(store, calculator, own), own);
    const [view, value] = [results[marketFigure.result], calculation?.results[marketFigure.result]];
    if (!calculation || !view || value === undefined || calculation.assumed[marketFigure.result]) return [];
    const { currency, curveDate, warnings } = calculation;
    const label = marketFigure.label(calculation.figures);
    return [[name, { text: formatResult(view, value, currency), label, date: curveDate, warnings }]];
  });
  return new Map(figures);
}
