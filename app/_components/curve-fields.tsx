import type { ReactNode } from "react";
import type { Refused } from "@/app/_server/fallback";
import { COMPOUNDINGS } from "@/lib/finance/compounding";
import type { Method } from "@/lib/finance/curves";
import type { TextParameters } from "@/lib/parameters/text";
import { KINDS, RATE_KINDS, type RateKind } from "@/lib/rates/day/kinds";
import { capitalised } from "@/lib/text/format";
import { UrlField } from "./url/url-field";

const COMPOUNDING_CHOICES = [
  { value: "", label: "As quoted" },
  ...COMPOUNDINGS.map((value) => ({ value, label: capitalised(value) })),
];
const METHOD_CHOICES = [
  { value: "linear", label: "Linear" },
  { value: "monotone-convex", label: "Monotone convex" },
];

/** Compounding and method. `method` is the page's own, for a URL that names none. */
export function ConventionFields({ method, problem }: { method: Method; problem?: Refused }): ReactNode {
  return (
    <>
      <UrlField
        name="compounding"
        control="choice"
        label="Compounding"
        choices={COMPOUNDING_CHOICES}
        problem={problem}
      />
      <UrlField
        name="method"
        control="choice"
        label="Method"
        initial={method}
        choices={METHOD_CHOICES}
        problem={problem}
      />
    </>
  );
}

interface CurveFieldsProps {
  kinds: readonly RateKind[];
  problem?: Refused;
  hasStart?: boolean;
}

/** Kind, compounding and method: what every question to a curve chooses. A forward has its start too. */
export function CurveFields({ kinds, problem, hasStart }: CurveFieldsProps): ReactNode {
  const known = KINDS.map((value) => ({ value, label: capitalised(RATE_KINDS[value].name) }));
  const choices = known.filter(({ value }) => kinds.includes(value));
  return (
    <div
      className={`grid gap-2 max-sm:w-full sm:gap-3 print:hidden max-sm:[&_select]:px-1 max-sm:[&_select]:text-sm ${hasStart ? "max-w-3xl grid-cols-2 sm:grid-cols-4" : "max-w-2xl grid-cols-3"}`}
    >
      <UrlField
        name="kind"
        control="choice"
        label="Kind"
        initial="par"
        choices={choices}
        known={known}
        problem={problem}
      />
      <ConventionFields method="linear" problem={problem} />
      {hasStart && <UrlField name="start" control="text" label="Starting in" initial="1y" problem={problem} />}
    </div>
  );
}

export function startOf({ kind, start }: TextParameters): string | undefined {
  return kind === "forward" ? start?.trim() || "1y" : undefined;
}
