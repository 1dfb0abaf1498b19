import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeading } from "@/app/_components/page-heading";
import { CALCULATORS } from "@/lib/calculators/list";

export const metadata: Metadata = {
  title: "Calculators",
  description: "A calculator for each use of the risk-free rate, filled in from the yield curve.",
};

export default function CalculatorsPage(): ReactNode {
  return (
    <>
      <PageHeading title="Calculators">
        Each starts from the newest curve, or from any past date, at the right term and compounding.
      </PageHeading>
      <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3 lg:gap-4">
        {CALCULATORS.map(({ name, title, question, summary }) => (
          <li key={name} className="card relative hover:border-edge">
            <p className="note">{title}</p>
            <h2 className="text-base">
              <a href={`/calculators/${name}`} className="no-underline after:absolute after:inset-0">
                {question}
              </a>
            </h2>
            <p className="mt-1 text-sm text-soft">{summary}</p>
          </li>
        ))}
      </ul>
    </>
  );
}
