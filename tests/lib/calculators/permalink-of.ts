import { evaluate } from "@/lib/calculators/evaluate";
import { calculatorNamed } from "@/lib/calculators/registry";
import { loadMarketData } from "@/lib/calculators/run";
import { NOW } from "@/tests/support/stores";

export function permalinkOf({ reader }, name, given, now = NOW) {
  const calculator = calculatorNamed(name);
  return reader.read((store) => evaluate(calculator, loadMarketData(store, calculator, given), given).permalink, now);
}
