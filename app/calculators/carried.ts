// What a market or a term from another page sets in a calculator that has no field for it.
import type { Calculator } from "@/lib/calculators/calculator";
import { BENCHMARK_IDS, BENCHMARKS } from "@/lib/catalog/benchmarks";
import { findMarket } from "@/lib/catalog/market-names";
import { optional } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { pickParameters, type TextParameters } from "@/lib/parameters/text";
import { parseTypedTerm } from "@/lib/text/dates";

/** The calculator's own fields in a page's state. The market chooses the benchmark, unless one is given. */
export function questionIn({ fields }: Calculator, state: TextParameters): TextParameters {
  const own = BENCHMARK_IDS.find((id) => BENCHMARKS[id].market === findMarket(state.market ?? ""));
  const benchmark = state.benchmark || (own === fields.benchmark?.view.initial ? undefined : own);
  return pickParameters({ ...state, benchmark }, Object.keys(fields));
}

/** The state with its term turned into a maturity or a count of days. Nothing where there is none to turn. */
export function withTermCarried(calculator: Calculator, state: TextParameters, day: Day): TextParameters | undefined {
  const term = optional(() => parseTypedTerm(state.term ?? ""));
  if (!term || !calculator.fromTerm) return undefined;
  const isGiven = Boolean(state.maturity ?? state.days);
  return { ...state, ...(!isGiven && calculator.fromTerm(term, day)), term: undefined };
}
