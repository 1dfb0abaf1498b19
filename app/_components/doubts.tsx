import type { ReactNode } from "react";
import { read } from "@/app/_server/store";
import type { Day } from "@/lib/finance/days";
import { warningsOver } from "@/lib/series/quality/flagged";
import type { Snapshot } from "@/lib/store/reader";
import { Notices } from "./notice";

interface DoubtsProps {
  readonly series: (store: Snapshot) => readonly string[];
  readonly from?: Day;
  readonly to?: Day;
  /** The warnings that the page has given already. */
  readonly said?: readonly string[];
}

/** Warns of the lone jumps under the lesser charts and tables of a page. */
export function Doubts({ series, from, to, said = [] }: DoubtsProps): ReactNode {
  const warnings = read((store) => warningsOver(store, series(store), from, to));
  return <Notices texts={warnings.filter((warning) => !said.includes(warning))} />;
}
