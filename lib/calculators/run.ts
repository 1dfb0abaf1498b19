import { attempt, invalid, Refusal } from "@/lib/core/refusal";
import type { TextParameters } from "@/lib/parameters/text";
import type { Snapshot } from "@/lib/store/reader";
import type { Calculator } from "./calculator";
import { type Calculation, evaluate, type MarketData } from "./evaluate";
import { Form } from "./form/form";
import { marketReader } from "./market/reader";

/** The only step that needs the store. */
export function loadMarketData(store: Snapshot, calculator: Calculator, parameters: TextParameters): MarketData {
  const form = new Form(calculator.fields, parameters);
  let day: MarketData["day"];
  const reader = marketReader(store, ({ valuationDay, curveDate }) => (day = { valuationDay, curveDate }));
  const data = attempt(() => calculator.load(reader, form));
  const asked = Object.fromEntries([...form.read].map((name) => [name, parameters[name] ?? ""]));
  return data instanceof Refusal
    ? { asked, refusal: { kind: data.kind, message: data.message, field: data.field } }
    : { asked, day, data };
}

/** For the API and the command line, which stop at the first problem. */
export function calculate(calculator: Calculator, store: Snapshot, parameters: TextParameters): Calculation {
  const { calculation, problems } = evaluate(calculator, loadMarketData(store, calculator, parameters), parameters);
  if (!calculation) throw problems[0] ?? invalid("These inputs give no result.");
  return calculation;
}
