import type { SeriesTraits } from "@/lib/catalog/series-info";
import type { Day, DaySpan } from "@/lib/finance/days";
import type { Snapshot } from "@/lib/store/reader";
import type { Observation } from "@/lib/store/records";
import type { Warning } from "@/lib/warnings/warning";
import type { SeriesGroups } from "../stored-days";

/** Gives a stored or derived series, oldest first. */
export type Load = (id: string) => readonly Observation[];

export interface Derivation {
  /** Every series that the formula loads. Its evidence, warnings and bundled days follow from theirs. */
  readonly inputs: readonly string[] | ((store: Snapshot) => readonly string[]);
  formula(load: Load, store: Snapshot): Observation[];
  /** Said beside every answer that holds it. */
  readonly caveats?: readonly Warning[];
  /** Its own days that rest on these days of an input, where they are not the same ones. */
  daysRestingOn?(days: DaySpan, input: string): DaySpan[];
  /** The stored series that a day must have, where that is not simply all of its inputs. */
  requires?(store: Snapshot): SeriesGroups;
  /** The days on which it rests on bundled figures, where those are not simply its inputs'. */
  bundled?(load: Load, bundledDaysOf: (id: string) => readonly Day[]): Day[];
}

/** All that a derived series is. It is computed when asked for, and never stored. */
export type DerivedSeries = SeriesTraits & Derivation;

/** Derived series that differ only by tenor. Any tenor may be asked for. */
export interface DerivedFamily {
  /** The stored family whose tenors are offered. */
  readonly tenorsOf: string;
  at(tenor: string, years: number): DerivedSeries;
}
