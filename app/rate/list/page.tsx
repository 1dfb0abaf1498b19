import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CurveFields, startOf } from "@/app/_components/curve-fields";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { type PageProps, stateOf } from "@/app/_server/page-state";
import { controlFor, marketsWith } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { KINDS } from "@/lib/rates/day/kinds";
import { href, pickParameters } from "@/lib/text/typed";
import { ListForm } from "./list-form";

export const metadata: Metadata = {
  title: "Rates for a list",
  description: "The right rate for every lease, grant or loan in a list, with a workbook of evidence.",
};

export default async function ListPage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const start = startOf(state);
  // A list may bring its own markets, so a kind that any market has is offered.
  const { control, kinds } = read((store) => ({
    control: controlFor(store, state),
    kinds: KINDS.filter((kind) => marketsWith(store, kind).length > 0),
  }));
  const choices = href("", { ...pickParameters(state, ["market", "date", "kind", "compounding", "method"]), start });
  return (
    <FollowsUrl state={state}>
      <PageHeading title="Rates for a list" control={<ScopeControl {...control} marketsWithKind={undefined} />}>
        The market and day above serve a list that has no column for them.
      </PageHeading>
      <ListForm choices={choices}>
        <CurveFields kinds={kinds} hasStart={start !== undefined} />
      </ListForm>
    </FollowsUrl>
  );
}
