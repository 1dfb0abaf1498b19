import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CurveFields } from "@/app/_components/curve-fields";
import { Notice } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { WhichRate } from "@/app/_components/which-rate";
import { type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { controlFor } from "@/app/_server/scope";
import { read, tryRead } from "@/app/_server/store";
import { rateQuery } from "@/lib/rates/rate";
import { Refusal } from "@/lib/refusal";
import { href } from "@/lib/text/typed";
import { rateRecord } from "./record";
import { RecordView } from "./record-view";

export const metadata: Metadata = {
  title: "Find a rate",
  description:
    "The par, zero, forward or real rate for any term on any date, with the evidence that an auditor asks for.",
};

export default async function RatePage(props: PageProps): Promise<ReactNode> {
  const state = await stateOf(props);
  const { market, kind, compounding, method, date } = state;
  const start = kind === "forward" ? state.start?.trim() || "1y" : undefined;
  const record = tryRead((store) =>
    rateRecord(store, parseState(rateQuery, { ...state, term: state.term?.trim() || "10y", start })),
  );
  const problem = record instanceof Refusal ? record : undefined;
  return (
    <>
      <div className="print:hidden">
        <PageHeading
          title="Find a rate"
          control={<ScopeControl {...read((store) => controlFor(store, state))} term="10y" />}
        />
      </div>
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-2 print:hidden">
        <CurveFields problem={problem} hasStart={start !== undefined} />
        <p className="note">
          See <a href="#which">which rate you need</a>, or answer{" "}
          <a id="many" href={href("/rate/list", { market, kind, compounding, method, start })}>
            a whole list
          </a>
          .
        </p>
      </div>
      {record instanceof Refusal ? <Notice>{record.message}</Notice> : <RecordView record={record} />}
      <WhichRate keep={{ date, market }} />
    </>
  );
}
