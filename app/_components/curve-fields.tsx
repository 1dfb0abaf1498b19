import type { ReactNode } from "react";
import { COMPOUNDINGS } from "@/lib/finance/compounding";
import { KIND_NAMES, KINDS } from "@/lib/rates/day/kinds";
import type { Refusal } from "@/lib/refusal";
import { capitalised } from "@/lib/text/format";
import { UrlField } from "./url-field";

const CHOICES = [
  { name: "kind", initial: "par", choices: KINDS.map((value) => ({ value, label: capitalised(KIND_NAMES[value]) })) },
  {
    name: "compounding",
    initial: "",
    choices: [
      { value: "", label: "As quoted" },
      ...COMPOUNDINGS.map((value) => ({ value, label: capitalised(value) })),
    ],
  },
  {
    name: "method",
    initial: "linear",
    choices: [
      { value: "linear", label: "Linear" },
      { value: "monotone-convex", label: "Monotone convex" },
    ],
  },
];

export function errorFor(name: string, problem: Refusal | undefined): string | undefined {
  return problem?.field === name ? problem.message : undefined;
}

/** Kind, compounding and method: what every question to a curve chooses. */
export function CurveFields({ problem }: { problem?: Refusal }): ReactNode {
  return CHOICES.map((field) => (
    <UrlField
      key={field.name}
      {...field}
      control="choice"
      label={capitalised(field.name)}
      error={errorFor(field.name, problem)}
    />
  ));
}
