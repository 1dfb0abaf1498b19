import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CurveFields, errorFor } from "@/app/_components/curve-fields";
import { Notice } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { ScopeControl } from "@/app/_components/scope-control";
import { Section } from "@/app/_components/section";
import { UrlField } from "@/app/_components/url-field";
import { WhichRate } from "@/app/_components/which-rate";
import { type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { controlFor } from "@/app/_server/scope";
import { read, tryRead } from "@/app/_server/store";
import { rateQuery } from "@/lib/rates/rate";
import { Refusal } from "@/lib/refusal";
import { href } from "@/lib/text/typed";
import { ManyAtOnce } from "./many-at-once";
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
        <div
          className={`grid gap-2 sm:gap-3 max-sm:w-full max-sm:[&_select]:px-1 max-sm:[&_select]:text-sm ${start ? "grid-cols-2 sm:w-3xl sm:grid-cols-4" : "grid-cols-3 sm:w-2xl"}`}
        >
          <CurveFields problem={problem} />
          {start && (
            <UrlField name="start" control="text" label="Starting in" initial="1y" error={errorFor("start", problem)} />
          )}
        </div>
        <p className="note">
          See <a href="#which">which rate you need</a>, or answer <a href="#many">a whole list</a>.
        </p>
      </div>
      {record instanceof Refusal ? <Notice>{record.message}</Notice> : <RecordView record={record} />}
      <WhichRate keep={{ date, market }} />
      <Section title="Many at once" id="many" className="print:hidden">
        <ManyAtOnce address={href("/rate/list", { market, kind, compounding, method, start, date })} />
      </Section>
    </>
  );
}
