import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { stateOf } from "@/app/_server/page-state";
import { controlFor, marketsWith } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { loadMarketData } from "@/lib/calculators/run";
import { recordOf } from "@/lib/core/arrays";
import { href } from "@/lib/parameters/text";
import { utcDay } from "@/lib/runtime/clock";
import { questionIn, withTermCarried } from "../carried";
import { calculatorOf, type CalculatorPageProps } from "./named";
import { CalculatorView } from "./view";

export async function generateMetadata(props: CalculatorPageProps): Promise<Metadata> {
  const { title, summary } = await calculatorOf(props);
  return { title: `${title} calculator`, description: summary };
}

export default async function CalculatorPage(props: CalculatorPageProps): Promise<ReactNode> {
  const [calculator, state] = [await calculatorOf(props), await stateOf(props)];
  const [{ name }, question] = [calculator, questionIn(calculator, state)];
  const { marketData, control, markets } = read((store) => ({
    marketData: loadMarketData(store, calculator, question),
    control: controlFor(store, question),
    markets: calculator.needsCurve ? marketsWith(store, "zero") : undefined,
  }));
  // Only a link from another page brings such a term, so this never overrules a control.
  const carried = withTermCarried(calculator, state, control.day.shown ?? utcDay(new Date()));
  if (carried) redirect(href(`/calculators/${name}`, carried));
  const needsServer = recordOf([...Object.keys(marketData.asked), "market", "date"], (field) => state[field] ?? "");
  return (
    <FollowsUrl state={needsServer} isPartial>
      <CalculatorView name={name} marketData={marketData} market={control.market} markets={markets} day={control.day} />
    </FollowsUrl>
  );
}
