import type { Calculator } from "@/lib/calculators/calculator";
import { BENCHMARK_IDS, BENCHMARKS } from "@/lib/catalog/benchmarks";
import { findMarket } from "@/lib/catalog/market-names";
import type { Day } from "@/lib/finance/days";
import { optional } from "@/lib/refusal";
import { parseTypedTerm } from "@/lib/text/dates";
import type { Parameters } from "@/lib/text/typed";

/** The market chooses the benchmark, unless one is given or it is the usual one. */
function benchmarkFor({ fields }: Calculator, { market = "", benchmark }: Parameters): string | undefined {
  const own = BENCHMARK_IDS.find((id) => BENCHMARKS[id].market === findMarket(market));
  return fields.benchmark && !benchmark && own !== fields.benchmark.view.initial ? own : undefined;
}

/** The state with a market or a term from another page put into the calculator's own fields. Nothing if none is. */
export function withCarried(calculator: Calculator, state: Parameters, day: Day): Parameters | undefined {
  const benchmark = benchmarkFor(calculator, state);
  if (benchmark) return { ...state, benchmark };
  const term = optional(() => parseTypedTerm(state.term ?? ""));
  if (!term || !calculator.fromTerm) return undefined;
  const isSettled = Boolean(state.maturity ?? state.days);
  return { ...state, ...(!isSettled && calculator.fromTerm(term, day)), term: undefined };
}
