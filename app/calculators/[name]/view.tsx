"use client";

import type { ReactNode } from "react";
import { Notice } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { type DayChoice, ScopeControl } from "@/app/_components/scope-control";
import { useScope } from "@/app/_components/site/use-scope";
import type { MarketData } from "@/lib/calculators/evaluate";
import { findMarket } from "@/lib/catalog/market-names";
import { type MarketId, MARKETS } from "@/lib/catalog/markets";
import { writeDates } from "@/lib/text/format";
import { Details } from "./details";
import { Inputs } from "./inputs";
import { Answer } from "./results";
import { useCalculator } from "./use-calculator";

interface Props {
  name: string;
  marketData: MarketData;
  market: MarketId;
  markets?: readonly MarketId[];
  day: DayChoice;
}

export function CalculatorView({ name, marketData, market, markets, day }: Props): ReactNode {
  const state = useCalculator(name, marketData);
  const { calculator } = state;
  const { fields } = calculator;
  const scope = useScope();
  const carried = findMarket(scope.market ?? "") ?? market;
  const shown = state.evaluation.calculation?.valuationDate ?? day.shown;
  const control = (
    <ScopeControl
      market={fields.benchmark ? undefined : market}
      markets={markets}
      onChange={state.change}
      isFixed={!fields.market}
      term={fields.term?.view.isInForm ? undefined : fields.term?.view.initial}
      day={fields.date && !fields.date.view.isInForm ? { ...day, shown } : undefined}
    />
  );
  return (
    <>
      <PageHeading title={calculator.title} control={control} />
      {!fields.market && !fields.benchmark && carried !== market && (
        <Notice>
          This calculator is for the {MARKETS[market].name} only, not for {MARKETS[carried].name}.
        </Notice>
      )}
      {!fields.date && scope.date && (
        <Notice>This calculator does not go by the day chosen on other pages, {writeDates(scope.date)}.</Notice>
      )}
      <div className="flex flex-col lg:grid lg:grid-cols-[23.5rem_1fr] lg:grid-rows-[auto_auto_1fr] lg:gap-x-4 print:block">
        <Answer state={state} />
        <Inputs state={state} />
        <Details state={state} />
      </div>
    </>
  );
}
