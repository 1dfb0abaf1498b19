import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CurveFields } from "@/app/_components/curve-fields";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { type PageProps, stateOf } from "@/app/_server/page-state";
import { controlFor } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { href, pickParameters } from "@/lib/text/typed";
import { ListForm } from "./list-form";

export const metadata: Metadata = {
  title: "Rates for a list",
  description: "The right rate for every lease, grant or loan in a list, with a workbook of evidence.",
};

export default async function ListPage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const start = state.kind === "forward" ? state.start?.trim() || "1y" : undefined;
  const choices = href("", { ...pickParameters(state, ["market", "date", "kind", "compounding", "method"]), start });
  return (
    <>
      <PageHeading title="Rates for a list" control={<ScopeControl {...read((store) => controlFor(store, state))} />}>
        The market and day above serve a list that has no column for them.
      </PageHeading>
      <ListForm choices={choices}>
        <CurveFields hasStart={start !== undefined} />
      </ListForm>
    </>
  );
}
