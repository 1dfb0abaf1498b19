import type { ReactNode } from "react";
import { read } from "@/app/_server/store";
import type { Day } from "@/lib/finance/days";
import { warningsOver } from "@/lib/series/quality/flagged";
import { distinctWarnings, type Warning } from "@/lib/warnings/warning";
import { Warnings } from "./notice";

interface JumpNoticesProps {
  readonly series: readonly string[];
  readonly from?: Day;
  readonly to?: Day;
  /** The warnings that the page has given already. */
  readonly alreadyShown?: readonly Warning[];
}

/** Warns of the lone jumps under the lesser charts and tables of a page. */
export function JumpNotices({ series, from, to, alreadyShown = [] }: JumpNoticesProps): ReactNode {
  const warnings = read((store) => warningsOver(store, series, from, to));
  return <Warnings warnings={distinctWarnings(warnings, alreadyShown)} />;
}
