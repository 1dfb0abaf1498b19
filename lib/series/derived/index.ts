import { splitDifference } from "@/lib/catalog/difference-ids";
import type { SeriesTraits } from "@/lib/catalog/series-info";
import { splitTenor } from "@/lib/catalog/tenors";
import type { Snapshot } from "@/lib/store/reader";
import type { Warning } from "@/lib/warnings/warning";
import { storedTraits } from "../stored-traits";
import { COMPOUNDED_SERIES } from "./compounded";
import type { DerivedSeries } from "./definition";
import { difference } from "./differences";
import { CURVE_FAMILIES, CURVE_SERIES } from "./from-curves";
import { LONG_RUN_SERIES } from "./long-run";
import { RETURN_SERIES } from "./returns";
import { spreadNamed } from "./spreads";

export const DERIVED_SERIES = new Map(
  Object.entries({ ...COMPOUNDED_SERIES, ...CURVE_SERIES, ...LONG_RUN_SERIES, ...RETURN_SERIES }),
);
export const DERIVED_FAMILIES = new Map(Object.entries(CURVE_FAMILIES));

function differenceNamed(id: string): DerivedSeries | undefined {
  const [left, right] = (splitDifference(id) ?? []).map((side) => {
    const traits = traitsOf(side);
    return traits && { id: side, ...traits };
  });
  return left && right && difference(id, left, right);
}

/** Nothing for a series that is stored. */
export function derivedSeries(id: string): DerivedSeries | undefined {
  const parts = splitTenor(id);
  const inFamily = parts && DERIVED_FAMILIES.get(parts.family)?.at(parts.tenor, parts.years);
  return DERIVED_SERIES.get(id) ?? inFamily ?? spreadNamed(id) ?? differenceNamed(id);
}

export function traitsOf(id: string): SeriesTraits | undefined {
  return derivedSeries(id) ?? storedTraits(id);
}

export function caveatsOf(id: string): readonly Warning[] {
  return derivedSeries(id)?.caveats ?? [];
}

export function inputsOf(store: Snapshot, { inputs }: DerivedSeries): readonly string[] {
  return typeof inputs === "function" ? inputs(store) : inputs;
}

/** The stored series that a series comes from in the end. A stored one is its own. */
export function storedInputs(store: Snapshot, id: string): string[] {
  const derived = derivedSeries(id);
  return derived ? inputsOf(store, derived).flatMap((input) => storedInputs(store, input)) : [id];
}
