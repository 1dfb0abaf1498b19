import type { ReactNode } from "react";
import { Chips } from "@/app/_components/chips";
import { PageHeading } from "@/app/_components/page-heading";
import { UrlField } from "@/app/_components/url-field";
import { href } from "@/app/_server/page-state";
import type { Parameters } from "@/lib/text/typed";

const TERMS = ["3m", "1y", "2y", "5y", "10y", "20y", "30y"];

export function TermPicker({ state, error }: { state: Parameters; error?: string }): ReactNode {
  const links = TERMS.map((term) => ({
    label: term,
    href: href("/", { term, range: state.range }),
    current: term === (state.term || "10y"),
  }));
  return (
    <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-2">
      <PageHeading title="The US risk-free rate" />
      <div className="flex flex-wrap items-start gap-x-3 gap-y-2 print:hidden">
        <UrlField
          name="term"
          control="text"
          label="Term"
          initial="10y"
          error={error}
          className={error ? "w-64" : "w-24"}
        />
        <div className="sm:mt-7">
          <Chips label="Common terms" links={links} />
        </div>
      </div>
    </div>
  );
}
