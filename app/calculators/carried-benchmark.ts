import type { Calculator } from "@/lib/calculators/calculator";
import { BENCHMARK_IDS, BENCHMARKS } from "@/lib/catalog/benchmarks";
import { findMarket } from "@/lib/catalog/market-names";
import type { Parameters } from "@/lib/text/typed";

/** The market that came along from another page chooses the benchmark, unless one is given or it is the usual one. */
export function carriedBenchmark({ fields }: Calculator, { market = "", benchmark }: Parameters): string | undefined {
  const own = BENCHMARK_IDS.find((id) => BENCHMARKS[id].market === findMarket(market));
  return fields.benchmark && !benchmark && own !== fields.benchmark.view.initial ? own : undefined;
}
