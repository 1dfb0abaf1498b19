import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Chips } from "@/app/_components/chips";
import { PageHeading } from "@/app/_components/page-heading";
import { href, type PageProps, stateOf } from "@/app/_server/page-state";
import { read } from "@/app/_server/store";
import type { Calculator } from "@/lib/calculators/calculator";
import { evaluate } from "@/lib/calculators/evaluate";
import { calculatorNamed } from "@/lib/calculators/list";
import { fillFrom } from "@/lib/calculators/run";
import { optional } from "@/lib/refusal";
import { pickParameters } from "@/lib/text/typed";
import { Details } from "./details";
import { Inputs } from "./inputs";
import { Results } from "./results";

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
  const calculator = await calculatorOf(props);
  const state = pickParameters(await stateOf(props), Object.keys(calculator.fields));
  const evaluation = read((store) => evaluate(calculator, fillFrom(store, calculator, state), state));
  const path = `/calculators/${calculator.name}`;
  const presets = calculator.presets?.map(({ label, values }) => ({
    label,
    href: href(path, values),
    current: Object.entries(values).every(([name, value]) => state[name] === value),
  }));
  return (
    <>
      <PageHeading title={calculator.title}>
        <span className="text-ink">{calculator.question}</span> {calculator.summary}
      </PageHeading>
      {presets && <Chips label="Presets" links={presets} />}
      <div className="grid items-start gap-5 lg:grid-cols-[23rem_1fr] lg:grid-rows-[auto_1fr]">
        <Results calculator={calculator} evaluation={evaluation} state={state} className="lg:col-start-2" />
        <Inputs
          calculator={calculator}
          evaluation={evaluation}
          className="lg:col-start-1 lg:row-span-2 lg:row-start-1"
        />
        <Details evaluation={evaluation} />
      </div>
    </>
  );
}
