import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CurveFields, errorFor } from "@/app/_components/curve-fields";
import { Notice } from "@/app/_components/notice";
import { PageHeading } from "@/app/_components/page-heading";
import { Section } from "@/app/_components/section";
import { UrlField } from "@/app/_components/url-field";
import { WhichRate } from "@/app/_components/which-rate";
import { href, type PageProps, parseState, stateOf } from "@/app/_server/page-state";
import { tryRead } from "@/app/_server/store";
import { rateQuery } from "@/lib/rates/rate";
import { Refusal } from "@/lib/refusal";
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
        <PageHeading title="Find a rate">
          Any term on any date, with the evidence. See <a href="#which">which rate you need</a>, or answer{" "}
          <a href="#many">a whole list</a>.
        </PageHeading>
      </div>
      <div className="card grid grid-cols-2 gap-3 sm:grid-cols-3 lg:auto-cols-fr lg:grid-flow-col lg:grid-cols-none print:hidden">
        <UrlField
          name="term"
          control="text"
          label="Term"
          initial="10y"
          help="45d, 18m, 4.89 or a date"
          error={errorFor("term", problem)}
        />
        {start && (
          <UrlField name="start" control="text" label="Starting in" initial="1y" error={errorFor("start", problem)} />
        )}
        <UrlField
          name="date"
          control="date"
          label="Date"
          help="Empty means the newest"
          error={errorFor("date", problem)}
        />
        <CurveFields problem={problem} />
      </div>
      {record instanceof Refusal ? (
        <Notice>{record.field ? `There is no answer until the ${record.field} is corrected.` : record.message}</Notice>
      ) : (
        <RecordView record={record} />
      )}
      <WhichRate keep={{ date, market }} />
      <Section title="Many at once" id="many" className="print:hidden">
        <ManyAtOnce address={href("/rate/list", { market, kind, compounding, method, start, date })} />
      </Section>
    </>
  );
}
