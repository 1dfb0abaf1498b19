import type { ReactNode } from "react";
import type { Refused } from "@/app/_server/fallback";
import { writeDates } from "@/lib/text/format";
import { describeWarning, type Warning } from "@/lib/warnings/warning";
import { StateLink } from "./url/chips";

/** Something that the reader should know before trusting the figures, or the reason why there are none. */
export function Notice({ children }: { children: ReactNode }): ReactNode {
  return (
    <p role="status" className="rounded-lg bg-caution-wash px-3 py-1.5 text-[0.8125rem]/snug text-caution print:py-1">
      {children}
    </p>
  );
}

export function Notices({ texts }: { texts: readonly string[] }): ReactNode {
  return texts.map((text) => <Notice key={text}>{writeDates(text)}</Notice>);
}

/** That the store is behind is not about the figure, so it comes last and is quieter. A link that pins the day has none. */
export function Warnings({ warnings }: { warnings: readonly Warning[] }): ReactNode {
  const textsOf = (isOverdue: boolean): string[] =>
    warnings.filter(({ code }) => (code === "overdue") === isOverdue).map(describeWarning);
  const overdue = textsOf(true).join(" ");
  return (
    <>
      <Notices texts={textsOf(false)} />
      {overdue && (
        <p data-overdue className="note text-caution">
          {writeDates(overdue)}{" "}
          <a href="/status" className="print:hidden">
            See why.
          </a>
        </p>
      )}
    </>
  );
}

export function RefusalNotice({ message, fallback: { label, changes } }: Refused): ReactNode {
  return (
    <Notice>
      {writeDates(message)}{" "}
      {Object.keys(changes).length > 0 ? (
        <StateLink changes={changes}>{label}.</StateLink>
      ) : (
        <a href="/status">See the status.</a>
      )}
    </Notice>
  );
}
