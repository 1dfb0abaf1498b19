import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeading } from "@/app/_components/page-heading";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { stateOf } from "@/app/_server/page-state";
import { scopeOf } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { rulesOf } from "@/lib/calculators/list/rules";
import { listTemplate } from "@/lib/calculators/list/template";
import { href } from "@/lib/parameters/text";
import { calculatorOf, type CalculatorPageProps } from "../named";
import { CalculatorList } from "./calculator-list";

export async function generateMetadata(props: CalculatorPageProps): Promise<Metadata> {
  const { title, question } = await calculatorOf(props);
  return { title: `${title} for a list`, description: `${question} For every row of a CSV file or a workbook.` };
}

export default async function CalculatorListPage(props: CalculatorPageProps): Promise<ReactNode> {
  const calculator = await calculatorOf(props);
  const { name, title, fields, results } = calculator;
  const state = await stateOf(props);
  const { market } = scopeOf(state);
  return (
    <FollowsUrl state={state}>
      <PageHeading title={`${title} for a list`}>
        Each row is answered as <a href={href(`/calculators/${name}`, { market })}>the calculator</a> would answer it. A
        rate that a row leaves out comes from its own market and day.
      </PageHeading>
      <CalculatorList
        name={name}
        fields={Object.keys(fields)}
        results={results}
        leading={rulesOf(calculator).leading ?? []}
        template={read((store) => listTemplate(store, calculator, market))}
        // It follows a user from page to page, so it says nothing about this list.
        choices={href("", { defaultMarket: fields.market && market })}
      />
    </FollowsUrl>
  );
}
