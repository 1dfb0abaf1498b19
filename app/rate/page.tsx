import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CurveFields, startOf } from "@/app/_components/curve-fields";
import { RefusalNotice } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { FollowsUrl } from "@/app/_components/url/follows-url";
import { WhichRate } from "@/app/_components/which-rate";
import { answerOrRefuse } from "@/app/_server/fallback";
import { type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { controlFor, kindsByMarket } from "@/app/_server/scope";
import { read } from "@/app/_server/store";
import { href, type TextParameters } from "@/lib/parameters/text";
import { rateQuery } from "@/lib/rates/schemas";
import type { Snapshot } from "@/lib/store/reader";
import { rateRecord, type RateRecord } from "./record";
import { RecordView } from "./record-view";

export const metadata: Metadata = {
  title: "Find a rate",
  description:
    "The par, zero, forward or real rate for any term on any date, with the evidence that an auditor asks for.",
};

function recordFor(store: Snapshot, state: TextParameters): RateRecord {
  return rateRecord(
    store,
    parseState(rateQuery, { ...state, term: state.term?.trim() || "10y", start: startOf(state) }),
  );
}

export default async function RatePage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const { market, kind, compounding, method, date } = state;
  const start = startOf(state);
  const { answer: record, refused } = answerOrRefuse(state, recordFor);
  const { control, kinds } = read((store) => ({ control: controlFor(store, state), kinds: kindsByMarket(store) }));
  return (
    <FollowsUrl state={state}>
      <div className="print:hidden">
        <PageHeading title="Find a rate" control={<ScopeControl {...control} term="10y" />} />
      </div>
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-2 print:hidden">
        <CurveFields kinds={kinds[control.market]} problem={refused} hasStart={start !== undefined} />
        <p className="note">
          See <a href="#which">which rate you need</a>, or answer{" "}
          <a id="many" href={href("/rate/list", { market, kind, compounding, method, start })}>
            a whole list
          </a>
          .
        </p>
      </div>
      {refused ? <RefusalNotice {...refused} /> : <RecordView record={record} />}
      <WhichRate keep={{ date, market }} market={control.market} />
    </FollowsUrl>
  );
}
