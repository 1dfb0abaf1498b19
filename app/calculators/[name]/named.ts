import { notFound } from "next/navigation";
import type { PageProps } from "@/app/_server/page-state";
import type { Calculator } from "@/lib/calculators/calculator";
import { calculatorNamed } from "@/lib/calculators/registry";
import { optional } from "@/lib/core/refusal";

export interface CalculatorPageProps extends PageProps {
  readonly params: Promise<{ name: string }>;
}

export async function calculatorOf({ params }: CalculatorPageProps): Promise<Calculator> {
  const { name } = await params;
  return optional(() => calculatorNamed(name)) ?? notFound();
}
