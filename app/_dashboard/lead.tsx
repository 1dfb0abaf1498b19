import type { ReactNode } from "react";
import { Chips } from "@/app/_components/url/chips";
import { curveBefore } from "@/lib/rates/baseline";
import type { Curve } from "@/lib/rates/curve";
import type { Moves } from "@/lib/rates/moves";
import type { Snapshot } from "@/lib/store/reader";
import { extremeSentence, moveSentence, slopeSentence } from "./move-sentences";
import type { Outlook } from "./outlook";
import { outlookSentence } from "./outlook-sentences";
import { PERIOD_WORDS, type PeriodChoice } from "./period";
import type { DashboardQuery } from "./query";

interface LeadFacts {
  readonly curve?: Curve;
  readonly period: PeriodChoice;
  readonly moves?: Moves;
  readonly outlook: Outlook;
}

/** A browser would break a line inside "2-year" or "3.75–4.00". */
function unbroken(text: string): ReactNode {
  return text.split(/(\S*\d[-–]\S+)/).map((piece, at) =>
    at % 2 === 0 ? (
      piece
    ) : (
      <span key={at} className="whitespace-nowrap">
        {piece}
      </span>
    ),
  );
}

/** What moved and what is priced, in a few sentences, beside the control that sets the period. */
export function lead(
  store: Snapshot,
  { date, term }: DashboardQuery,
  { curve, period, moves, outlook }: LeadFacts,
): ReactNode {
  const { chosen, offered, lacking } = period;
  const isPast = date !== undefined;
  const first = moves && moveSentence(moves, term, isPast);
  const details = [
    moves && first && extremeSentence(moves, isPast),
    curve && chosen && slopeSentence(curve, curveBefore(store, curve, chosen)),
    lacking && `The store has no figures for ${PERIOD_WORDS[lacking].before.toLowerCase()}.`,
  ].filter(Boolean);
  const priced = outlookSentence(outlook, isPast);
  if (!first && !priced && details.length + offered.length === 0) return null;
  const links = offered.map((each) => ({
    label: PERIOD_WORDS[each].name,
    changes: { period: each, against: null },
    current: each === chosen,
  }));
  return (
    <div className="grid items-start gap-x-6 gap-y-2 border-b border-rule pb-3 md:grid-cols-[1fr_auto]">
      <div data-lead>
        {first && <p className="text-lg/snug font-semibold tracking-tight sm:text-xl/snug">{first}</p>}
        <p className="mt-0.5 text-sm text-soft">
          {unbroken(details.join(" "))} {priced && <span className="lg:block">{unbroken(priced)}</span>}
        </p>
      </div>
      {links.length > 0 && <Chips label="Period of the changes" links={links} isSegmented />}
    </div>
  );
}
