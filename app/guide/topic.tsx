import type { ReactNode } from "react";
import { read } from "@/app/_server/store";
import { optional } from "@/lib/core/refusal";
import { parseParameters } from "@/lib/parameters/schemas";
import { href, type TextParameters } from "@/lib/parameters/text";
import { answerRate } from "@/lib/rates/rate";
import { rateQuery } from "@/lib/rates/schemas";
import { formatDay, formatPercent } from "@/lib/text/format";

export const TOPICS = {
  what: "What it is, and is not",
  real: "Nominal, real and breakeven",
  conventions: "Par, zero and forward",
  term: "Which term to use",
  countries: "Why countries differ",
  moves: "What moves it",
  negative: "Negative rates",
  alternatives: "Beyond government bonds",
  mistakes: "Common mistakes",
  refresh: "How often to refresh it",
  cases: "Three worked cases",
} as const;

export function Topic({ id, children }: { id: keyof typeof TOPICS; children: ReactNode }): ReactNode {
  return (
    <section
      id={id}
      className="flex scroll-mt-4 flex-col gap-3 [&_b]:font-semibold [&_li]:mt-1.5 [&_ul]:list-disc [&_ul]:pl-5"
    >
      <h2 className="text-xl">{TOPICS[id]}</h2>
      {children}
    </section>
  );
}

interface LatestRateProps {
  dated?: boolean;
  term: string;
  kind?: string;
  market?: string;
  compounding?: string;
  start?: string;
}

/** The newest figure inside a sentence, linked to its evidence. */
export function LatestRate({ dated, ...question }: LatestRateProps): ReactNode {
  const parameters: TextParameters = question;
  const answer = read((store) => optional(() => answerRate(store, parseParameters(rateQuery, parameters))));
  if (!answer) return <span className="text-soft">(not synced yet)</span>;
  return (
    <>
      <a href={href("/rate", parameters)}>{formatPercent(answer.value)}</a>
      {dated && ` on ${formatDay(answer.date)}`}
      {answer.inputs.some(({ jumpedFrom }) => jumpedFrom !== null) && (
        <span className="text-caution"> (may be wrong)</span>
      )}
    </>
  );
}
