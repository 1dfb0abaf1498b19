import { splitTenor } from "@/lib/catalog/tenors";
import type { Snapshot } from "@/lib/store/reader";
import { COMPOUNDED_SERIES } from "./compounded";
import type { DerivedSeries } from "./definition";
import { CURVE_FAMILIES, CURVE_SERIES } from "./from-curves";
import { LONG_RUN_SERIES } from "./long-run";

export const DERIVED_SERIES = new Map(Object.entries({ ...COMPOUNDED_SERIES, ...CURVE_SERIES, ...LONG_RUN_SERIES }));
export const DERIVED_FAMILIES = new Map(Object.entries(CURVE_FAMILIES));

/** Nothing for a series that is stored. */
export function derivedSeries(id: string): DerivedSeries | undefined {
  const parts = splitTenor(id);
  return DERIVED_SERIES.get(id) ?? (parts && DERIVED_FAMILIES.get(parts.family)?.at(parts.tenor, parts.years));
}

export function inputsOf(store: Snapshot, { inputs }: DerivedSeries): readonly string[] {
  return typeof inputs === "function" ? inputs(store) : inputs;
}

/** The stored series that a series comes from in the end. A stored one is its own. */
export function storedInputs(store: Snapshot, id: string): string[] {
  const derived = derivedSeries(id);
  return derived ? inputsOf(store, derived).flatMap((input) => storedInputs(store, input)) : [id];
}
