import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { type PageProps, stateOf } from "@/app/_server/page-state";
import { controlFor } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import type { Calculator } from "@/lib/calculators/calculator";
import { calculatorNamed } from "@/lib/calculators/list";
import { fillFrom } from "@/lib/calculators/run";
import { BENCHMARK_IDS, BENCHMARKS } from "@/lib/catalog/benchmarks";
import { findMarket } from "@/lib/catalog/market-names";
import { optional } from "@/lib/refusal";
import { href, pickParameters } from "@/lib/text/typed";
import { CalculatorView } from "./view";

interface Props extends PageProps {
  readonly params: Promise<{ name: string }>;
}

async function calculatorOf({ params }: Props): Promise<Calculator> {
  const { name } = await params;
  return optional(() => calculatorNamed(name)) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { title, summary } = await calculatorOf(props);
  return { title: `${title} calculator`, description: summary };
}

export default async function CalculatorPage(props: Props): Promise<ReactNode> {
  const [{ name, fields }, whole] = [await calculatorOf(props), await stateOf(props)];
  // The market that came along from another page chooses the benchmark.
  const own = BENCHMARK_IDS.find((id) => BENCHMARKS[id].market === findMarket(whole.market ?? ""));
  if (fields.benchmark && !whole.benchmark && own && own !== fields.benchmark.view.initial)
    redirect(href(`/calculators/${name}`, { ...whole, benchmark: own }));
  const state = pickParameters(whole, Object.keys(fields));
  const { filling, control } = read((store) => ({
    filling: fillFrom(store, calculatorNamed(name), state),
    control: controlFor(store, state),
  }));
  return <CalculatorView name={name} filling={filling} {...control} />;
}
