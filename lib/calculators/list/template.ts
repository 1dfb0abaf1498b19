import { optional } from "@/lib/core/refusal";
import type { Snapshot } from "@/lib/store/reader";
import { toCsv } from "@/lib/text/csv";
import type { Calculator } from "../calculator";
import { calculate } from "../run";
import { rulesOf } from "./rules";

/** A column for each field, the needed ones first, and one row that shows how they are written. */
export function listTemplate(store: Snapshot, calculator: Calculator, market?: string): string {
  const { fields } = calculator;
  const { needs, needsWith = {}, neverEmpty = [] } = rulesOf(calculator);
  const { inputs = {}, valuationDate } =
    optional(() => calculate(calculator, store, fields.market ? { market } : {})) ?? {};
  const shown = needs.map((group) => group.find((name) => name in inputs) ?? group[0] ?? "");
  const needed = [...shown, ...Object.values(needsWith)];
  // What serves all rows alike is given beside the list.
  const others = Object.keys(fields).filter(
    (name) => !needed.includes(name) && !(name in needsWith) && !fields[name]?.view.isHidden,
  );
  function exampleOf(name: string): string | number | undefined {
    const [input, view] = [inputs[name], fields[name]?.view];
    if (needed.includes(name)) return input?.value ?? (name === "date" ? valuationDate : view?.initial);
    if (neverEmpty.includes(name) && view?.money) return 10_000;
    return view?.control === "choice" && view.initial ? (input?.value ?? view.initial) : undefined;
  }
  const names = [...needed, ...others];
  return toCsv([
    ["name", ...names],
    ["Example", ...names.map(exampleOf)],
  ]);
}
