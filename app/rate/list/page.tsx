import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CurveFields, startOf } from "@/app/_components/curve-fields";
import { PageHeading } from "@/app/_components/page-heading";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { type PageProps, stateOf } from "@/app/_server/page-state";
import { marketsWith, scopeOf } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { href, pickParameters } from "@/lib/parameters/text";
import { KINDS } from "@/lib/rates/day/kinds";
import { RateList } from "./rate-list";

export const metadata: Metadata = {
  title: "Rates for a list",
  description: "The right rate for every lease, grant or loan in a list, with a workbook of evidence.",
};

export default async function ListPage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const start = startOf(state);
  // A list may bring its own markets, so a kind that any market has is offered.
  const kinds = read((store) => KINDS.filter((kind) => marketsWith(store, kind).length > 0));
  const { market, date } = scopeOf(state);
  const choices = href("", {
    ...pickParameters(state, ["kind", "compounding", "method"]),
    start,
    // These follow a user from page to page, so they say nothing about this list.
    defaultMarket: market,
    defaultDate: date,
  });
  return (
    <FollowsUrl state={state}>
      <PageHeading title="Rates for a list">
        Each lease, grant or loan gets the rate of its own market, date and term.
      </PageHeading>
      <RateList choices={choices}>
        <CurveFields kinds={kinds} hasStart={start !== undefined} />
      </RateList>
    </FollowsUrl>
  );
}
