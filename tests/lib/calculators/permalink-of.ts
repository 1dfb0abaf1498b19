import { evaluate } from "@/lib/calculators/evaluate";
import { calculatorNamed } from "@/lib/calculators/list";
import { fillFrom } from "@/lib/calculators/run";
import { NOW } from "@/tests/support/stores";

export function permalinkOf({ reader }, name, given, now = NOW) {
  const calculator = calculatorNamed(name);
  return reader.read((store) => evaluate(calculator, fillFrom(store, calculator, given), given).permalink, now);
}
